import type { Logger } from "pino";
import type { Link } from "./link.ts";

const DEFAULT_TIMEOUT_SECONDS = 10;

/** All that one piece of work needs to talk to a device. */
export interface Agent {
  link: Link;
  /** The agent's own time-out for a command. 0 is its default. */
  timeoutSeconds: number;
  /** The most rows that one walk may find. */
  maxRows: number;
  /** What a family has found out about the firmware. It is emptied when the agent restarts or is replaced. */
  learned: Map<string, unknown>;
  log: Logger;
}

/** How long the agent may work on one request. */
export function commandWaitMs(timeoutSeconds: number): number {
  return (timeoutSeconds || DEFAULT_TIMEOUT_SECONDS) * 1000;
}
