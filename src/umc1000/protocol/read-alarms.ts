import { orError, type GatewayError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { childOf } from "../../snmp/oid.ts";
import { walk } from "../../snmp/walk.ts";
import { alarmDetails, occurrenceInIndex } from "./objects/alarms.ts";

export interface AlarmRow {
  terminal: number;
  /** What follows the terminal in the row's index, spelt as this agent spells it. */
  index: number[];
  /** The octets of `occurrence` in hex, which sorts by time. */
  occurrence: string;
  /** The octets of `alarmRecord`, in hex. */
  details: string;
}

/** Each terminal's standing alarms. An unreachable terminal has none here, which does not mean that they cleared. */
export async function readAlarms(agent: Agent, terminals: readonly number[]): Promise<(AlarmRow[] | GatewayError)[]> {
  const branches = terminals.map((terminal) => ({
    root: childOf(alarmDetails.oid, [terminal]),
    bytes: alarmDetails.bytes + 16,
  }));
  const refused = new Map<number, GatewayError>();
  const leaves = await walk(agent.link, branches, {
    maxRows: agent.maxRows,
    onRefused(at, error) {
      error.details.terminals = terminals.slice(at, at + 1);
      refused.set(at, error);
    },
  });
  return terminals.map(
    (terminal, at) =>
      refused.get(at) ??
      orError(() =>
        (leaves[at] ?? []).map(({ index, value }) => ({
          terminal,
          index,
          occurrence: occurrenceInIndex(index).toString("hex"),
          details: alarmDetails.decode(value).toString("hex"),
        })),
      ),
  );
}
