import { startRig } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";

export const POLL_MS = 30_000;
export const EMPTY_SLOT = { terminal: 2, shelf: 1, slot: 15 };
export const LOOPBACK = { host: "127.0.0.1", port: 0 };

const fields = `kind: __typename
  ... on AlarmRaised { alarm { userText } } ... on AlarmCleared { alarm { userText } }
  ... on PassingAlarm { alarm { userText } }
  ... on PluginInserted { location { label } } ... on PluginRemoved { location { label } }
  ... on ShelfAdded { location { label } } ... on ShelfRemoved { location { label } }
  ... on SpanAdded { span { near { location { label } } } } ... on SpanRemoved { span { near { location { label } } } }
  ... on TerminalStatusChanged { terminal { number } to }
  ... on ProvisioningChanged { table } ... on SoftwareMessage { text }
  ... on ThresholdCrossed { number } ... on AutonomousEvent { number } ... on EventsMissed { of count }`;

const words = (value) => (typeof value === "object" ? Object.values(value ?? {}).flatMap(words) : [value]);

/** Resolves when no poll is under way. */
export function atRest(gateway) {
  return until(() => [...gateway.pollers.byDevice.values()].every((poller) => !poller.busy));
}

/** A rig whose system is polled, and a subscriber to all of its events. `news()` gives each new one as a line. */
export async function startPolled({ traps = false, device = {}, ...system } = {}, settings = {}) {
  const systems = { elm: { ...system, device: { pollSeconds: traps ? 0 : POLL_MS / 1000, ...device } } };
  const rig = await startRig({ systems, ...(traps && { traps: LOOPBACK }), ...settings });
  const { services, traps: intake, trapPort } = rig.gateway;
  if (traps) rig.simulator.trapTarget = { ...LOOPBACK, port: trapPort };
  const log = services.store.events;
  const start = await log.latest();
  const subscriber = await subscribeBySse(rig.url, `subscription { events { ${fields} } }`);
  let told = 0;
  const news = async () => {
    await atRest(rig.gateway);
    await log.outbox?.draining;
    const events = await subscriber.got((await log.read(start, 10_000)).length);
    expect(subscriber.errors).toEqual([]);
    return events.slice(told, (told = events.length)).map((event) => words(event).join(" "));
  };
  const after = (ms) => (rig.clock.advance(ms), news());
  return {
    ...rig,
    start,
    news,
    after,
    poll: () => after(POLL_MS),
    /** Waits until this many traps have been taken in. */
    trapped: (count = rig.system.log.trapsSent) => until(() => intake.counts.accepted >= count),
    raise: (userText, terminal = 3) => rig.system.raiseAlarm({ location: { terminal }, severity: "MINOR", userText }),
  };
}
