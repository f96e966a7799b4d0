import { softwareActivation } from "../../../src/umc1000/protocol/commands/cards.ts";
import { until } from "../../support/until.ts";
import { startNetwork } from "../reads/fleet/network.ts";

export const [OLD, NEW] = ["9.0.2", "9.1.11"];
export const ROLLOUT = `id actor reason version state message
  steps { totalCount nodes { systemName location { label } state message operation { kind outcome actor reason } } }`;
const PAYLOAD = `rollout { ${ROLLOUT} } userErrors { code field message }`;

/** A card is written as "elm 2-1-4". */
export function idOf(card) {
  const [system, label] = card.split(" ");
  return Buffer.from(`Plugin:${label}@${system}`).toString("base64url");
}

export function placeOf(card) {
  const [terminal, shelf, slot] = card.split(" ")[1].split("-").map(Number);
  return { terminal, shelf, slot };
}

export const stepsOf = ({ steps }) =>
  steps.nodes.map(({ systemName, location, state }) => `${systemName} ${location.label} ${state}`);

/** The cards that have been activated, once for each time, in each system's order. */
export const activationsIn = (simulators) =>
  Object.entries(simulators).flatMap(([name, { changes }]) =>
    changes
      .filter(({ command }) => command === softwareActivation)
      .map(({ argument: { terminal, shelf, slot } }) => `${name} ${terminal}-${shelf}-${slot}`),
  );

/** The rollouts' fields, as one caller asks them of one gateway. */
export function rolloutsAt(gateway, token = undefined) {
  const ask = (cards, input = {}) =>
    gateway.query(`mutation ($input: StartRolloutInput!) { startRollout(input: $input) { ${PAYLOAD} } }`, {
      variables: { input: { idempotencyKey: "key", version: NEW, cards: cards.map(idOf), ...input } },
      token,
    });
  const control = (action, { id }) =>
    gateway.query(`mutation { result: ${action}Rollout(id: "${id}") { ${PAYLOAD} } }`, { token });
  function rolloutIn({ data, errors }) {
    const [{ rollout, userErrors }] = Object.values(data);
    expect([errors, userErrors]).toEqual([undefined, []]);
    return rollout;
  }
  return {
    ask,
    control,
    start: async (cards, input = {}) => rolloutIn(await ask(cards, input)),
    order: async (action, rollout) => rolloutIn(await control(action, rollout)),
    find: async ({ id }) =>
      (await gateway.data(`{ node(id: "${id}") { ... on Rollout { ${ROLLOUT} } } }`, { token })).node,
  };
}

/**
 * Moves a gateway's clock on a second at a time, but never while it waits for a device or its database. Locks in
 * Redis go by that clock too, so with `holdsLocks` it also stands still during a change.
 */
export function driving({ gateway, clock }, { holdsLocks = false } = {}) {
  const { database, history } = gateway.services.store;
  const isIdle = () =>
    !(holdsLocks && gateway.backend.pipeline.underWay.size > 0) &&
    database.underWay.size === 0 &&
    [...gateway.fleet.devices.values()].every(({ connection }) => !connection.queue.busy);
  const runUntil = (condition, stepMs = 1000) =>
    until(async () => {
      await until(isIdle);
      return (await condition()) || void (isIdle() && clock.advance(stepMs));
    });
  const stored = ({ id }) => history.rollouts.get(Buffer.from(id, "base64url").toString().split(":")[1]);
  return {
    isIdle,
    runUntil,
    runFor(seconds, stepMs = 1000) {
      const end = clock.now() + seconds * 1000;
      return runUntil(() => clock.now() >= end, stepMs);
    },
    /** Until it has this state, and no step is under way. */
    runTo: (rollout, state, stepMs = 1000) =>
      runUntil(async () => {
        const found = await stored(rollout);
        return found.state === state && found.holds.length === 0;
      }, stepMs),
  };
}

/** Writable systems whose cards take two seconds to restart. */
export async function startRolling({ names = ["ash", "elm"], system = {}, token = undefined, ...settings } = {}) {
  const rig = await startNetwork(names, { ...system, device: { writable: true, ...system.device } }, settings);
  for (const simulator of Object.values(rig.simulators)) simulator.system.upgradeMs = 2000;
  return {
    ...rig,
    ...rolloutsAt(rig, token),
    ...driving(rig),
    card: (card) => rig.simulators[card.split(" ")[0]].system.plugin(placeOf(card)),
    activations: () => activationsIn(rig.simulators),
  };
}

/** Ten cards that every seed has, none of them the active one of a pair, in the order in which they run. */
export const tenCardsOf = (name) =>
  ["5-1-2", "5-1-4", "6-1-24", "4-1-4", "6-1-5", "2-1-2", "2-1-4", "3-1-6", "1-1-24", "1-1-11"].map(
    (label) => `${name} ${label}`,
  );
