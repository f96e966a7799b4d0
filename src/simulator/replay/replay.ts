// Serves a recording. What it does not hold is refused with genErr, since "there is none" would be a guess.
import { systemClock, type Clock } from "../../clock.ts";
import { arcsOf, childOf, type Oid } from "../../snmp/oid.ts";
import { sysUpTime } from "../../snmp/system-group.ts";
import type { Value } from "../../snmp/value.ts";
import { responseData, transactionNumber } from "../../umc1000/protocol/command.ts";
import { startAgent, type Agent, type AgentOptions } from "../agent.ts";
import { Refusal, treeOf, type Branch, type ObjectTree } from "../object-tree.ts";
import { firstAbove, Rows } from "../rows.ts";
import { commandKey, type Block, type Entry, type Outcome, type Recording } from "./recording.ts";

const MAX_OPEN = 64;

export function startReplay(recording: Recording, options: AgentOptions = {}): Promise<Agent> {
  return startAgent(replayTree(recording, options.clock ?? systemClock), options);
}

function replayTree({ blocks }: Recording, clock: Clock): ObjectTree {
  const startedAt = clock.now();
  const aged = (oid: Oid, value: Value): Value =>
    oid === sysUpTime && value.type === "timeTicks"
      ? { ...value, value: (value.value + Math.floor((clock.now() - startedAt) / 10)) % 2 ** 32 }
      : value;
  const commands = blocks.filter(({ kind }) => kind === "command");
  const objects = blocks.filter(({ kind }) => kind !== "command");
  const tree = treeOf([...objects.map(objectBranch), ...commandBranches(commands)]);
  const whole = [...objects.filter(({ kind }) => kind === "all"), responseData].map(({ oid }) => oid);
  const ancestors = new Set(whole.flatMap(lineageOf));
  const wholeOids = new Set(whole);

  return {
    get(oid) {
      const value = tree.get(oid);
      if (value.type === "noSuchObject") throw new Refusal("genErr");
      return aged(oid, value);
    },
    next(oid) {
      if (!ancestors.has(oid) && !lineageOf(oid).some((above) => wholeOids.has(above))) throw new Refusal("genErr");
      const next = tree.next(oid);
      return next && { oid: next.oid, value: aged(next.oid, next.value) };
    },
    set: (varbinds) => tree.set(varbinds),
  };
}

/** The OID, and each one above it. */
function lineageOf(oid: Oid): Oid[] {
  return arcsOf(oid).map((_, at, arcs) => arcs.slice(0, at + 1).join("."));
}

function valueOf(outcome: Outcome): Value | undefined {
  if (outcome.type === "refused") throw new Refusal(outcome.status);
  return outcome.type === "absent" ? undefined : outcome;
}

function objectBranch({ kind, oid, entries }: Block): Branch {
  const rows = new Rows<Entry>(({ index }) => index);
  rows.all = entries;
  const unlisted: Outcome = kind === "all" ? { type: "absent" } : { type: "refused", status: "genErr" };
  const next: Branch["next"] = (after) => {
    const entry = rows.after(after);
    const value = entry && valueOf(entry.outcome);
    return value && { index: entry.index, value };
  };
  return {
    oid,
    get: (index) => valueOf(rows.get(index)?.outcome ?? unlisted),
    next: kind === "all" ? next : undefined,
  };
}

function commandBranches(commands: Block[]): Branch[] {
  const responses = new Map(commands.map(({ oid, entries }) => [oid, entries]));
  const open = new Map<number, Entry[]>();
  let lastId = 0;
  const begin: Branch["get"] = (index) => {
    const entries = responses.get(commandKey(childOf(transactionNumber.oid, index)));
    if (!entries) throw new Refusal("genErr");
    if (entries[0]?.index[0] === 0) return valueOf(entries[0].outcome);
    open.set(++lastId, entries);
    open.delete(lastId - MAX_OPEN);
    return { type: "integer", value: lastId };
  };
  const next: Branch["next"] = ([id = 0, ...after]) => {
    const entries = open.get(id) ?? [];
    const entry = entries[firstAbove(entries, ({ index }) => index, after)];
    const value = entry && valueOf(entry.outcome);
    return value && { index: [id, ...entry.index], value };
  };
  return [
    { oid: transactionNumber.oid, get: begin },
    { oid: responseData.oid, get: () => undefined, next },
  ];
}
