// The kinds of equipment that the gateway serves.
import type { GraphQLSchema } from "graphql";
import type { DeviceConfig } from "../config/device.ts";
import type { Family, LoadedFiles } from "../family.ts";
import type { DeviceFiles } from "../fleet/device.ts";
import { fixedSchema } from "../graphql/schema.ts";
import { Hazards } from "../mib/catalog/hazards.ts";
import { mibFamily } from "../mib/family.ts";
import { umc1000 } from "../umc1000/family.ts";
import { mibHazards } from "../umc1000/mib-hazards.ts";

/** Where the two meet: any device may list the UMC1000's MIB. */
export const hazards = new Hazards(mibHazards);

/** The first is the default `kind`. */
export const families = [umc1000, mibFamily(hazards)] as const;

/** One part of each family that has it. */
export function byKind<Part>(partOf: (family: Family) => Part | undefined): Map<string, Part> {
  const parts = new Map<string, Part>();
  for (const family of families) {
    const part = partOf(family);
    if (part) parts.set(family.config.kind, part);
  }
  return parts;
}

export const collectionRules = byKind((family) => family.collection);
export const doctors = byKind((family) => family.doctor);

export interface Files {
  of: (device: DeviceConfig) => DeviceFiles;
  warnings: string[];
  schema(): GraphQLSchema;
  byFamily: LoadedFiles[];
}

/** What all families make of the files that these devices list. */
export function loadFiles(devices: readonly DeviceConfig[], earlier?: Files): Files {
  const loaded = loadByFamily(devices, earlier);
  // A family may read a file only when it is asked for, and a mistake in one must show now.
  const byDevice = new Map(
    devices.map((device) => [
      device.name,
      Object.assign({}, ...loaded.map((files) => files.filesOf(device))) as DeviceFiles,
    ]),
  );
  return {
    of: ({ name }) => byDevice.get(name) as DeviceFiles,
    warnings: loaded.flatMap(({ warnings = [] }) => warnings),
    schema: () => loaded.reduce((schema, files) => files.extendSchema?.(schema) ?? schema, fixedSchema()),
    byFamily: loaded,
  };
}

/** Apart from `loadFiles`, whose closures would keep `earlier` in memory, and so the files of every reload. */
function loadByFamily(devices: readonly DeviceConfig[], earlier: Files | undefined): LoadedFiles[] {
  return families.map((family, at) => earlier?.byFamily[at]?.loadAgain?.(devices) ?? family.load(devices));
}
