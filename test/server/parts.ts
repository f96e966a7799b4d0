import { once } from "node:events";
import { request } from "node:http";
import { afterTest } from "../support/clean-up.ts";
import { startRig } from "../support/rig.ts";
import { until } from "../support/until.ts";

/** The answer that these parts add up to. Each increment must find its object there, and bring only new fields. */
export function mergeParts(parts) {
  const [{ data, errors = [] }, ...later] = structuredClone(parts);
  for (const increment of later.flatMap(({ incremental = [] }) => incremental)) {
    const object = increment.path.reduce((value, key) => value[key], data);
    for (const [key, value] of Object.entries(increment.data ?? {})) {
      expect(Object.keys(object)).not.toContain(key);
      Object.defineProperty(object, key, { value, enumerable: true, writable: true });
    }
    errors.push(...(increment.errors ?? []));
  }
  return { data, errors };
}

/** Posts a query, and collects the parts of its answer as they come. A whole answer is one part. */
export async function askInParts(url, query, { variables = undefined, headers = {} } = {}) {
  const all = { "content-type": "application/json", accept: "multipart/mixed, application/json", ...headers };
  const sent = request(url, { method: "POST", headers: all, agent: false }).on("error", () => {});
  afterTest(() => sent.destroy());
  const [response] = await once(sent.end(JSON.stringify({ query, variables })), "response");
  let text = "";
  response
    .setEncoding("utf8")
    .on("data", (more) => (text += more))
    .on("error", () => {});
  const box = {
    headers: response.headers,
    get ended() {
      return response.readableEnded;
    },
    get results() {
      const lines = `${text}${box.ended ? "\n" : ""}`.matchAll(/^(?:data: )?({.*})\r?\n/gm);
      return [...lines].map(([, json]) => JSON.parse(json));
    },
    stop: () => sent.destroy(),
  };
  return box;
}

export async function allParts(asking) {
  const box = await asking;
  await until(() => box.ended);
  return box.results;
}

/** The systems elm and oak. What oak is asked is answered only after `release`. */
export async function startWithSlowOak(settings = {}) {
  const rig = await startRig({ systems: { elm: {}, oak: { device: { timeoutMs: 1000 } } }, ...settings });
  const { agent } = rig.simulators.oak;
  let isAsked = false;
  agent.onSilence = undefined;
  agent.fault = () => ((isAsked = true), { delayMs: 1 });
  async function release() {
    await until(() => isAsked);
    agent.fault = undefined;
    rig.clock.advance(1);
  }
  return { ...rig, oak: rig.simulators.oak, release };
}
