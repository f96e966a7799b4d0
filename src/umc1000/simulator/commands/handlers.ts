import { agentCommands } from "./agent.ts";
import { cardCommands } from "./cards.ts";
import { circuitCommands } from "./circuits.ts";
import { counterCommands } from "./counters.ts";
import type { Handler } from "./handler.ts";
import { lineCommands } from "./lines.ts";
import { protectionCommands } from "./protection.ts";
import { tableCommands } from "./tables.ts";
import { trafficCommands } from "./traffic.ts";

export const handlers: readonly Handler[] = [
  ...tableCommands,
  ...agentCommands,
  ...cardCommands,
  ...circuitCommands,
  ...counterCommands,
  ...lineCommands,
  ...protectionCommands,
  ...trafficCommands,
];
