import type { Branch } from "../../../simulator/object-tree.ts";
import { baudRates, serialDevices } from "../../protocol/codes.ts";
import { raw } from "../../protocol/object.ts";
import { MAX_TERMINALS } from "../../protocol/place.ts";
import { MAX_TERMINAL_NAME_LENGTH, terminalColumns } from "../../protocol/tables.ts";
import { spelt } from "../firmware.ts";
import type { System } from "../model/system.ts";
import { changeTerminal, renumberTerminal } from "../model/terminals.ts";
import { column, indexColumns } from "./branches.ts";
import { among, restricted, within, writable } from "./writable.ts";

export function terminalInfoBranches(system: System): Branch[] {
  const { terminalInfo, terminals } = system.tables;
  const { name, newTerminal } = terminalColumns;
  const serialPort = (key: "serialDevice" | "baudRate", codes: Record<string, number>): Branch =>
    writable(
      column(terminalColumns[key], terminalInfo, (row) => row[key]),
      terminalColumns[key],
      (code, { index: [terminal = 0] }) =>
        among(codes)(code) && (() => changeTerminal(system, terminal, { [key]: code })),
    );

  return [
    ...indexColumns(name, terminalInfo, 1),
    writable(
      column(name, terminalInfo, (row) => spelt(row.name, system.firmware)),
      raw(MAX_TERMINAL_NAME_LENGTH),
      (octets, { index: [terminal = 0] }) =>
        octets.length <= MAX_TERMINAL_NAME_LENGTH && (() => system.renameTerminal(terminal, octets.toString("latin1"))),
    ),
    serialPort("serialDevice", serialDevices),
    serialPort("baudRate", baudRates),
    writable(
      column(newTerminal, terminalInfo, (row) => row.newTerminal),
      newTerminal,
      restricted((to, { index: [from = 0] }) => {
        if (to === from) return () => {};
        const movable = from !== 1 && terminals.find([from]) && system.tables.reaches(from);
        return (
          movable && within(2, MAX_TERMINALS)(to) && !terminals.find([to]) && (() => renumberTerminal(system, from, to))
        );
      }),
    ),
  ];
}
