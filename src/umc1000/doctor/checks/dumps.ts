// Each dump beside the plain table that holds the same rows.
import { isDeepStrictEqual } from "node:util";
import { attempt, watchForRestart } from "../../../doctor/device-reader.ts";
import { counted, listed, note, ok, problem, REPORT_IT, untested, type Verdict } from "../../../doctor/report.ts";
import { GatewayError, orError } from "../../../errors.ts";
import { readObjects } from "../../../snmp/objects.ts";
import { assumptions } from "../../protocol/assumptions.ts";
import type { ByteOrder } from "../../protocol/codec.ts";
import { terminalStatuses } from "../../protocol/codes.ts";
import { getActiveTerminals } from "../../protocol/commands/agent.ts";
import { sequences } from "../../protocol/objects/sequences.ts";
import { readTable } from "../../protocol/read-table.ts";
import { indexOf, terminalInfoTable, terminalStatusTable, type Table } from "../../protocol/tables.ts";
import { recordsOf } from "../../protocol/transaction.ts";
import type { Examination, SystemCheck } from "../examination.ts";
import { dumpedTables } from "../plain-rows.ts";
import { transcribe, wholeResponse } from "../transcript.ts";

const TRIES = 4;
const orders: ByteOrder[] = ["highFirst", "lowFirst"];

/** Names places and fields, and never a value. Empty when the two agree. */
function differences<Row>(keyOf: (row: Row) => string, plain: Row[], dumped: Row[] | GatewayError): string[] {
  if (dumped instanceof GatewayError) return [dumped.message];
  const left = new Map(plain.map((row) => [keyOf(row), row]));
  const found = dumped.flatMap((row) => {
    const [key, other] = [keyOf(row), left.get(keyOf(row))];
    if (!left.delete(key) || !other) return [`${key} is one too many`];
    const fields = (Object.keys(other) as (keyof Row)[]).filter((field) => row[field] !== other[field]);
    return fields.length > 0 ? [`${key} has another ${fields.join(" and ")}`] : [];
  });
  return [...found, ...[...left.keys()].map((key) => `${key} is missing`)];
}

async function plainPart<Row>(exam: Examination, table: Table<Row>, terminal: number): Promise<Row[]> {
  return (await exam.rows(table)).filter((row) => !terminal || indexOf(table, row)[0] === terminal);
}

/** The differences under each of `orders`. */
async function compare<Row>(exam: Examination, table: Table<Row>, terminal: number): Promise<string[][]> {
  const [transcript, plain] = [await exam.dump(table, terminal), await plainPart(exam, table, terminal)];
  const dumped = (order: ByteOrder): Row[] => recordsOf(table.dump, wholeResponse(transcript), order);
  return orders.map((order) =>
    differences((row) => indexOf(table, row).join("-"), plain, orError(dumped.bind(null, order))),
  );
}

/** A disagreement counts only when it is found twice running, the second time with the tables' numbers at rest. */
async function atRest(
  exam: Examination,
  tables: Pick<Table<unknown>, "name" | "sequence">[],
  judge: () => Promise<Verdict>,
): Promise<Verdict> {
  const objects = [sequences.aco, ...tables.map(({ sequence }) => sequence)].map((object) => ({ object }));
  const numbers = (): Promise<unknown> => readObjects(exam.reader.agent.link, objects);
  // A walk that a change runs into can end in a row with a cell missing.
  const tryOnce = (): Promise<Verdict | GatewayError> => attempt(exam.reader, judge);
  let verdict = await tryOnce();
  for (let tries = 1; verdict instanceof GatewayError || ["note", "problem"].includes(verdict.status); tries++) {
    if (tries === TRIES)
      return untested("The table changed during every reading", "Run again when the system is quiet");
    for (const table of tables) exam.forget(table);
    const [earlier, restarted, before] = [verdict, await watchForRestart(exam.reader), await numbers()];
    verdict = await tryOnce();
    const still = isDeepStrictEqual(before, await numbers()) && !(await restarted?.());
    if (still && verdict.message === earlier.message) break;
  }
  if (verdict instanceof GatewayError) throw verdict;
  return verdict;
}

/** The gateway looks hardest at the first dump that it reads of a table, so each form takes a turn at being that. */
async function gatewayCopes<Row>(exam: Examination, table: Table<Row>, terminal: number): Promise<boolean> {
  const { reader } = exam;
  const plain = await plainPart(exam, table, terminal);
  for (const first of new Set([terminal, 0, Number(table.dump.byTerminal)])) {
    const learned = new Map<string, unknown>();
    const read = (part: number): Promise<unknown> =>
      attempt(reader, () => reader.connection.run((agent) => readTable({ ...agent, learned }, table, part)));
    if (first !== terminal) await read(first);
    if (!isDeepStrictEqual(await read(terminal), plain)) return false;
  }
  return true;
}

async function judgeDump<Row>(exam: Examination, table: Table<Row>, terminals: number[]): Promise<Verdict> {
  let rows = 0;
  let coped: Verdict | undefined;
  for (const terminal of terminals) {
    const plain = await plainPart(exam, table, terminal);
    rows += plain.length;
    const [closest = []] = (await compare(exam, table, terminal)).sort((a, b) => a.length - b.length);
    if (closest.length === 0) continue;
    const what = terminal ? `Terminal ${terminal}'s dump` : "The dump";
    const message = `${what} of ${table.name} disagrees with the plain table: ${listed(closest, 3)}`;
    if (!(await gatewayCopes(exam, table, terminal))) {
      return problem(message, `The gateway's answers from this table will be wrong or fail. ${REPORT_IT}`);
    }
    coped ??= note(message, "Nothing: the gateway notices, and its own reading agrees with the plain table");
  }
  if (coped) return coped;
  if (rows > 0) return ok(`The dump of ${table.name} agrees with the plain table in ${counted(rows, "row")}`);
  return untested(`The system has no ${table.name} to compare`, "Run again when it has some");
}

export function dumpCheck<Row>(table: Table<Row>, byTerminal: boolean): SystemCheck {
  return async (exam) => {
    const statuses = byTerminal ? await exam.rows(terminalStatusTable) : [];
    const reached = statuses.filter(({ status }) => status !== terminalStatuses.UNREACHABLE);
    const terminals = byTerminal ? reached.map(({ terminal }) => terminal) : [0];
    if ((await exam.dump(table, terminals[0])).end === "unknown") {
      return untested(`The agent has no such dump of ${table.name}`, "Nothing: the gateway walks the plain table");
    }
    return atRest(exam, [table], () => judgeDump(exam, table, terminals));
  };
}

export const byteOrder: SystemCheck = async (exam) => {
  const shown = new Set<ByteOrder>();
  for (const table of dumpedTables.filter(({ wide }) => wide)) {
    const found = await attempt(exam.reader, () => compare(exam, table, 0));
    const [only, other] = Array.isArray(found) ? orders.filter((_, at) => found[at]?.length === 0) : [];
    if (only && !other) shown.add(only);
  }
  if (shown.size === 0) return untested("No dump agrees with its plain table in just one order", "See the dumps above");
  if (shown.size > 1) return problem("The dumps differ in byte order, so traffic counts cannot be read", REPORT_IT);
  if (shown.has(assumptions.dumpByteOrder)) return ok("Dumps put the high octet first");
  return note("Dumps put the low octet first", "Nothing: the gateway finds that out, and reads them so");
};

export const activeTerminals: SystemCheck = (exam) =>
  atRest(exam, [terminalStatusTable, terminalInfoTable], async () => {
    const transcript = await transcribe(exam.reader, getActiveTerminals, {});
    if (transcript.end === "unknown") return untested("The agent does not take command 3", "Nothing: it is not needed");
    const records = orError(() => recordsOf(getActiveTerminals, wholeResponse(transcript)));
    const infos = await exam.rows(terminalInfoTable);
    // The MIB does not say whether an unreachable terminal is active.
    const isListed = (number: number): boolean =>
      Array.isArray(records) && records.some(({ terminal }) => terminal === number);
    const plain = (await exam.rows(terminalStatusTable))
      .filter(({ terminal, status }) => status !== terminalStatuses.UNREACHABLE || isListed(terminal))
      .map((row) => ({ ...infos.find(({ terminal }) => terminal === row.terminal), ...row }));
    const found = differences<(typeof plain)[number]>(({ terminal }) => `terminal ${terminal}`, plain, records);
    if (found.length === 0) return ok(`Command 3 agrees with the plain tables in ${counted(plain.length, "terminal")}`);
    const message = `Command 3 disagrees with the plain tables: ${listed(found, 3)}`;
    return note(message, "Nothing: the gateway reads the tables, and does not use this command");
  });
