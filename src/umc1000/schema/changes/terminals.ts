import { defineMutation } from "../../../graphql/mutation.ts";
import { renumberTerminal, updateTerminal } from "../../changes/terminals.ts";
import { findTerminal } from "../../reads/terminals.ts";
import { BaudRateRef, SerialDeviceRef } from "../inventory/terminal.ts";
import { TerminalRef } from "../refs.ts";
import { terminalInput } from "./fields.ts";

defineMutation(updateTerminal, {
  description:
    "Changes a terminal's name or its serial port, even before it is installed. What is not given stays as it is.",
  input: (t) => ({
    ...terminalInput(t),
    name: t.string({ description: "At most 20 printable Latin-1 characters." }),
    serialDevice: t.field({ type: SerialDeviceRef, description: "What is connected to its serial port." }),
    baudRate: t.field({ type: BaudRateRef, description: "The speed of its serial port." }),
  }),
  payload: (t) => ({
    terminal: t.field({
      type: TerminalRef,
      nullable: true,
      description: "The terminal, as it is after the change. Null if it is not installed.",
      resolve: ({ view: system, input }) => system && findTerminal(system, input.terminal),
    }),
  }),
});

defineMutation(renumberTerminal, {
  description:
    "Gives a remote terminal another number. It restarts and drops its calls, and its cross-connects keep the old number until they are changed too.",
  input: (t) => ({
    terminal: t.int({ required: true, description: "Its present number, from 2 to 33." }),
    newNumber: t.int({
      required: true,
      description: "A number that no terminal has, from 2 to 33 and within `CpuFeatures.maxTerminals`.",
    }),
  }),
  payload: (t) => ({
    terminal: t.field({
      type: TerminalRef,
      nullable: true,
      description: "The terminal under its new number. Null until it is back.",
      resolve: ({ view: system, input }) => system && findTerminal(system, input.newNumber),
    }),
  }),
});
