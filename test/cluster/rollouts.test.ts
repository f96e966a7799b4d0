import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { describeWithRedis } from "../support/redis.ts";
import { until } from "../support/until.ts";
import {
  activationsIn,
  driving,
  NEW,
  OLD,
  placeOf,
  rolloutsAt,
  stepsOf,
  tenCardsOf,
} from "../umc1000/rollouts/rolling.ts";
import { lapse, skippingClock, startCluster } from "./cluster.ts";

const NAMES = ["ash", "elm", "oak", "yew"];
const CARDS = NAMES.flatMap(tenCardsOf);
/** A step sends at least this many requests, from the first that names its card. */
const MOMENTS = 8;
const PAUSE_MS = 5000;
const LONG_MS = 600_000;

const indexOf = (card) => `.${Object.values(placeOf(card)).join(".")}`;

async function startNetwork() {
  const postgres = await startPostgres();
  const cluster = await startCluster({ database: postgres.settings });
  const simulators = {};
  for (const name of NAMES) {
    const simulator = (simulators[name] = await startSimulator({ record: true, shelves: 1 }));
    afterTest(() => simulator.close());
    simulator.system.upgradeMs = 0;
  }
  return { ...cluster, postgres, simulators, devices: NAMES.map((name) => ({ name, port: simulators[name].port })) };
}

describeWithPostgres("a rollout over 40 cards in 4 systems", () =>
  describeWithRedis("on gateways that share PostgreSQL and Redis", () => {
    test(
      "activates no card twice, though a gateway is killed or paused in every step and another carries on",
      async () => {
        const { postgres, redis, simulators, devices, startProcess, startGateway } = await startNetwork();
        const { skip, env } = skippingClock();
        // A person watches and resumes through it. It has none of the systems and its clock stands still, so it takes no
        // step, and never waits for a stopped gateway's lock on a device.
        const desk = rolloutsAt(await startGateway({ devices: [{ name: "other" }], clock: new TestClock(Date.now()) }));
        let [active, paused] = [await startProcess({ devices, env }), undefined];
        const rollout = await rolloutsAt(active).start(CARDS, {
          soakSeconds: 0,
          notBefore: new Date(Date.now() + 3_600_000),
        });

        let signalled;
        const [interrupted, atActivation] = [new Set(), []];
        function interruptIn(card, count, isActivation) {
          const at = CARDS.indexOf(card);
          // The activation itself is the worst moment, so a card in each system is interrupted there too.
          const isChosen = isActivation && at % 10 === 3;
          if (signalled || !(isChosen || (count > at % MOMENTS && !interrupted.has(card)))) return;
          signalled = (isChosen ? Math.floor(at / 10) % 2 : paused) ? "SIGKILL" : "SIGSTOP";
          active.child.kill(signalled);
          interrupted.add(card);
          if (isChosen) atActivation.push(signalled);
        }
        for (const [name, { agent }] of Object.entries(simulators)) {
          let [card, count] = [undefined, 0];
          agent.fault = ({ oids }) => {
            // A step's first GET of a card's own cell has no other in it.
            const named = tenCardsOf(name).find((one) => oids.every((oid) => oid.endsWith(indexOf(one))));
            if (named && named !== card) [card, count] = [named, 0];
            if (card) interruptIn(card, ++count, oids[0].includes(".5.1.1.3.21."));
          };
        }
        skip(3_600_000);

        async function handOver() {
          const [next, signal] = [paused, signalled];
          if (signal === "SIGKILL") await active.stop(signal);
          paused = signal === "SIGSTOP" ? active : undefined;
          // What a few seconds would bring about.
          await postgres.query(
            "select pg_terminate_backend(pid) from pg_stat_activity where state = 'idle in transaction'",
          );
          await Promise.all([lapse(redis), postgres.query("update gateways set seen_at = 0")]);
          skip(PAUSE_MS);
          for (const step of await postgres.query("select * from rollout_steps where state = 'RUNNING'")) {
            interrupted.add(`${step.device} ${step.terminal}-${step.shelf}-${step.slot}`);
          }
          if (next) [active, signalled] = [next, undefined];
          else [active, signalled] = [await startProcess({ devices, env }), undefined];
          active.child.kill("SIGCONT");
        }
        await until(async () => {
          if (signalled) return void (await handOver());
          const [{ record }] = await postgres.query("select record from rollouts");
          const { state } = JSON.parse(record);
          if (state === "HALTED") await desk.order("resume", rollout);
          return state === "FINISHED";
        }, LONG_MS);
        paused?.child.kill("SIGCONT");
        await Promise.all([active, paused].map((one) => one?.stop()));

        const [activated, finished] = [activationsIn(simulators), await desk.find(rollout)];
        expect(atActivation).not.toEqual([]);
        expect([...interrupted].sort()).toEqual(CARDS.toSorted());
        expect(activated).toEqual(CARDS.filter((card) => activated.includes(card)));
        for (const [at, card] of CARDS.entries()) {
          const { versions } = simulators[card.split(" ")[0]].system.plugin(placeOf(card));
          const isActivated = activated.includes(card);
          expect([card, versions.active]).toEqual([card, isActivated ? NEW : OLD]);
          // A step whose gateway stopped at its intent fails, since nothing shows for sure what became of it.
          expect(isActivated ? [`${card} DONE`, `${card} FAILED`] : [`${card} FAILED`]).toContain(
            stepsOf(finished)[at],
          );
        }
        expect(stepsOf(finished).filter((step) => step.endsWith("DONE")).length).toBeGreaterThan(CARDS.length / 2);
      },
      LONG_MS,
    );

    test.each(["postgres", "redis"])("waits while %s is away, and then goes on", async (which) => {
      const network = await startNetwork();
      const { simulators, devices } = network;
      const gateway = await network.startGateway({ devices, clock: new TestClock(Date.now()) });
      const rollouts = rolloutsAt(gateway);
      const { runUntil, runTo } = driving(gateway, { holdsLocks: true });
      const cards = CARDS.slice(0, 2);
      const rollout = await rollouts.start(cards, { soakSeconds: 20 });
      await until(async () => (await rollouts.find(rollout)).steps.nodes[0].operation?.outcome === "APPLIED");
      await network[which].stop();
      const end = gateway.clock.now() + 60_000;
      await runUntil(() => gateway.clock.now() > end);
      expect(activationsIn(simulators)).toEqual(cards.slice(0, 1));
      await (network[which].restart ?? network[which].start)();
      await runUntil(() => activationsIn(simulators).length === 2);
      await runTo(rollout, "FINISHED");
      expect(stepsOf(await rollouts.find(rollout))).toEqual(cards.map((card) => `${card} DONE`));
    });
  }),
);
