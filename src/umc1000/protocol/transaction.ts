import { badData, GatewayError } from "../../errors.ts";
import { commandWaitMs, type Agent } from "../../snmp/agent.ts";
import { refusal, type Link } from "../../snmp/link.ts";
import { statusOf } from "../../snmp/message.ts";
import { compareOids, isBelow, type Oid } from "../../snmp/oid.ts";
import { isAbsent, numberOf, octetsOf } from "../../snmp/value.ts";
import { assumptions } from "./assumptions.ts";
import { decode, type ByteOrder } from "./codec.ts";
import { commandOid, responseData, transactionNumber, type Command, type Effect } from "./command.ts";
import { isFull, splitFragment } from "./fragment.ts";

/** Far more than any table needs. It ends an agent that never would. */
export const MAX_FRAGMENTS = 20_000;
const ATTEMPTS = 3;

type CommandLink = Pick<Agent, "link" | "timeoutSeconds">;

/**
 * A reading command's records. A restart looks like the normal end of the response, so the caller must look at the
 * agent's uptime afterwards.
 */
export async function runCommand<A, R>(
  agent: CommandLink,
  command: Command<"read", A, R>,
  argument: A,
  byteOrder?: ByteOrder,
): Promise<R[]> {
  let before: number | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const fragments: Buffer[] = [];
    for await (const fragment of readFragments(agent, command, argument)) fragments.push(fragment);
    // A transaction that the agent has dropped ends just like a whole one. An end in doubt must be seen twice.
    const last = fragments.at(-1);
    const inDoubt = !last || (command.openEnded?.(argument) && isFull(last));
    if (!inDoubt || fragments.length === before) return recordsOf(command, fragments, byteOrder);
    before = fragments.length;
  }
  throw new GatewayError("DEVICE_BUSY", `The agent's answer ended differently in each of ${ATTEMPTS} tries. Try again`);
}

export function readFragments<A>(
  agent: CommandLink,
  command: Command<"read", A, unknown>,
  argument: A,
): AsyncGenerator<Buffer> {
  return transaction(agent, command, argument);
}

/** Sends a changing command once, and gives the fragments of the reply that arrived. */
export async function sendCommand<A>(
  agent: CommandLink,
  command: Command<"change", A, unknown>,
  argument: A,
): Promise<Buffer[]> {
  const fragments: Buffer[] = [];
  try {
    for await (const fragment of transaction(agent, command, argument)) fragments.push(fragment);
  } catch (error) {
    // The command has run and answered. An agent that then falls silent, as after a reboot, does not undo that.
    if (fragments.length === 0) throw error;
  }
  return fragments;
}

export function recordsOf<R>(command: Command<Effect, unknown, R>, fragments: Buffer[], byteOrder?: ByteOrder): R[] {
  const records = fragments.flatMap(splitFragment);
  if (command.records !== undefined && records.length !== command.records) {
    throw badData(`The agent answered with ${records.length} records where ${command.records} belong`);
  }
  return records.map((record) => decode(command.record, record, { byteOrder }));
}

async function* transaction<A>(
  { link, timeoutSeconds }: CommandLink,
  command: Command<Effect, A, unknown>,
  argument: A,
): AsyncGenerator<Buffer> {
  const extraWaitMs = commandWaitMs(timeoutSeconds);
  // The MIB does not say whether a command runs at the GET or at the first GETNEXT, so neither is repeated.
  // A second GET would open a second transaction, and a card would switch back.
  const change = command.effect === "change";
  const rows = await open(link, commandOid(command, argument, timeoutSeconds), change, change ? extraWaitMs : 0);

  let previous = `${rows}.0`;
  for (let count = 0; count < MAX_FRAGMENTS; count++) {
    const sending = { change: change && count === 0, extraWaitMs };
    const reply = await link.exchange({ type: "getNext", oids: [previous] }, sending);
    if (statusOf(reply) === "noSuchName") return;
    const [row] = reply.varbinds;
    if (reply.status !== 0 || !row) throw refusal(reply);
    if (row.value.type === "endOfMibView") return;
    if (compareOids(row.oid, previous) <= 0) throw badData("The agent repeated a fragment of its response");
    if (!isBelow(row.oid, rows)) return;

    previous = `${rows}.${assumptions.firstFragment + count}`;
    if (row.oid !== previous) throw badData("The agent left out a fragment of its response");
    yield octetsOf(row.value);
  }
  throw badData(`The agent's response went on past ${MAX_FRAGMENTS} fragments`);
}

/** Opens the transaction, and gives the OID under which its fragments appear. */
async function open(link: Link, oid: Oid, change: boolean, extraWaitMs: number): Promise<Oid> {
  const reply = await link.exchange({ type: "get", oids: [oid] }, { change, extraWaitMs });
  const value = reply.varbinds[0]?.value;
  if (statusOf(reply) === "noSuchName" || (reply.status === 0 && value && isAbsent(value))) {
    const [id] = oid.slice(transactionNumber.oid.length + 1).split(".");
    throw new GatewayError("NOT_SUPPORTED", `This agent's firmware does not take command ${id}`);
  }
  if (reply.status !== 0 || !value) throw refusal(reply);
  return `${responseData.oid}.${numberOf(value) >>> 0}`;
}
