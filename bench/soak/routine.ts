// What an operator does meanwhile.
import { setTimeout } from "node:timers/promises";

/** Each reload adds or takes away a device, and changes a limit. */
export function reloadOften({ gateway, counts, loop, wrong }, settings, spare) {
  return loop(5000, async () => {
    const hasSpare = ++counts.reloads % 2 === 1;
    const devices = hasSpare ? [...settings.devices, spare] : settings.devices;
    await gateway.reload({ ...settings, devices, limits: { depth: hasSpare ? 16 : 15 } });
    const { data } = JSON.parse(await gateway.ask(`{ system(name: "spare") { name } }`));
    if ((data.system !== null) !== hasSpare) wrong("the devices after a reload");
  });
}

const START = `mutation ($input: StartRolloutInput!) { startRollout(input: $input) { rollout { id } userErrors { message } } }`;
const ENDED = ["FINISHED", "CANCELLED"];

/** Rolls one version out, and then the other. A system's own alarms can halt a rollout, which is then cancelled. */
export async function rollOutOften({ agents, gateway, counts, loop, wrong }, systems) {
  const ask = async (query, variables = undefined) => JSON.parse(await gateway.ask(query, { variables })).data;
  const cards = Array.from({ length: systems }, (_, at) => [2, 3, 4].map((terminal) => `Plugin:${terminal}-1-5@s${at}`))
    .flat()
    .map((id) => Buffer.from(id).toString("base64url"));
  let mayHaveBeenSent = 0;
  await loop(5000, async () => {
    const version = ++counts.rollouts % 2 ? "9.1.11" : "9.0.2";
    const input = { idempotencyKey: `rollout-${counts.rollouts}`, version, cards, soakSeconds: 1 };
    const { rollout, userErrors } = (await ask(START, { input })).startRollout;
    if (!rollout) return wrong(userErrors[0].message);
    const look = async () =>
      (
        await ask(
          `{ node(id: "${rollout.id}") { ... on Rollout { state steps { nodes { state operation { outcome } } } } } }`,
        )
      ).node;
    let now = await look();
    while (!ENDED.includes(now.state) || now.steps.nodes.some(({ state }) => state === "RUNNING")) {
      if (now.state === "HALTED") await ask(`mutation { cancelRollout(id: "${rollout.id}") { rollout { id } } }`);
      now = await setTimeout(500).then(look);
    }
    const outcomes = now.steps.nodes.flatMap(({ operation }) => operation?.outcome ?? []);
    counts.steps += outcomes.filter((outcome) => outcome === "APPLIED").length;
    mayHaveBeenSent += outcomes.filter((outcome) => outcome !== "FAILED").length;
    const sent = await agents("activations");
    if (sent < counts.steps || sent > mayHaveBeenSent) wrong(`${sent} activations for ${mayHaveBeenSent} steps`);
  });
}
