// The records that a new system starts with. Their specifiers and contents are invented.
import { GatewayError, orError } from "../../../errors.ts";
import { constant, decode, encode, struct, u16, u8, type ValueOf } from "../../protocol/codec.ts";
import { CHANNEL_ATTRIBUTES_SPECIFIER } from "../../protocol/commands/cards.ts";
import type { ProvisioningTableName } from "../../protocol/objects/provisioning.ts";
import type { SlotPlace } from "../../protocol/place.ts";
import { types } from "./hardware.ts";
import type { System } from "./system.ts";

const circuitEnd = struct({
  terminal: u8,
  shelf: u8,
  slot: u8,
  channel: u8,
  group: u8,
  crnType: u8,
  vci: u16,
  vpi: u16,
});
const crossConnect = struct({
  version: constant(1),
  specifier: constant(0x11),
  upstream: circuitEnd,
  downstream: circuitEnd,
});
export type Circuit = ValueOf<typeof crossConnect>;

/** The cross-connects that are ATM circuits, each with its record's index. */
export function circuitsOf({ database }: System): (Circuit & { index: Buffer })[] {
  return database.records.CROSS_CONNECT.all.flatMap(({ index, data }) => {
    const circuit = orError(() => decode(crossConnect, data));
    return circuit instanceof GatewayError ? [] : [{ ...circuit, index }];
  });
}

export function channelAttributesIndex({ terminal, shelf, slot }: SlotPlace, type: number): Buffer {
  return Buffer.from([1, CHANNEL_ATTRIBUTES_SPECIFIER, 0, type, terminal, shelf, slot, 0, 0, 0, 0]);
}

const hex = (text: string): Buffer => Buffer.from(text, "hex");

const standingRecords: [ProvisioningTableName, index: string, data: string][] = [
  ["GR303_GROUP", "01120101", "0112010102a01c"],
  ["GR303_GROUP", "01120102", "0112010201500e"],
  ["TR08_GROUP", "01130101", "011301010160"],
  ["V5", "01140100", "011401000207d1"],
  ["PORT_PROFILE", "01167f01", "01167f011f40032006"],
  ["PORT_PROFILE", "01167f02", "01167f020600018009"],
  ["CHANNEL_ATTRIBUTES", "010a000701010700000000", "010a08070106000100ff00"],
  ["USER_SECURITY", "011700", "01179c41e27b05d8a3f6"],
  ["USER_SECURITY", "011701", "01173be0571ac4926d08"],
];

export function provision(system: System): void {
  const { database } = system;
  for (const [table, index, data] of standingRecords) database.setRecord(table, hex(index), hex(data));
  for (const { terminal } of system.terminals) {
    database.setRecord(
      "ATM_PROTECTION_GROUP",
      Buffer.from([1, 0x15, terminal, 1]),
      Buffer.from([1, 0x15, terminal, 1, 1, 1, 1, 2]),
    );
    for (let port = 1; port <= 6; port++) addCircuit(system, terminal, port);
  }
  if (system.terminals.length > 1) {
    database.setPluginProvisioning([2, 1, 4, types.ADSL], hex("0120007f01020600"));
    database.setAlarmString([2, 1, 4, 3, types.ADSL], "Library DSL");
  }
  database.setTl1Interface([1, 1, 5, 1], hex("0118010000000000000000"));
  database.setTl1Interface([1, 1, 5, 2], hex("0118023110555012340000"));
  database.setGenericRecord(0x30, hex("0101"), hex("0a0b0c"));
  database.setGenericRecord(0x30, hex("0105"), hex("1a1b1c"));
  database.setGenericRecord(0x31, hex("01"), hex("2a"));
  database.genericDefaults.set(0x30, hex("000000"));
}

function addCircuit({ database }: System, terminal: number, port: number): void {
  const upstream = { terminal: 1, shelf: 1, slot: 1, channel: 1, group: 0, crnType: 5, vci: 32 + port, vpi: terminal };
  const downstream = { ...upstream, terminal, slot: terminal === 1 ? 11 : 4, channel: port, vci: 35, vpi: 0 };
  const data = encode(crossConnect, { upstream, downstream });
  database.setRecord("CROSS_CONNECT", data.subarray(0, 12), data);
}
