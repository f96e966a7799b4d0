import type { DeviceConfig } from "../../config/device.ts";
import { SetupError } from "../../errors.ts";
import { isCredential } from "../../mib/credentials.ts";
import { textOfWarning } from "../../mib/flaw.ts";
import { loadMibs, type Mibs } from "../../mib/load.ts";
import { objectsOf, type Module } from "../../mib/model.ts";
import type { Oid } from "../../snmp/oid.ts";
import { describesUmc1000, isUmc1000Credential, withoutDanger } from "./umc1000.ts";

type Listing = Pick<DeviceConfig, "name" | "kind" | "mibs" | "credentials">;

/** What its MIBs say of one device. */
export interface DeviceMibs {
  modules: readonly Module[];
  /** The objects and tables that are for admins alone. They go by OID, since two modules may describe one object. */
  credentials: ReadonlySet<Oid>;
  /** Whether it is a UMC1000, by its kind or by the MIBs that it lists. */
  isUmc1000: boolean;
}

/** The MIBs of all devices, without the objects that are dangerous to touch. */
export class Catalog {
  readonly modules: readonly Module[];
  /** Each starts with its file and line. */
  readonly warnings: readonly string[];
  private readonly devices = new Map<string, DeviceMibs>();

  constructor(listings: readonly Listing[]) {
    const paths = listings.flatMap(({ mibs }) => mibs);
    const { loaded, safe, modules } = paths.length > 0 ? load(paths) : (builtInOnly ??= load([]));
    this.modules = modules;
    this.warnings = loaded.warnings.map(textOfWarning);

    // A large fleet has few kinds of device.
    const alike = new Map<string, DeviceMibs>();
    for (const listing of listings) {
      const key = JSON.stringify([listing.kind, listing.mibs, listing.credentials]);
      const describe = (): DeviceMibs => {
        const whole = loaded.modulesOf(listing.mibs);
        const listed = whole.flatMap((module) => safe.get(module) ?? []);
        const isUmc1000 = listing.kind === "umc1000" || whole.some(describesUmc1000);
        return { modules: listed, credentials: credentialsOf(listing, listed), isUmc1000 };
      };
      const described = alike.get(key) ?? describe();
      alike.set(key, described);
      this.devices.set(listing.name, described);
    }
  }

  of(device: string): DeviceMibs {
    const described = this.devices.get(device);
    if (!described) throw new TypeError(`${device} is not a device`);
    return described;
  }
}

interface Loaded {
  loaded: Mibs;
  safe: Map<Module, Module>;
  modules: Module[];
}

/** Gateways in one process that list no MIB share these modules, and with them one schema. */
let builtInOnly: Loaded | undefined;

function load(paths: readonly string[]): Loaded {
  const loaded = loadMibs(paths);
  const safe = new Map(loaded.modules.map((module) => [module, withoutDanger(module)]));
  return { loaded, safe, modules: [...safe.values()] };
}

function credentialsOf({ name, credentials }: Listing, modules: readonly Module[]): Set<Oid> {
  // A trap may carry an object that is not served: one of a broken table, or of a module that another device lists.
  const carried = modules.flatMap(({ notifications }) => notifications.flatMap(({ variables }) => variables));
  const items = [...modules.flatMap((module) => [...objectsOf(module), ...module.tables]), ...carried];
  const known = new Set(items.flatMap((item) => [item.name, `${item.module}::${item.name}`]));
  // A misspelt name would leave the credential open to everyone.
  const unknown = credentials.find((reference) => !known.has(reference));
  if (unknown) throw new SetupError(`The credentials of ${name} name ${unknown}, which is in none of its MIBs`);
  const secret = items.filter((item) => isCredential(item, credentials) || isUmc1000Credential(item));
  const oids = new Set(secret.map(({ oid }) => oid));
  // Another module may describe the same table, or take its index from one of these objects.
  for (const table of modules.flatMap(({ tables }) => tables)) {
    if (!oids.has(table.oid) && !table.index.some(({ object }) => object && oids.has(object.oid))) continue;
    for (const { oid } of [table, ...table.columns]) oids.add(oid);
  }
  return oids;
}
