// Serves a recording. What it does not hold is refused with genErr, since "there is none" would be a guess.
import { systemClock, type Clock } from "../../clock.ts";
import { arcsOf, type Oid } from "../../snmp/oid.ts";
import { sysUpTime } from "../../snmp/system-group.ts";
import type { Value } from "../../snmp/value.ts";
import { startAgent, type Agent, type AgentOptions } from "../agent.ts";
import { Refusal, treeOf, type Branch, type ObjectTree } from "../object-tree.ts";
import { Rows } from "../rows.ts";
import type { Block, Entry, Outcome, RecordedCommands, Recording } from "./recording.ts";

export function startReplay(
  recording: Recording,
  served: RecordedCommands,
  options: AgentOptions = {},
): Promise<Agent> {
  return startAgent(replayTree(recording, served, options.clock ?? systemClock), options);
}

function replayTree({ blocks }: Recording, served: RecordedCommands, clock: Clock): ObjectTree {
  const startedAt = clock.now();
  const aged = (oid: Oid, value: Value): Value =>
    oid === sysUpTime && value.type === "timeTicks"
      ? { ...value, value: (value.value + Math.floor((clock.now() - startedAt) / 10)) % 2 ** 32 }
      : value;
  const commands = blocks.filter(({ kind }) => kind === "command");
  const objects = blocks.filter(({ kind }) => kind !== "command");
  const tree = treeOf([...objects.map(objectBranch), ...served.branches(commands)]);
  const whole = [...objects.filter(({ kind }) => kind === "all").map(({ oid }) => oid), served.responses];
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

export function valueOf(outcome: Outcome): Value | undefined {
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
