// The two ways to change a UMC1000: a command, and a SET under restricted access.
import type { ChangeRequest, Verdict } from "../../changes/change.ts";
import type { Setting } from "../../changes/set-request.ts";
import { GatewayError, hasCode, orError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { instanceOf } from "../../snmp/objects.ts";
import { commandOid, type Command } from "../protocol/command.ts";
import { splitFragment } from "../protocol/fragment.ts";
import { restrictedAccess, restrictedAccessCodes } from "../protocol/objects/system.ts";
import { recordsOf, sendCommand } from "../protocol/transaction.ts";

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

/** A UMC1000 takes a service-affecting SET only between these two, and the MIB does not say which SETs those are. */
export function bracketed(settings: readonly Setting[]): Setting[] {
  const { oid } = instanceOf(restrictedAccess);
  const { enable, disable } = restrictedAccessCodes;
  const access = (code: number): Setting => ({ oid, value: restrictedAccess.encode(code) });
  return settings.length === 0 ? [] : [access(enable), ...settings, access(disable)];
}
