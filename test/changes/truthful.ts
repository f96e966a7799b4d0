import { SILENCE_MS } from "../support/rig.ts";

const TRANSACTIONS = "1.3.6.1.4.1.2067.1.1.2.5.1.1.3.";

/** The mutations that send a command. The others send a SET, which runs on arrival on any firmware. */
export const commands = [
  "activateSoftware",
  "resetPlugin",
  "switchProtection",
  "deleteEquipment",
  "clearAtmStatistics",
  "clearPmAttributes",
  "clearPmBins",
  "setChannelAttributes",
  "deleteChannelAttributes",
  "rollOverCircuit",
  "clearAgentCache",
  "rebootAgent",
  "activateAco",
  "sendInternalMessage",
];

/** Judges by what reached the agent and what it did, whatever the gateway believes. */
export function expectTruthful(simulator, clock, operation, scenario) {
  const { agent } = simulator;
  // Whatever was delayed arrives now.
  clock.advance(10 * SILENCE_MS);
  const opened = simulator.transactions.filter(({ effect }) => effect === "change");
  const isChange = ({ type, oids: [oid] }) =>
    type === "set" || (type === "get" && oid.startsWith(TRANSACTIONS) && oid === operation.request[0].oid);
  const isFirstFragment = ({ oids: [oid] }) => opened.some(({ id }) => oid.endsWith(`.5.2.1.3.${id}.0`));
  const happened = simulator.changes.length > 0;
  const allowed = { APPLIED: happened, ACCEPTED: happened, FAILED: !happened, UNKNOWN: true };
  expect({
    scenario,
    sentAgain: agent.requests.filter(isChange).length > 1,
    // A restart gives transaction numbers out anew.
    startedAgain: operation.kind !== "rebootAgent" && agent.requests.filter(isFirstFragment).length > 1,
    outcome: allowed[operation.outcome] ? "true" : operation.outcome,
  }).toEqual({ scenario, sentAgain: false, startedAgain: false, outcome: "true" });
}
