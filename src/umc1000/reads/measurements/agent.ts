// The commands that ask about the agent itself.
import type { DeviceView } from "../../../fleet/device-view.ts";
import { byteOrderOf } from "../../protocol/byte-order.ts";
import { getDatabaseDumpPort } from "../../protocol/commands/agent.ts";
import { readSequenceNumbers, type SequenceNumbers } from "../../protocol/read-sequence-numbers.ts";
import { runCommand } from "../../protocol/transaction.ts";
import { commandResource } from "./commands.ts";

const byName = { id: String, topic: String };

const numbers = commandResource(byName, readSequenceNumbers);
const ports = commandResource(byName, async (agent) =>
  runCommand(agent, getDatabaseDumpPort, {}, await byteOrderOf(agent)),
);

export async function sequenceNumbersOf(system: DeviceView): Promise<SequenceNumbers | undefined> {
  return (await system.read(numbers, "sequenceNumbers"))[0];
}

export async function databaseDumpPortOf(system: DeviceView): Promise<number> {
  const [{ port }] = (await system.read(ports, "databaseDumpPort")) as [{ port: number }];
  if (port > 0xffff) throw system.error("BAD_DEVICE_DATA", `The agent gave ${port}, which is not a port's number`);
  return port;
}
