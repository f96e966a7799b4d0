import type { DeviceConfig } from "../../config/device.ts";
import type { Oid } from "../../snmp/oid.ts";
import { someOf, textOfWarning } from "../language/flaw.ts";
import { everyOne, MibLoader, type MibList, type Mibs } from "../language/load.ts";
import type { AsWritten, Module } from "../language/model.ts";
import type { FittedModule, Outline } from "../language/outline.ts";
import { credentialsOf } from "./credentials.ts";
import { stampOf } from "./file-stamps.ts";
import type { Hazards } from "./hazards.ts";
import { serve, type Served } from "./served.ts";

type Listing = Pick<DeviceConfig, "name" | "kind" | "mibs" | "modules" | "credentials">;

/** What its own MIB files say of one device. */
export interface DeviceMibs {
  modules: readonly Module[];
  /** The same modules as they are read for the schema's fields, by `moduleKey`. */
  fitted: ReadonlyMap<string, FittedModule>;
  /** Changes and traps write a value as its field does. */
  asWritten: AsWritten;
  /** The objects and tables that are for admins alone. They go by OID, since two modules may describe one object. */
  credentials: ReadonlySet<Oid>;
  /** Whether it names its `modules`, so that the credentials in the rest of its files are unknown. */
  isPartial: boolean;
  hazards: Hazards;
  /** Whether the agent has those hazards, by its kind or by the MIBs that it lists. */
  isHazardous: boolean;
  warnings: ReadonlySet<string>;
}

/** Gateways in one process that list no MIB share these outlines, and with them one schema. */
const builtInOnly = new WeakMap<Hazards, Loaded>();

/** The MIBs of all devices, without the objects that are dangerous to touch. */
export class Catalog {
  /** For the schema. A device is read by `of(device)`. */
  readonly outlines: readonly Outline[];
  /** Each starts with its file and line, and ends with the devices concerned unless it holds for all. */
  readonly warnings: readonly string[];
  private readonly devices = new Map<string, DeviceMibs>();
  /** A large fleet has few kinds of device. */
  private readonly alike = new Map<string, DeviceMibs>();
  /** The kinds of device, and the state of their files. */
  private readonly source: string;

  /** Parsing can take seconds, so an `earlier` catalog of the same files is taken over. */
  constructor(listings: readonly Listing[], hazards: Hazards, earlier?: Catalog) {
    this.source = [...new Set(listings.map(keyOf)), stampOf(listings.flatMap(({ mibs }) => mibs))].join("\n");
    if (earlier?.source === this.source) [this.outlines, this.alike] = [earlier.outlines, earlier.alike];
    else this.outlines = this.read(listings, hazards);

    const concerned = new Map<string, string[]>();
    for (const listing of listings) {
      const described = this.alike.get(keyOf(listing)) as DeviceMibs;
      this.devices.set(listing.name, described);
      for (const warning of described.warnings) {
        if (!concerned.has(warning)) concerned.set(warning, []);
        concerned.get(warning)?.push(listing.name);
      }
    }
    this.warnings = [...concerned].map(([warning, names]) =>
      names.length < listings.length ? `${warning} (on ${someOf(names)})` : warning,
    );
  }

  of(device: string): DeviceMibs {
    const described = this.devices.get(device);
    if (!described) throw new TypeError(`${device} is not a device`);
    return described;
  }

  private read(listings: readonly Listing[], hazards: Hazards): readonly Outline[] {
    const listsNone = listings.every(({ mibs, modules }) => mibs.length === 0 && !modules);
    const loaded = listsNone ? (builtInOnly.get(hazards) ?? load([{ mibs: [] }], hazards)) : load(listings, hazards);
    if (listsNone) builtInOnly.set(hazards, loaded);
    everyOne(listings, (listing) => {
      if (!this.alike.has(keyOf(listing))) this.alike.set(keyOf(listing), describe(listing, loaded, hazards));
    });
    return loaded.outlines;
  }
}

function keyOf({ kind, mibs, modules, credentials }: Listing): string {
  return JSON.stringify([kind, mibs, modules, credentials]);
}

interface Loaded extends Served {
  pooled: Mibs;
  loader: MibLoader;
}

function load(lists: readonly MibList[], hazards: Hazards): Loaded {
  const loader = new MibLoader();
  const pooled = loader.pool(lists);
  const distinct = new Set(lists.map((list) => loader.load(list)));
  return { ...serve(pooled, [...distinct], hazards), pooled, loader };
}

function describe(listing: Listing, loaded: Loaded, hazards: Hazards): DeviceMibs {
  const mibs = loaded.loader.load(listing);
  const whole = [...mibs.editions].map(([key, { module }]) => ({ key, module, own: loaded.own.get(module) }));
  const served = whole.flatMap(({ key, own }) => (own ? { key, ...own } : []));
  const modules = served.map(({ module }) => module);
  // Other devices' files give this one no value, but they can show that it needs more care.
  const foreign = whole.flatMap(({ key, module }) => {
    const pooled = loaded.pooled.editions.get(key)?.module;
    return pooled && pooled !== module ? [pooled] : [];
  });
  return {
    modules,
    fitted: new Map(served.map(({ key, fitted }) => [key, fitted])),
    asWritten: loaded.asWritten,
    credentials: credentialsOf(listing, modules, foreign, hazards),
    isPartial: listing.modules !== undefined,
    hazards,
    isHazardous:
      listing.kind === hazards.description.kind ||
      mibs.moduleNames.includes(hazards.description.module) ||
      [...whole.map(({ module }) => module), ...foreign].some((module) => hazards.areIn(module)),
    warnings: new Set([...mibs.warnings, ...served.flatMap(({ warnings }) => warnings)].map(textOfWarning)),
  };
}
