// How the agent's command table behaves.
import { counted, listed, note, ok, problem, REPORT_IT, untested } from "../../../doctor/report.ts";
import { GatewayError } from "../../../errors.ts";
import { assumptions } from "../../protocol/assumptions.ts";
import { pluginTable, terminalStatusTable } from "../../protocol/tables.ts";
import type { SystemCheck } from "../examination.ts";
import { transcribe } from "../transcript.ts";

const noFragments = untested("The agent gave no fragment to look at", "See command-table");

export const commandTable: SystemCheck = async (exam) => {
  const { end, fragments } = await exam.dump(pluginTable);
  if (end === "unknown") {
    return note(
      "The agent does not take ReadTable, so it probably has no command table",
      "Nothing: the gateway walks the plain tables, which is slower. Measurements and commands need newer firmware",
    );
  }
  if (end instanceof GatewayError && fragments.length === 0) {
    return problem(`ReadTable fails. ${end.message}`, `If it is only slow, raise commandTimeoutSeconds. ${REPORT_IT}`);
  }
  return ok("The agent opens transactions");
};

export const fragmentNumbering: SystemCheck = async (exam) => {
  const numbers = (await exam.dump(pluginTable)).fragments.map(({ number }) => number);
  if (numbers.length === 0) return noFragments;
  const first = assumptions.firstFragment;
  if (numbers.every((number, at) => number === first + at)) {
    return ok(`Fragments count from ${first}, with no gap in ${counted(numbers.length, "fragment")}`);
  }
  return problem(`Fragments are numbered ${listed(numbers)}, which the gateway takes for lost ones`, REPORT_IT);
};

export const fragmentRepeat: SystemCheck = async ({ reader }) => {
  const { repeatable } = await transcribe(reader, terminalStatusTable.dump, { terminal: 0 }, { twice: true });
  if (repeatable === undefined) return noFragments;
  if (repeatable) return ok("A fragment can be asked for again");
  return problem(
    "A fragment cannot be asked for again, so one lost reply fails a read or cuts it short",
    `Set retries: 0, which makes every loss an error. ${REPORT_IT}`,
  );
};

export const transactionEnd: SystemCheck = async (exam) => {
  const { end, fragments } = await exam.dump(pluginTable);
  if (fragments.length === 0) return noFragments;
  if (typeof end === "string") return ok(`A transaction ends with ${end}`);
  return problem(`A transaction ends in a way that the gateway takes for a failure. ${end.message}`, REPORT_IT);
};
