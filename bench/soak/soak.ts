import { setTimeout } from "node:timers/promises";
import { Random } from "../src/simulator/random.ts";
import { megabytes, report, shown } from "./figures.ts";
import { deviceAt, freeUdpPort, startGateway, startScript } from "./processes.ts";

const SECONDS = Number(process.env.BENCH_SOAK_SECONDS ?? 600);
const SYSTEMS = 4;
const FRESH = { headers: { "cache-control": "max-age=0" } };
const listOf = (cards) => cards.map(({ terminal, shelf, slot, type }) => `${terminal}-${shelf}-${slot}=${type}`).join();

/**
 * Each system has a technician, who swaps cards, raises alarms and restarts the agent, and then checks a fresh answer
 * against the simulator. Meanwhile readers check that every list is one that the system has really had, and an operator
 * retries its changes blindly.
 */
export async function soak() {
  const agents = startScript("agents.ts");
  // The rate is of exchanges, each of two datagrams.
  const ports = await agents("start", SYSTEMS, {
    terminals: 6,
    shelves: 3,
    full: true,
    lively: true,
    record: true,
    lossRate: 1 - 0.95 ** 2,
  });
  const traps = { host: "127.0.0.1", port: await freeUdpPort() };
  const settings = { timeoutMs: 50, retries: 4, commandTimeoutSeconds: 1, pollSeconds: 5, writable: true };
  // In the same tick as the collection, or the figure would take in the next requests' garbage.
  const weighing = "process.on('SIGUSR2', () => (gc(), console.log(JSON.stringify(process.memoryUsage()))))";
  const gateway = await startGateway({ traps, devices: ports.map((port, at) => deviceAt(port, `s${at}`, settings)) }, [
    "--expose-gc",
    "--import",
    `data:text/javascript,${weighing}`,
  ]);
  await agents("trapsTo", traps.port);

  const counts = { answers: 0, errors: 0, wrong: 0, changes: 0 };
  const end = performance.now() + SECONDS * 1000;
  const loop = async (pauseMs, step) => {
    while (performance.now() < end) await step().then(() => setTimeout(pauseMs));
  };
  const judge = async (query, options, isRight) => {
    const { data, errors } = JSON.parse(await gateway.ask(query, options));
    counts.answers++;
    if (errors) counts.errors++;
    else if (!(await isRight(data))) console.error("Wrong answer", ++counts.wrong, query);
  };

  async function exercise(at) {
    const random = new Random("soak", at);
    const inSystem = (fields) => `{ system(name: "s${at}") { ${fields} } }`;
    const LIST = inSystem("plugins(first: 10000) { nodes { location { label } type { code } } }");
    const listIn = (data) =>
      data.system.plugins.nodes.map(({ location, type }) => `${location.label}=${type.code}`).join();
    let cards = await agents("cards", at);
    const states = [listOf(cards)];
    let acting = Promise.resolve();

    const technician = loop(500, async () => {
      const place = { terminal: random.pick([2, 3, 4]), shelf: 1, slot: random.pick([13, 14, 15]) };
      const here = ({ terminal, shelf, slot }) => terminal === place.terminal && shelf === 1 && slot === place.slot;
      await (acting = (async () => {
        if (random.chance(0.01)) await agents("restart", at);
        if (cards.some(here) && random.chance(0.2)) await agents("act", at, "removePlugin", place);
        else await agents("act", at, "insertPlugin", place, random.pick([0x1b, 0x7f, 0x80]));
        states.unshift(listOf((cards = await agents("cards", at))));
        states.length = Math.min(states.length, 20);
      })());
      await judge(LIST, FRESH, (data) => listIn(data) === states[0]);
      const card = inSystem(`plugin(terminal: ${place.terminal}, shelf: 1, slot: ${place.slot}) { serialNumber }`);
      await judge(card, FRESH, (data) => data.system.plugin?.serialNumber === cards.find(here)?.serialNumber);
    });
    const reader = () => loop(20, () => judge(LIST, {}, async (data) => (await acting, states.includes(listIn(data)))));
    const engineer = loop(200, () =>
      judge(
        inSystem(
          "plugin(terminal: 2, shelf: 1, slot: 4) { pmBins(type: LINE_15_MIN, last: 2) { port } } alarms { totalCount }",
        ),
        {},
        (data) => data.system.plugin.pmBins.length === 12,
      ),
    );
    const operator = loop(1000, async () => {
      const name = `Site ${++counts.changes}`;
      const rename = `mutation ($name: String!) { updateTerminal(input: { system: "s${at}", idempotencyKey: $name, terminal: 2, name: $name }) { operation { outcome } } }`;
      const options = { variables: { name } };
      await gateway.ask(rename, options);
      await judge(rename, options, async ({ updateTerminal: { operation } }) => {
        const times = (await agents("takeNames", at)).filter((given) => given === name).length;
        return { APPLIED: [1], ACCEPTED: [1], UNKNOWN: [0, 1], FAILED: [0] }[operation.outcome].includes(times);
      });
    });
    await Promise.all([technician, reader(), reader(), engineer, operator]);
  }

  const heaps = [];
  gateway.lines.on("line", (line) => line.includes("heapUsed") && heaps.push(JSON.parse(line).heapUsed));
  const sampler = loop(SECONDS * 49, async () => gateway.child.kill("SIGUSR2"));
  await Promise.all([sampler, ...ports.map((_, at) => exercise(at))]);
  const [early, middle, late] = [heaps[4], heaps[10], heaps.at(-1)];
  report(
    `${shown(SECONDS / 60)} minutes of mixed load, 5% of datagrams lost`,
    `${counts.wrong} wrong of ${counts.answers.toLocaleString("en-US")} answers, ${counts.errors} errors, ${counts.changes} changes. ` +
      `Live heap ${megabytes(early)} a fifth of the way in, ${megabytes(middle)} halfway, ${megabytes(late)} at the end`,
    // Compiled code, the journal and the log of events grow until their bounds, which a few minutes do not reach.
    counts.wrong === 0 && late <= early * 1.2,
  );
}
