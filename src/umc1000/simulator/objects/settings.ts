import type { Branch } from "../../../simulator/object-tree.ts";
import { childOf } from "../../../snmp/oid.ts";
import { ipOctets, numberOf } from "../../../snmp/value.ts";
import { encode, rawBytes, u16, u32, u8, type Codec } from "../../protocol/codec.ts";
import { acoModes } from "../../protocol/codes.ts";
import { raw, type MibObject } from "../../protocol/object.ts";
import * as described from "../../protocol/objects/settings.ts";
import type { Settings } from "../model/settings.ts";
import type { System } from "../model/system.ts";
import { column, scalar } from "./branches.ts";
import { among, within, writable } from "./writable.ts";

const { berColumns, snmpSettings } = described;
const objects = { ...described.settings, ...snmpSettings };
type Name = keyof typeof objects & keyof Settings;

/** The history row of a setting that the MIB gives no code. */
const UNLISTED = Buffer.from([0xff]);
const COMMUNITY_CHANGED = Buffer.from([0x06]);
const RESERVED_TRAP_TYPES = 0x70;

const coded =
  <T>(code: number, codec: Codec<T>) =>
  (value: T): Buffer =>
    Buffer.from([code, ...encode(codec, value)]);
const address =
  (code: number) =>
  (value: string): Buffer =>
    Buffer.from([code, ...ipOctets(value)]);
const anything = (): boolean => true;
const [flag, port] = [within(0, 1), within(1, 65_535)];

export function settingBranches(system: System, setCommunity: (community: string) => void): Branch[] {
  const { settings, log } = system;
  const setting = <K extends Name>(
    name: K,
    allows: (value: Settings[K]) => boolean,
    historyRow: (value: Settings[K]) => Buffer = () => UNLISTED,
  ): Branch => {
    const object = objects[name] as MibObject<unknown> as MibObject<Settings[K]>;
    const store = (value: Settings[K]): void => {
      settings[name] = value;
      log.move("settings", historyRow(value));
    };
    return writable(
      scalar(object, () => settings[name]),
      object,
      (value) => allows(value) && (() => store(value)),
    );
  };

  return [
    setting("trafficThreshold", within(0, described.MAX_TRAFFIC_THRESHOLD)),
    setting("acoMode", among(acoModes), coded(0x01, u8)),
    setting("timingSource", ({ length }) => within(1, 255)(length), coded(0x02, rawBytes)),
    setting("ringVoltage", among(described.ringVoltages), coded(0x03, u8)),
    setting("pulseMeterTone", among(described.pulseMeterTones), coded(0x04, u32)),
    setting("ringFrequency", among(described.ringFrequencies), coded(0x05, u16)),
    setting("temperature", within(-(2 ** 31), 2 ** 31 - 1)),
    setting("trapTypes", (bits) => within(0, 0xff)(bits) && !(bits & RESERVED_TRAP_TYPES), coded(0x07, u8)),
    setting("trapAddress", anything, address(0x08)),
    setting("trapPort", port, coded(0x09, u32)),
    setting("host2Address", anything, address(0x0a)),
    setting("host2Traps", flag, coded(0x0b, u8)),
    setting("host3Address", anything, address(0x0c)),
    setting("host3Traps", flag, coded(0x0d, u32)),
    setting("trustedHosts", flag, coded(0x0e, u32)),
    setting("telnetPort", port, coded(0x0f, u32)),
    setting("genericTraps", anything),
    writable(
      scalar(snmpSettings.community, () => ""),
      raw(8),
      (octets) => {
        if (!within(1, 8)(octets.length)) return false;
        return () => {
          setCommunity(octets.toString());
          log.move("settings", COMMUNITY_CHANGED);
        };
      },
    ),
    ...berBranches(system),
  ];
}

function berBranches({ settings: { ber }, log }: System): Branch[] {
  const thresholds = (["red", "maintenance", "margin"] as const).map((key) =>
    writable(
      column(berColumns[key], ber, (row) => row[key]),
      berColumns[key],
      (value, { index, before, after }) => {
        const row = ber.find(index);
        if (!row) return false;
        // One PDU may move both thresholds, and each is judged beside the other's new value.
        const wanted = (name: typeof key): number => {
          const given = [...before, ...after].findLast(({ oid }) => oid === childOf(berColumns[name].oid, index));
          return name === key ? value : given?.value.type === "integer" ? numberOf(given.value) : row[name];
        };
        const highest = described.highestRedBer.get(row.pluginType) ?? 0;
        const allowed = { red: within(3, highest), maintenance: within(4, highest + 1), margin: within(0, 15) }[key];
        if (!allowed(value) || wanted("red") >= wanted("maintenance")) return false;
        return () => {
          row[key] = value;
          log.move("settings", UNLISTED);
        };
      },
    ),
  );
  return [column(berColumns.pluginType, ber, (row) => row.pluginType), ...thresholds];
}
