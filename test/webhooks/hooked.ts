import { speakerOf } from "../support/events.ts";
import { startRig } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { startReceiver, subscriptionFile } from "./receiver.ts";

/** One webhook's series, by what follows `webhook_` in their names. */
export async function metricsOf({ url }, name = "tickets", headers = {}) {
  const text = await (await fetch(new URL("/metrics", url), { headers })).text();
  const series = text.matchAll(new RegExp(`^umc_gateway_webhook_(\\w+)\\{webhook="${name}"\\} (\\S+)$`, "gm"));
  return Object.fromEntries([...series].map(([, key, value]) => [key, Number(value)]));
}

/** What a test does with a gateway that has webhooks. */
export function hooksOf(rig) {
  const { gateway, clock } = rig;
  const places = gateway.services.store.history.webhooks;
  const status = async (name = "tickets") => (await places.statuses([name]))[0];
  const speak = speakerOf(rig);
  return {
    places,
    status,
    /** Each is a millisecond after the one before, so that its key is free even on a gateway that counts afresh. */
    say: (text, more = {}) => (clock.advance(2), speak(text, more)),
    failed: (count, name = "tickets") => until(async () => (await status(name)).failures >= count),
    caughtUp: (name = "tickets") => until(async () => (await status(name)).backlog === 0),
    passTimeUntil: (condition, stepMs = 1000) => until(async () => (await condition()) || void clock.advance(stepMs)),
    reloadWebhooks: async (webhooks) => expect(await rig.reload({ webhooks })).toBe(true),
  };
}

/** A rig with one webhook, and its receiver. `subscription` is the file's text. */
export async function startHooked({ subscription = undefined, ...keys } = {}, settings = {}) {
  const receiver = await startReceiver();
  const webhook = { ...receiver.webhook, ...keys, subscription: subscription && subscriptionFile(subscription) };
  const systems = { elm: { terminals: 2, shelves: 1 } };
  const rig = await startRig({ systems, ...settings, webhooks: [webhook, ...(settings.webhooks ?? [])] });
  return { ...rig, ...hooksOf(rig), receiver, webhook };
}
