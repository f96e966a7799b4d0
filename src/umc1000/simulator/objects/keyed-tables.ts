// The provisioning tables that are read by key.
import { GatewayError, orError } from "../../../errors.ts";
import type { Branch } from "../../../simulator/object-tree.ts";
import { compareArcs } from "../../../snmp/oid.ts";
import { decode, encode, type Codec } from "../../protocol/codec.ts";
import { raw } from "../../protocol/object.ts";
import * as described from "../../protocol/objects/provisioning.ts";
import { HIGHEST_SHELF, MAX_SLOTS, MAX_TERMINALS, slotIndex } from "../../protocol/place.ts";
import { defaultProvisioning } from "../model/database.ts";
import { types } from "../model/hardware.ts";
import type { System } from "../model/system.ts";
import { keyed, stringIn } from "./branches.ts";
import { isRecord } from "./provisioning.ts";
import { creatable, restricted, within, writable } from "./writable.ts";

const { alarmString, defaultPluginProvisioning, genericRecord, pluginProvisioning, tl1Interface } = described;
const pluginType = within(0, 0xffff);

/** Whether the index is a slot, followed by one number for each of the checks. */
function isKey(index: number[], ...more: ((number: number) => boolean)[]): boolean {
  const checks = [within(1, MAX_TERMINALS), within(1, HIGHEST_SHELF), within(1, MAX_SLOTS), ...more];
  return index.length === checks.length && index.every((number, at) => checks[at]?.(number));
}

function tryDecode<T>(codec: Codec<T>, octets: Buffer | undefined): T | undefined {
  const value = octets && orError(() => decode(codec, octets));
  return value instanceof GatewayError ? undefined : value;
}

export function keyedBranches(system: System): Branch[] {
  const { database } = system;
  return [
    ...pluginProvisioningBranches(system),
    genericBranch(system),
    creatable(
      keyed(alarmString, (key) => database.alarmStrings.get(key.join("."))),
      raw(described.MAX_ALARM_STRING_LENGTH),
      restricted((octets, { index }) => {
        const text = octets.toString("latin1");
        const valid = isKey(index, within(0, 0xff), pluginType) && text.length <= described.MAX_ALARM_STRING_LENGTH;
        return valid && (() => database.setAlarmString(index, text === "\0" ? null : text));
      }),
    ),
    creatable(
      keyed(tl1Interface, (key) => database.tl1Interfaces.get(key.join("."))),
      tl1Interface,
      restricted((data, { index }) => {
        const onOsiCard = system.tables.plugins.find(index.slice(0, 3))?.type === types.OSI;
        const valid =
          isKey(index, within(1, described.MAX_TL1_INTERFACES)) && isRecord(data) && data.length <= tl1Interface.bytes;
        return onOsiCard && valid && (() => database.setTl1Interface(index, data.length === 2 ? null : data));
      }),
    ),
  ];
}

function pluginProvisioningBranches({ database, tables: { plugins } }: System): Branch[] {
  const defaultFor = (key: number[]): Buffer | undefined =>
    isKey(key, pluginType) ? defaultProvisioning(key[3] ?? 0) : undefined;
  const next: Branch["next"] = (after) => {
    const slot = after.slice(0, 3);
    const keys = [plugins.get(slot), plugins.after(slot)].flatMap((row) =>
      row ? [[...slotIndex(row), row.type]] : [],
    );
    const index = keys.find((key) => compareArcs(key, after) > 0);
    return index && { index, value: defaultPluginProvisioning.encode(defaultProvisioning(index[3] ?? 0)) };
  };
  return [
    { ...keyed(defaultPluginProvisioning, defaultFor), next },
    writable(
      keyed(pluginProvisioning, (key) => database.pluginProvisioning.get(key.join(".")) ?? defaultFor(key)),
      pluginProvisioning,
      restricted(
        (data, { index }) =>
          isRecord(data) &&
          (() => database.setPluginProvisioning(index, defaultFor(index)?.equals(data) ? null : data)),
      ),
    ),
  ];
}

/** A record is read as the database holds it: its key, then its data. It is written without the key. */
function genericBranch({ database }: System): Branch {
  const read = (index: number[]): Buffer | undefined => {
    const asked = tryDecode(described.genericKey, stringIn(index));
    if (!asked) return undefined;
    const { specifier, key, operation } = asked;
    const exact = database.generic.find([specifier, ...key]);
    const following = database.generic.after([specifier, ...key]);
    const usual = database.genericDefaults.get(specifier);
    const fallback = usual && { key, data: usual };
    const found = {
      exact: exact ?? fallback,
      progressive: exact ?? (following?.specifier === specifier ? following : undefined),
      default: fallback,
      write: undefined,
      delete: undefined,
    }[operation];
    return found && encode(described.genericData, { data: Buffer.concat([found.key, found.data]) });
  };
  return creatable(
    keyed(genericRecord, read),
    genericRecord,
    restricted((octets, { index }) => {
      const asked = tryDecode(described.genericKey, stringIn(index));
      if (asked?.operation !== "write" && asked?.operation !== "delete") return false;
      const { specifier, key } = asked;
      if (octets.equals(Buffer.from([1]))) return () => database.setGenericRecord(specifier, key, null);
      const data = asked.operation === "write" ? tryDecode(described.genericData, octets)?.data : undefined;
      return data && key.length + data.length <= 253 && (() => database.setGenericRecord(specifier, key, data));
    }),
  );
}
