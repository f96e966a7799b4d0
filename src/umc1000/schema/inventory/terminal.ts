import { builder } from "../../../graphql/builder.ts";
import { andThen } from "../../../maybe-promise.ts";
import { baudRates, nameOf, serialDevices, type terminalStatuses } from "../../protocol/codes.ts";
import { terminalColumns } from "../../protocol/tables.ts";
import { findTerminal, statusOf, terminalInfo, terminalsOf } from "../../reads/terminals.ts";
import { defineCodes } from "../codes.ts";
import { definePart } from "../part.ts";
import { SystemRef, TerminalRef } from "../refs.ts";

export const TerminalStatusRef = defineCodes<typeof terminalStatuses>("TerminalStatus", "A terminal's worst alarm.", {
  NORMAL: "No alarm stands.",
  MINOR: "The worst alarm is minor.",
  MAJOR: "The worst alarm is major.",
  CRITICAL: "A critical alarm stands. Alarms of links do not count.",
  UNREACHABLE: "Its links are down, so its alarms and its equipment cannot be read.",
});

export const SerialDeviceRef = defineCodes<typeof serialDevices>("SerialDevice", "What is on a serial port.", {
  MODEM: "A modem.",
  OTHER: "Anything else, such as a craft terminal.",
});

export const BaudRateRef = defineCodes<typeof baudRates>("BaudRate", "The speed of a serial port.", {
  AUTO: "Detected from what arrives.",
  BAUD_1200: "1,200 baud.",
  BAUD_2400: "2,400 baud.",
  BAUD_9600: "9,600 baud.",
  OTHER: "Some other speed.",
});

definePart(TerminalRef, {
  description: "One site of a system: the local exchange terminal, or a remote one.",
  parts: 1,
  place: ({ system, terminal }) => [system, terminal],
  find: findTerminal,
  entity: { placeKey: "system { name } number" },
  fields: (t) => ({
    system: t.expose("system", { type: SystemRef, description: "The system that it belongs to." }),
    number: t.exposeInt("terminal", { description: "1 is the exchange's. Numbers go up to 33, and may have gaps." }),
    name: t.string({
      nullable: true,
      description: "The name that its operator gave it.",
      resolve: (terminal) => terminalInfo(terminal, terminalColumns.name),
    }),
    status: t.field({ type: TerminalStatusRef, nullable: true, description: "Its worst alarm.", resolve: statusOf }),
    serialDevice: t.field({
      type: SerialDeviceRef,
      nullable: true,
      description: "What is connected to its serial port.",
      resolve: (terminal) =>
        andThen(terminalInfo(terminal, terminalColumns.serialDevice), (code) =>
          code === null ? null : nameOf(serialDevices, code),
        ),
    }),
    baudRate: t.field({
      type: BaudRateRef,
      nullable: true,
      description: "The speed of its serial port.",
      resolve: (terminal) =>
        andThen(terminalInfo(terminal, terminalColumns.baudRate), (code) =>
          code === null ? null : nameOf(baudRates, code),
        ),
    }),
  }),
});

builder.objectFields(SystemRef, (t) => ({
  terminal: t.field({
    type: TerminalRef,
    nullable: true,
    description: "One terminal. Null if the system has none of that number.",
    args: { number: t.arg.int({ required: true, description: "From 1 to 33." }) },
    resolve: (system, { number }) => findTerminal(system, number),
  }),
  terminals: t.field({
    type: [TerminalRef],
    nullable: true,
    description: "Every terminal that the system knows, reachable or not, by number.",
    resolve: terminalsOf,
  }),
}));
