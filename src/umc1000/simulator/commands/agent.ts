// Commands 6, 7, 8 and 24.
import { activateAco, clearCache, internalMessage, rebootAgent } from "../../protocol/commands/agent.ts";
import { demandTerminal, DONE } from "./card-access.ts";
import { Declined, handle, type Handler } from "./handler.ts";

const UNKNOWN_MESSAGE_TYPE = 0xff;

export const agentCommands: Handler[] = [
  // This agent keeps no cache, so it is always clear.
  handle(clearCache, () => [{ result: 1 }]),
  // The restart waits for the answer to go out, so the simulator sees to it.
  handle(rebootAgent, () => DONE),
  handle(activateAco, (system) => {
    system.aco();
    return [{ result: 1 }];
  }),
  handle(internalMessage, (system, { terminal, messageType, payload }) => {
    demandTerminal(system, terminal);
    if (messageType === UNKNOWN_MESSAGE_TYPE) throw new Declined([Buffer.from([5])]);
    return [{ errorCode: 0, payload: Buffer.from([messageType, ...payload]) }];
  }),
];
