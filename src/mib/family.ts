import "./schema/set-objects.ts";
import "./schema/trap.ts";
import type { DeviceConfig } from "../config/device.ts";
import type { Family, LoadedFiles } from "../family.ts";
import { Catalog, type DeviceMibs } from "./catalog/catalog.ts";
import type { Hazards } from "./catalog/hazards.ts";
import { config } from "./config.ts";
import { planCapture } from "./doctor/capture.ts";
import { checkMibs, checks } from "./doctor/checks.ts";
import { describeTrap } from "./events/traps.ts";
import { schemaWith } from "./schema/schema.ts";

declare module "../fleet/device.ts" {
  interface DeviceFiles {
    mibs: DeviceMibs;
  }
}

/** Devices that MIB files describe. A device of any kind may list such files, so it is told what they leave unsaid. */
export function mibFamily(hazards: Hazards): Family {
  function load(devices: readonly DeviceConfig[], earlier?: Catalog): LoadedFiles {
    const catalog = new Catalog(devices, hazards, earlier);
    return {
      filesOf: ({ name }) => ({ mibs: catalog.of(name) }),
      warnings: catalog.warnings,
      extendSchema: (schema) => schemaWith(schema, catalog.outlines),
      loadAgain: (next) => load(next, catalog),
    };
  }
  return {
    config,
    load,
    events: () => ({
      eventOfTrap: ({ files }, trap) => ({ kind: "TRAP_RECEIVED", ...describeTrap(files.mibs, trap) }),
    }),
    doctor: {
      checks: () => checks,
      checkFiles: (devices) => checkMibs(devices, hazards),
      planCapture: (device) => planCapture(new Catalog([device], hazards).of(device.name)),
    },
  };
}
