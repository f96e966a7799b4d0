import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { atRest, LOOPBACK } from "../../events/polled.ts";
import { afterTest } from "../../support/clean-up.ts";
import { speakerOf, TEXTS, textsOf } from "../../support/events.ts";
import { subscribeBySse, subscribeByWebSocket } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { devicesWith, tokenOf } from "./reloading.ts";

const RELOADS = 100;
const noc = tokenOf("noc", "admin");
const FRESH = { token: "noc", headers: { "cache-control": "max-age=0" } };

/** Of those that the process opens from now on. */
function countUdpSockets() {
  const count = { open: 0 };
  const onSocket = ({ socket }) => (count.open++, socket.once("close", () => count.open--));
  subscribe("udp.socket", onSocket);
  afterTest(() => unsubscribe("udp.socket", onSocket));
  return count;
}

test("100 reloads under load lose no request, event or change, and leave no socket or timer", async () => {
  const small = { terminals: 2, shelves: 1 };
  const device = { pollSeconds: 30, collect: ["LINE_DAILY"], host: "localhost" };
  const rig = await startWritableRig({
    simulator: small,
    device,
    systems: { oak: { ...small, device } },
    traps: LOOPBACK,
    auth: { tokens: [noc] },
  });
  const sockets = countUdpSockets();
  const say = speakerOf(rig);
  const subscription = TEXTS.replace("after: $after", "after: $after, kinds: [SOFTWARE_MESSAGE]");
  const variables = { after: await rig.gateway.services.store.events.latest() };
  const subscribers = await Promise.all(
    [subscribeBySse, subscribeByWebSocket].map((to) => to(rig.url, subscription, { token: "noc", variables })),
  );
  const reloadFor = (round) =>
    rig.reload({
      ...devicesWith(rig, { elm: { trustMs: round }, oak: round % 2 ? null : { trustMs: round } }),
      auth: { tokens: [noc, tokenOf(`partner-${round}`)] },
      limits: { aliases: 100 + round },
    });
  const held = async () => {
    await rig.data("{ systems { nodes { terminals { number } } } }", FRESH);
    await atRest(rig.gateway);
    return { sockets: sockets.open, timers: rig.clock.pendingTimers };
  };
  await reloadFor(0);
  const before = await held();

  let [isLoaded, reads, changes] = [true, 0, 0];
  const keepDoing = async (work) => {
    while (isLoaded) await work();
  };
  const read = async () => {
    const { systems } = await rig.data("{ systems { nodes { terminals { number } } } }", FRESH);
    for (const { terminals } of systems.nodes) expect(terminals).toHaveLength(2);
    reads++;
  };
  const change = async () => {
    const input = { terminal: 2, name: `Name ${changes}`, idempotencyKey: `k${changes}` };
    expect((await mutate(rig, "updateTerminal", input, { token: "noc" })).operation.outcome).toBe("APPLIED");
    changes++;
  };
  const reloadAll = async () => {
    for (let round = 1; round <= RELOADS && isLoaded; round++) {
      const seen = reads;
      expect(await reloadFor(round)).toBe(true);
      await say(`${round}`);
      await until(() => reads > seen || !isLoaded);
    }
  };
  const load = [read, read, read, change].map(keepDoing);
  await Promise.all([...load, reloadAll()].map((work) => work.finally(() => (isLoaded = false))));

  const rounds = Array.from({ length: RELOADS }, (_, at) => `${at + 1}`);
  for (const subscriber of subscribers) expect(textsOf(await subscriber.got(RELOADS))).toEqual(rounds);
  expect([changes > 0, rig.simulator.changes.length]).toEqual([true, changes]);
  expect(rig.logs.filter(({ level }) => level >= 40)).toEqual([]);
  const after = await held();
  expect([before.sockets, after.sockets]).toEqual([2, 2]);
  // A subscriber or a look-up may have one going at either moment.
  expect(after.timers).toBeLessThanOrEqual(before.timers + 5);
});
