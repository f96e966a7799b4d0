import type { Verdict } from "../../changes/change.ts";
import { WITHHELD } from "../../changes/set-request.ts";
import { uptimeSample } from "../../fleet/identity.ts";
import { childOf } from "../../snmp/oid.ts";
import { EVERY_TOPIC } from "../../store/coordinator.ts";
import type { Operation } from "../../store/operation-log.ts";
import { assumptions } from "../protocol/assumptions.ts";
import { decode } from "../protocol/codec.ts";
import { transactionNumber, type ArgumentOf, type RecordOf } from "../protocol/command.ts";
import * as commands from "../protocol/commands/agent.ts";
import { defineChange } from "./define-change.ts";
import { requireTerminal } from "./preconditions.ts";
import { commandRequest, resultOf } from "./requests.ts";

/** Judges a `resultByte`. */
export const succeeded = ([reply]: { result: number }[]): Verdict => resultOf(reply?.result, 1);

export const clearAgentCache = defineChange<object>({
  kind: "clearAgentCache",
  summary: () => "Clear the agent's cache",
  role: "operator",
  // Whoever doubts the agent's copies has reason to doubt ours, which came from them.
  plan: (system) => ({ request: commandRequest(system, commands.clearCache, {}, succeeded), drops: [EVERY_TOPIC] }),
});

export const rebootAgent = defineChange<object>({
  kind: "rebootAgent",
  summary: () => "Reboot the agent",
  role: "admin",
  async plan(system) {
    const since = await uptimeSample(system);
    return {
      request: commandRequest(system, commands.rebootAgent, {}),
      awaits: since ? { type: "restart", since } : undefined,
    };
  },
});

export const activateAco = defineChange<ArgumentOf<typeof commands.activateAco>>({
  kind: "activateAco",
  summary: ({ type }) => `Activate the ${type.toLowerCase()} alarm cut-off`,
  role: "operator",
  plan: (system, input) => ({
    request: commandRequest(system, commands.activateAco, input, succeeded),
    drops: [EVERY_TOPIC],
  }),
});

export const sendInternalMessage = defineChange<ArgumentOf<typeof commands.internalMessage>>({
  kind: "sendInternalMessage",
  summary: ({ terminal }) => `Send an internal message to terminal ${terminal}`,
  role: "admin",
  async plan(system, input) {
    const request = commandRequest(system, commands.internalMessage, input, ([reply]) =>
      resultOf(reply?.errorCode, assumptions.resultOk),
    );
    await requireTerminal(system, input.terminal);
    return { request, drops: [EVERY_TOPIC] };
  },
});

export type InternalReply = RecordOf<typeof commands.internalMessage>;

/** With any other outcome, the reply was not understood. */
export function internalReplyOf({ kind, outcome }: Operation, [record]: readonly string[]): InternalReply | null {
  if (kind !== sendInternalMessage.kind || !record || (outcome !== "APPLIED" && outcome !== "FAILED")) return null;
  return decode(commands.internalMessage.record, Buffer.from(record, "hex"));
}

/** All but admins see only that an internal message was sent. */
export const redactedRequests = {
  [sendInternalMessage.kind]: [{ oid: childOf(transactionNumber.oid, [commands.internalMessage.id]), value: WITHHELD }],
};
