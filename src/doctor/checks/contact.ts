// Whether the agent answers at all. Only the configured credentials are ever sent.
import type { DeviceConfig } from "../../config/device.ts";
import { asValue, type GatewayError } from "../../errors.ts";
import { ping, type ConnectionServices } from "../../fleet/device-connection.ts";
import { refusal, Silence } from "../../snmp/link.ts";
import { statusOf } from "../../snmp/message.ts";
import { withReader } from "../device-reader.ts";
import { note, ok, problem, untested, type Finding } from "../report.ts";

/** Undefined when the agent answers. */
async function failureOf(config: DeviceConfig, services: ConnectionServices): Promise<GatewayError | undefined> {
  try {
    const reply = await withReader(config, services, ({ agent }) => ping(agent.link));
    return ["noError", "noSuchName"].includes(statusOf(reply)) ? undefined : refusal(reply);
  } catch (error) {
    return asValue(error);
  }
}

/** With a problem among these, nothing else can be checked. */
export async function checkContact(config: DeviceConfig, services: ConnectionServices): Promise<Finding[]> {
  const { version, host, port } = config;
  const reached = { check: "reachability", ...ok(`The agent at ${host}, port ${port}, answers`) };
  const accepted = { check: "credentials", ...ok(`It takes the ${version === "3" ? "user and keys" : "community"}`) };
  const failure = await failureOf(config, services);
  if (!failure) {
    const spoken = { check: "version", ...ok(`It speaks SNMPv${version}`) };
    return [reached, spoken, accepted, ...(await checkWriteCommunity(config, services))];
  }
  if (failure.code === "DEVICE_ERROR") {
    const advice = `Compare the device's ${version === "3" ? "v3 section" : "community"} with the agent's own settings`;
    return [reached, { check: "credentials", ...problem(failure.message, advice) }];
  }
  if (!(failure instanceof Silence)) {
    return [{ check: "reachability", ...problem(failure.message, "Check the device's host and port") }];
  }

  const other = version === "1" ? "2c" : "1";
  if (version !== "3" && !(await failureOf({ ...config, version: other }, services))) {
    const found = problem(`It is silent in SNMPv${version}, and answers in SNMPv${other}`, `Set version: ${other}`);
    return [reached, { check: "version", ...found }, accepted];
  }
  const way =
    "Check the host and port, the route, any firewall on UDP, and that the agent trusts this machine's address";
  if (version === "3") {
    const advice = `${way}. Check too that it speaks SNMPv3, and the privKey and context, which some drop in silence`;
    return [{ check: "reachability", ...problem(failure.message, advice) }];
  }
  const unknowable = "An agent ignores a wrong community, so from here that looks the same as no agent at all";
  const look = "Compare the community with the agent's own. A rising snmpInBadCommunityNames there proves it wrong";
  return [
    { check: "reachability", ...problem(`${failure.message}, in SNMPv1 or in SNMPv2c`, way) },
    { check: "credentials", ...untested(unknowable, look) },
  ];
}

async function checkWriteCommunity(config: DeviceConfig, services: ConnectionServices): Promise<Finding[]> {
  const { writable, writeCommunity } = config;
  if (!writable || !writeCommunity) return [];
  const verdict = (await failureOf({ ...config, community: writeCommunity }, services))
    ? note("A read with the write community fails. It is wrong, or may only write", "Compare it with the agent's own")
    : ok("It knows the write community. Only a change can show that it may write");
  return [{ check: "write-community", ...verdict }];
}
