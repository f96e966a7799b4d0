import { mutate, mutations, startWritableRig } from "../changes/mutations.ts";
import { commands, expectTruthful } from "../changes/truthful.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { describeWithRedis, PATIENT_MS, startRedis } from "../support/redis.ts";
import { startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";

/** One gateway's request, or the reply to it, is held while Redis is emptied and the other gets the same key. */
const holds = [{ delayRequestMs: 1 }, { delayMs: 1 }];

describeWithPostgres("with two gateways on PostgreSQL", () =>
  describeWithRedis("and Redis emptied at each step", () => {
    test.each(Object.keys(mutations))("%s is sent at most once", async (kind) => {
      const { input, outcome = "APPLIED" } = mutations[kind];
      const simulator = { seed: 4, terminals: 2, shelves: 1 };
      const alone = await startWritableRig({ simulator });
      const { roundTrips: steps } = await alone.counting(() => mutate(alone, kind));
      const scenarios = Array.from({ length: steps }, (_, at) => at + 1).flatMap((step) =>
        holds.map((hold, at) => ({ name: `s${step}h${at}`, step, hold })),
      );
      const systemFor = ({ hold }) => ({
        ...simulator,
        firmware: { runsAt: hold.delayMs && commands.includes(kind) ? "firstGetNext" : "get" },
        device: { writable: true, confirmSeconds: 0 },
      });
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      const first = await startWritableRig({
        simulator,
        systems: Object.fromEntries(scenarios.map((scenario) => [scenario.name, systemFor(scenario)])),
        database: postgres.settings,
        redis: { url: redis.url, timeoutMs: PATIENT_MS },
      });
      const { clock } = first;
      const second = await startTestGateway(first.settings, { clock });
      const ask = (gateway, name) => mutate(gateway, kind, { ...input, idempotencyKey: name }, { device: name });
      const outcomes = new Set();

      for (const scenario of scenarios) {
        const { name, step, hold } = scenario;
        const own = first.simulators[name];
        own.system.upgradeMs = 0;
        own.agent.onSilence = undefined;
        own.agent.fault = () => (own.agent.count === step ? hold : undefined);
        const held = ask(first, name);
        await until(() => own.agent.count >= step);
        await redis.cli("FLUSHALL");
        const racing = await ask(second, name);
        clock.advance(1);
        const answers = [racing, await held];
        for (const { operation } of answers) outcomes.add(operation?.outcome);
        await redis.cli("FLUSHALL");
        const retries = [await ask(second, name), await ask(first, name)];

        expect([scenario, new Set([...answers, ...retries].map(({ operation }) => operation?.id)).size]).toEqual([
          scenario,
          1,
        ]);
        expect([scenario, own.changes.length <= 1]).toEqual([scenario, true]);
        for (const { operation } of retries) expectTruthful(own, clock, operation, scenario);
      }
      // The changes were made, and not merely refused. The table itself moves on as they are confirmed.
      expect(outcomes).toContain(outcome);
      expect(await postgres.query("select id from operations")).toHaveLength(scenarios.length);
    });
  }),
);
