import type { DeviceConfig } from "../../config/device.ts";
import { SetupError } from "../../errors.ts";
import type { Oid } from "../../snmp/oid.ts";
import { isCredential } from "../language/credentials.ts";
import { objectsOf, type MibObject, type Module, type Table } from "../language/model.ts";
import { looseKey } from "../language/module-name.ts";
import type { Hazards } from "./hazards.ts";

type Item = MibObject | Table;

/**
 * The OIDs that are for admins alone. `foreign` is the device's modules as other devices' files have them. A credential
 * that only those describe still counts, since a trap would otherwise show it as the value of an unknown object.
 */
export function credentialsOf(
  { name, credentials }: Pick<DeviceConfig, "name" | "credentials">,
  modules: readonly Module[],
  foreign: readonly Module[],
  hazards: Hazards,
): Set<Oid> {
  const own = itemsOf(modules);
  const described = new Set(foreign.length > 0 ? own.map(referenceTo) : []);
  const theirs = itemsOf(foreign.map((module) => hazards.withoutDanger(module)));
  const items = [...own, ...theirs.filter((item) => !described.has(referenceTo(item)))];
  const named = credentials.flatMap((reference) => {
    // Editions spell a module's name in several ways.
    const wanted = reference.replace(/^.*(?=::)/, looseKey);
    const found = items.filter((item) => item.name === wanted || referenceTo(item) === wanted);
    // A misspelt name would leave the credential open to everyone.
    if (found.length === 0)
      throw new SetupError(`The credentials of ${name} name ${reference}, which is in none of its MIBs`);
    return found.map((item) => `${item.module}::${item.name}`);
  });
  const names = [...credentials, ...named];
  const secret = items.filter((item) => isCredential(item, names) || hazards.isCredential(item));
  const oids = new Set(secret.map(({ oid }) => oid));
  // Another module may describe the same table, or take its index from one of these objects.
  for (const table of items.filter((item) => "columns" in item)) {
    if (!oids.has(table.oid) && !table.index.some(({ object }) => object && oids.has(object.oid))) continue;
    for (const { oid } of [table, ...table.columns]) oids.add(oid);
  }
  return oids;
}

function itemsOf(modules: readonly Module[]): Item[] {
  // A trap may carry an object that is not served, such as one of a broken table.
  const carried = modules.flatMap(({ notifications }) => notifications.flatMap(({ variables }) => variables));
  // An index may come from a module that is not served.
  const keys = modules.flatMap(({ tables }) =>
    tables.flatMap(({ index }) => index.flatMap(({ object }) => object ?? [])),
  );
  return [...new Set([...modules.flatMap((module) => [...objectsOf(module), ...module.tables]), ...carried, ...keys])];
}

function referenceTo({ module, name }: Item): string {
  return `${looseKey(module)}::${name}`;
}
