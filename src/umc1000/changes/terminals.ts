import { checkRange } from "../../errors.ts";
import { EVERY_TOPIC } from "../../store/coordinator.ts";
import { baudRates, serialDevices, type NameOf } from "../protocol/codes.ts";
import { MAX_TERMINALS } from "../protocol/place.ts";
import { MAX_TERMINAL_NAME_LENGTH, terminalColumns } from "../protocol/tables.ts";
import { checkLimit } from "../reads/limits.ts";
import { statusOf } from "../reads/terminals.ts";
import { assign, namesIn, planSet } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import { codeOf, requireStorable, requireTerminal, requireTerminalEntry, unmet } from "./preconditions.ts";

export const updateTerminal = defineChange<{
  terminal: number;
  name?: string | null;
  serialDevice?: NameOf<typeof serialDevices> | null;
  baudRate?: NameOf<typeof baudRates> | null;
}>({
  kind: "updateTerminal",
  summary: ({ terminal, ...settings }) => `Set the ${namesIn(settings)} of terminal ${terminal}`,
  role: "operator",
  async plan(system, { terminal, name, serialDevice, baudRate }) {
    if (name != null) requireStorable("name", name, 0, MAX_TERMINAL_NAME_LENGTH);
    const assignments = [
      ...assign(terminalColumns.name, name, [terminal]),
      ...assign(terminalColumns.serialDevice, codeOf("serialDevice", serialDevices, serialDevice), [terminal]),
      ...assign(terminalColumns.baudRate, codeOf("baudRate", baudRates, baudRate), [terminal]),
    ];
    await requireTerminalEntry(system, terminal);
    return planSet(assignments, { restricted: false });
  },
});

export const renumberTerminal = defineChange<{ terminal: number; newNumber: number }>({
  kind: "renumberTerminal",
  summary: ({ terminal, newNumber }) => `Renumber terminal ${terminal} to ${newNumber}`,
  places: ({ terminal, newNumber }) => [{ terminal }, { terminal: newNumber }],
  role: "admin",
  async plan(system, { terminal, newNumber }) {
    // Number 1 is the exchange's, which makes a terminal the root of the system.
    checkRange("terminal", terminal, 2, MAX_TERMINALS);
    checkRange("newNumber", newNumber, 2, MAX_TERMINALS);
    // Nothing could show that a terminal which is not installed has taken the number.
    await requireTerminal(system, terminal);
    if (await statusOf({ system, terminal: newNumber })) {
      throw unmet(`The system has a terminal ${newNumber} already`, "newNumber");
    }
    await checkLimit(system, "maxTerminals", "newNumber", newNumber);
    return {
      request: planSet(assign(terminalColumns.newTerminal, newNumber, [terminal])).request,
      drops: [EVERY_TOPIC],
      awaits: { type: "renumbered", from: terminal, to: newNumber },
    };
  },
});
