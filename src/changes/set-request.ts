import { statusOf } from "../snmp/message.ts";
import { arcsOf, MAX_OID_LENGTH } from "../snmp/oid.ts";
import type { Value, Varbind } from "../snmp/value.ts";
import { Refusal, type ChangeRequest } from "./change.ts";

export const WITHHELD = "(withheld)";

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

function shown(value: Value): string | undefined {
  if (!("value" in value)) return undefined;
  return Buffer.isBuffer(value.value) ? value.value.toString("hex") : String(value.value);
}
