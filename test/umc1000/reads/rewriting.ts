import { decodeMessage, encodeMessage } from "../../../src/snmp/message.ts";

export const NO_SUCH_NAME = 2;
export const GEN_ERR = 5;
export const isCommand = (oid) => oid.startsWith("1.3.6.1.4.1.2067.1.1.2.5.1.");

/** Passes each of the agent's replies through `rewrite`, with the request that it answers. */
export function rewriting(agent, rewrite) {
  const send = agent.send.bind(agent);
  agent.send = (datagram, to) => {
    const message = decodeMessage(datagram);
    send(encodeMessage({ ...message, pdu: rewrite(message.pdu, agent.requests.at(-1)) }), to);
  };
}

/** Has the agent answer with this error status for the first name in a request that `refuses` picks. */
export function refusing(agent, status, refuses) {
  rewriting(agent, (reply, { oids, varbinds }) => {
    const index = oids.findIndex(refuses) + 1;
    return index > 0 ? { ...reply, status, index, varbinds } : reply;
  });
}
