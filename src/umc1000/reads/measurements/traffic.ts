import type { Planner } from "../../../fleet/device-view.ts";
import { byteOrderOf } from "../../protocol/byte-order.ts";
import type { RecordOf } from "../../protocol/command.ts";
import { ALL_TERMINALS, getTraffic } from "../../protocol/commands/measurements.ts";
import { runCommand } from "../../protocol/transaction.ts";
import type { Terminal } from "../terminals.ts";
import { commandResource, withinReach } from "./commands.ts";

export type Traffic = RecordOf<typeof getTraffic>;

const traffic = commandResource<number, Traffic[]>(
  { id: (terminal) => `traffic/${terminal}`, topic: () => "traffic" },
  async (agent, terminal) => runCommand(agent, getTraffic, { terminal }, await byteOrderOf(agent)),
);

const planner: Planner<number, Traffic> = {
  id: String,
  async plan(system, terminals) {
    const lacking = terminals.filter((terminal) => !system.peek(traffic, terminal));
    const all =
      lacking.length > 1 ? await system.read(traffic, ALL_TERMINALS) : system.peek(traffic, ALL_TERMINALS)?.value;
    const read = async (terminal: number): Promise<Traffic> => {
      const own = (rows?: Traffic[]): Traffic | undefined => rows?.find((row) => row.terminal === terminal);
      const found = own(all) ?? own(await system.read(traffic, terminal));
      if (!found) throw system.error("BAD_DEVICE_DATA", `The agent gave no traffic for terminal ${terminal}`);
      return found;
    };
    return Promise.all(terminals.map((terminal) => read(terminal).catch((error: Error) => error)));
  },
};

export function trafficOf(place: Terminal): Promise<Traffic> {
  return withinReach(place, () => place.system.plan(planner, place.terminal));
}
