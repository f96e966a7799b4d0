import { startRig } from "../../../support/rig.ts";

export const FRESH = { headers: { "cache-control": "max-age=0" } };

export const auth = {
  tokens: [
    { name: "noc", token: "noc-token", role: "operator" },
    { name: "partner", token: "partner-token", role: "operator", devices: ["elm"] },
    { name: "wall", token: "wall-token", role: "viewer" },
    { name: "root", token: "root-token", role: "admin" },
  ],
};

/** Systems with these names, each with a seed of its own. */
export async function startNetwork(names = ["ash", "elm", "oak"], system = {}, settings = {}) {
  const systems = Object.fromEntries(names.map((name, at) => [name, { seed: at + 1, ...system }]));
  const rig = await startRig({ systems, ...settings });
  const counts = () => names.map((name) => rig.simulators[name].agent.count);
  return {
    ...rig,
    /** What the work gives, and how many requests reached each agent meanwhile. */
    async countingEach(work) {
      const before = counts();
      const result = await work();
      return { result, roundTrips: counts().map((count, at) => count - before[at]) };
    },
  };
}

export const numbered = (count) => Array.from({ length: count }, (_, at) => `s${String(at).padStart(3, "0")}`);
