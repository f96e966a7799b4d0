import { GatewayError } from "../../errors.ts";
import type { Link } from "../../snmp/link.ts";
import { readObjects, type Remote } from "../../snmp/objects.ts";
import { terminalStatuses } from "./codes.ts";
import { terminalStatus } from "./tables.ts";

const remotes = new Map<number, Remote>();

/** For `Instance.from`. Each terminal has one, so that a read asks for its status once. */
export function remoteTerminal(terminal: number): Remote {
  let remote = remotes.get(terminal);
  if (!remote) remotes.set(terminal, (remote = { whyOutOfReach: (link) => whyOutOfReach(link, terminal) }));
  return remote;
}

/** Null while the agent can reach the terminal, or has never known it. */
async function whyOutOfReach(link: Link, terminal: number): Promise<GatewayError | null> {
  const [status] = await readObjects(link, [{ object: terminalStatus, index: [terminal] }]);
  if (status instanceof GatewayError) return status;
  if (status !== terminalStatuses.UNREACHABLE) return null;
  const message = `Terminal ${terminal} is unreachable, so its equipment cannot be read`;
  return new GatewayError("DEVICE_UNREACHABLE", message, { terminals: [terminal] });
}
