import type { Branch } from "../../../simulator/object-tree.ts";
import { Rows } from "../../../simulator/rows.ts";
import type { Oid } from "../../../snmp/oid.ts";
import { sysContact, sysDescr, sysLocation, sysName, sysObjectId, sysUpTime } from "../../../snmp/system-group.ts";
import type { Value } from "../../../snmp/value.ts";
import { displayString, integer, UMC1000 } from "../../protocol/object.ts";
import { spelt } from "../firmware.ts";
import type { System } from "../model/system.ts";
import { column, scalar } from "./branches.ts";
import { writable } from "./writable.ts";

const INTERFACES = "1.3.6.1.2.1.2";
const asIs = (value: Value): Value => value;
const text = (value: string): Value => displayString(value.length).encode(value);

/** The system and interfaces groups. With no `name`, the system goes by that of terminal 1. */
export function mib2Branches(system: System, name?: string): Branch[] {
  const instance = (oid: Oid, read: () => Value): Branch =>
    scalar({ oid: oid.replace(/\.0$/, ""), encode: asIs }, read);
  const exchange = (): string => system.tables.terminalInfo.find([1])?.name ?? "";
  let contact = "Network operations";
  return [
    instance(sysDescr, () => text("AFC UMC1000 IPMI, release 9.0.2 (simulated)")),
    instance(sysObjectId, () => ({ type: "oid", value: UMC1000 })),
    instance(sysUpTime, () => ({ type: "timeTicks", value: system.time.uptime })),
    writable(
      instance(sysContact, () => text(contact)),
      displayString(255),
      (name) => () => (contact = name),
    ),
    instance(sysName, () => text(spelt(name ?? exchange(), system.firmware))),
    instance(sysLocation, () => text(exchange())),
    instance("1.3.6.1.2.1.1.7.0", () => integer.encode(72)),
    instance(`${INTERFACES}.1.0`, () => integer.encode(interfaces.all.length)),
    ...interfaceColumns(system),
  ];
}

interface Interface {
  index: number;
  name: string;
  type: number;
  speed: number;
  address: string;
  packetsPerSecond: number;
}

const interfaces = new Rows<Interface>(({ index }) => [index]);
interfaces.put({ index: 1, name: "eth0", type: 6, speed: 10_000_000, address: "020000c01000", packetsPerSecond: 9 });
interfaces.put({ index: 2, name: "lo0", type: 24, speed: 0, address: "", packetsPerSecond: 0 });

function interfaceColumns({ time }: System): Branch[] {
  const counter =
    (each: number) =>
    (row: Interface): Value => ({
      type: "counter",
      value: (Math.floor(time.uptime / 100) * row.packetsPerSecond * each) % 2 ** 32,
    });
  const [up, none] = [(): Value => integer.encode(1), counter(0)];
  const columns: ((row: Interface) => Value)[] = [
    ({ index }) => integer.encode(index),
    ({ name }) => text(name),
    ({ type }) => integer.encode(type),
    () => integer.encode(1500),
    ({ speed }) => ({ type: "gauge", value: speed }),
    ({ address }) => ({ type: "octets", value: Buffer.from(address, "hex") }),
    ...[up, up],
    () => ({ type: "timeTicks", value: 0 }),
    ...[counter(96), counter(1), none, none, none, none],
    ...[counter(210), counter(1), none, none, none],
    () => ({ type: "gauge", value: 0 }),
    () => ({ type: "oid", value: "1.3.6.1.2.1.10.7" }),
  ];
  return columns.map((read, at) => column({ oid: `${INTERFACES}.2.1.${at + 1}`, encode: asIs }, interfaces, read));
}
