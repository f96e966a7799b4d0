// The two tests that start with a SET and answer by trap.
import { randomInt } from "node:crypto";
import { isIPv4 } from "node:net";
import { Refusal, type ChangeRequest } from "../../changes/change.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { ownAddressToward } from "../../snmp/socket.ts";
import { checkPort } from "../protocol/card-types.ts";
import { f5Loopback, loopIndex, loopRequest, MAX_DIAGNOSTIC_TRANSACTION } from "../protocol/objects/diagnostics.ts";
import { cardTypeOf } from "../reads/card-types.ts";
import { loopByteOrderOf } from "../reads/loop-results.ts";
import { pluginRowsOf } from "../reads/plugins.ts";
import { planSet, type Assignment } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import { invalid, requireTerminal } from "./preconditions.ts";

interface Requested {
  requester?: string | null;
}

/** At random, so that no other manager or gateway has it, and a result is hard to forge. */
function newTransaction(): number {
  return randomInt(1, MAX_DIAGNOSTIC_TRANSACTION);
}

async function requesterOf({ config }: DeviceView, { requester }: Requested): Promise<string> {
  const address = requester ?? (await ownAddressToward(config.host, config.port));
  if (address === undefined || !isIPv4(address)) throw invalid("requester", "must be an IPv4 address");
  return address;
}

/** The agent's answer to the SET shows only that the test has begun. */
function starting(assignments: Assignment<unknown>[]): ChangeRequest {
  const { request } = planSet(assignments);
  const message = "The test has started, and its result has not arrived. The result comes by trap, which can be lost";
  return {
    ...request,
    async send(agent) {
      const verdict = await request.send(agent);
      return verdict.outcome === "APPLIED" ? { outcome: "ACCEPTED", message } : verdict;
    },
  };
}

export const runF5Loopback = defineChange<Requested & { message: Buffer }>({
  kind: "runF5Loopback",
  summary: () => "Run an F5 loopback",
  // The message goes to a card as it is.
  role: "admin",
  async plan(system, input) {
    const { bytes } = f5Loopback.message;
    if (input.message.length !== bytes) throw invalid("message", `must have ${bytes} octets`);
    const transaction = newTransaction();
    const index = [transaction];
    const request = starting([
      { object: f5Loopback.transaction, index, value: transaction },
      { object: f5Loopback.requester, index, value: await requesterOf(system, input) },
      { object: f5Loopback.message, index, value: input.message },
    ]);
    return { request };
  },
});

// The MIB does not say how an icard maps to a slot, so all that can be checked is that the terminal has such a card.
export const runLoopDiagnostics = defineChange<
  Requested & Record<"terminal" | "icard" | "pluginType" | "port", number>
>({
  kind: "runLoopDiagnostics",
  summary: ({ terminal, icard, port }) =>
    `Run loop diagnostics on port ${port} of icard ${icard} in terminal ${terminal}`,
  role: "operator",
  async plan(system, input) {
    const { terminal, icard, pluginType, port } = input;
    const type = cardTypeOf(system, pluginType);
    if (!type?.can.includes("loopDiagnostics")) throw invalid("pluginType", "must be that of an ADSL card");
    checkPort(type, port);
    await requireTerminal(system, terminal);
    if (!(await pluginRowsOf({ system, terminal })).some((row) => row.type === pluginType)) {
      throw new Refusal("NOT_FOUND", `Terminal ${terminal} has no card of that type`, "pluginType");
    }
    const test = loopIndex(newTransaction(), await requesterOf(system, input));
    const value = { terminal, icard, pluginType, port: port - 1 };
    return {
      request: starting([{ object: loopRequest, index: test, value }]),
      awaits: { type: "loopTest", test },
      notes: { byteOrder: await loopByteOrderOf(system) },
    };
  },
});
