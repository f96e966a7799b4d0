// The two ways to change a device: a command, and a SET.
import { GatewayError, hasCode, orError } from "../../errors.ts";
import { statusOf } from "../../snmp/message.ts";
import { arcsOf, MAX_OID_LENGTH } from "../../snmp/oid.ts";
import type { Value, Varbind } from "../../snmp/value.ts";
import { commandOid, type Command } from "../protocol/command.ts";
import { splitFragment } from "../protocol/fragment.ts";
import { instanceOf } from "../protocol/object.ts";
import { restrictedAccess, restrictedAccessCodes } from "../protocol/objects/system.ts";
import { recordsOf, sendCommand } from "../protocol/transaction.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { Refusal, type ChangeRequest, type Verdict } from "../../changes/change.ts";

export const WITHHELD = "(withheld)";

/** `judge` reads a documented reply. Without it, an answer shows only that the command ran. */
export function commandRequest<A, R>(
  system: DeviceView,
  command: Command<"change", A, R>,
  argument: NoInfer<A>,
  judge?: (records: NoInfer<R>[]) => Verdict,
): ChangeRequest {
  return {
    varbinds: [{ oid: commandOid(command, argument, system.config.commandTimeoutSeconds) }],
    async send(agent) {
      let fragments: Buffer[];
      try {
        fragments = await sendCommand(agent, command, argument);
      } catch (error) {
        if (isAgentsRefusal(error)) return { outcome: "FAILED", message: error.message };
        throw error;
      }
      // A restart looks just like this.
      if (fragments.length === 0) return { outcome: "UNKNOWN", message: "The agent ended the command with no reply" };
      const records = orError(() => fragments.flatMap(splitFragment));
      const response = (Array.isArray(records) ? records : fragments).map((bytes) => bytes.toString("hex"));
      const verdict = judge ? orError(() => judge(recordsOf(command, fragments))) : ({ outcome: "ACCEPTED" } as const);
      if (verdict instanceof GatewayError) return { outcome: "UNKNOWN", message: verdict.message, response };
      return { ...verdict, response };
    },
  };
}

function isAgentsRefusal(error: unknown): error is GatewayError {
  return hasCode(error, "NOT_SUPPORTED") || (hasCode(error, "DEVICE_ERROR") && error.details.status !== undefined);
}

/** For a reply that is one number, of which one value means success. */
export function resultOf(result: number | undefined, success: number): Verdict {
  if (result === success) return { outcome: "APPLIED" };
  return { outcome: "FAILED", message: `The device answered with result ${result}` };
}

export interface Setting extends Varbind {
  /** Its value is a credential. */
  secret?: boolean;
}

/** All in one PDU, which an agent takes whole or not at all. */
export function setRequest(settings: readonly Setting[]): ChangeRequest {
  if (settings.length === 0) throw new Refusal("INVALID", "Give at least one thing to change");
  if (settings.some(({ oid }) => arcsOf(oid).length > MAX_OID_LENGTH)) {
    throw new Refusal("INVALID", "The index is too long for SNMP to carry", "index");
  }
  return {
    varbinds: settings.map(({ oid, value, secret }) => ({ oid, value: secret ? WITHHELD : shown(value) })),
    async send({ link, timeoutSeconds }) {
      const varbinds = settings.map(({ oid, value }) => ({ oid, value }));
      const reply = await link.exchange({ type: "set", varbinds }, { extraWaitMs: timeoutSeconds * 1000 });
      const status = statusOf(reply);
      if (status === "noError") return { outcome: "APPLIED" };
      const which = reply.index > 0 && settings.length > 1 ? `, at value ${reply.index} of the request` : "";
      const message = `The agent refused the change (${status}${which})`;
      // Here the agent says that part of the change has stuck.
      return { outcome: status === "undoFailed" ? "UNKNOWN" : "FAILED", message };
    },
  };
}

/** A UMC1000 takes a service-affecting SET only between these two, and the MIB does not say which SETs those are. */
export function bracketed(settings: readonly Setting[]): Setting[] {
  const { oid } = instanceOf(restrictedAccess);
  const { enable, disable } = restrictedAccessCodes;
  const access = (code: number): Setting => ({ oid, value: restrictedAccess.encode(code) });
  return settings.length === 0 ? [] : [access(enable), ...settings, access(disable)];
}

function shown(value: Value): string | undefined {
  if (!("value" in value)) return undefined;
  return Buffer.isBuffer(value.value) ? value.value.toString("hex") : String(value.value);
}
