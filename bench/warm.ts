import assert from "node:assert";
import { median, medianMs, report, shown } from "./figures.ts";
import { load } from "./load.ts";
import { ask, deviceAt, FULL, startGateway, startScript } from "./processes.ts";

const FIELDS = "slot location { label } type { name } status serialNumber activeVersion";
export const SHELF = `{ system(name: "elm") { terminal(number: 2) { shelf(number: 1) { plugins { ${FIELDS} } } } } }`;
const ANY_SHELF = `query ($terminal: Int!, $shelf: Int!) { system(name: "elm") { terminal(number: $terminal) { shelf(number: $shelf) { plugins { ${FIELDS} } } } } }`;
const ALL = `{ system(name: "elm") { plugins(first: 10000) { nodes { ${FIELDS} } } } }`;

async function setUp(device) {
  const [port] = await startScript("agents.ts")("start", 1, FULL);
  const gateway = await startGateway({ devices: [deviceAt(port, "elm", device)] });
  const cards = JSON.parse(await gateway.ask(ALL)).data.system.plugins.nodes;
  const yoga = await startScript("peers.ts")("yoga", cards);
  for (const query of [SHELF, ALL])
    assert.deepEqual(JSON.parse(await gateway.ask(query)).data, JSON.parse(await ask(yoga, query)).data);
  return { gateway, yoga };
}

export async function shelf() {
  const { gateway, yoga } = await setUp({});
  const http = await startScript("peers.ts")("http", await gateway.ask(SHELF));
  const contestants = [
    [gateway.url, SHELF],
    [gateway.url, SHELF, { varied: true }],
    [gateway.url, ANY_SHELF, { varied: true, shelves: true }],
    [yoga, SHELF],
    [http, SHELF],
  ];
  const rates = contestants.map(() => []);
  // They take turns, so that a slow spell of the machine falls on all alike. The first round only warms them up.
  for (let round = 0; round < 4; round++) {
    for (const [at, [url, query, options]] of contestants.entries())
      rates[at].push((await load(url, query, 3, options)).rate);
  }
  const [ours, varied, byVariables, plain, bare] = rates.map((each) => median(each.slice(1)));
  const work = "One shelf's 26 cards, warm, 32 connections";
  report(
    work,
    `${shown(ours)} requests a second, ${shown(ours / plain)} times Yoga and Pothos's ${shown(plain)}`,
    ours >= 2 * plain,
  );
  report("The same", `${shown(ours / bare)} of node:http's ${shown(bare)}`, ours >= 0.5 * bare);
  report(
    "The same, no two requests alike",
    `${shown(varied)} a second, ${shown(varied / plain)} times Yoga and Pothos, ${shown(varied / bare)} of node:http`,
    varied >= 2 * plain && varied >= 0.2 * bare,
  );
  report(
    "The same, with the shelf chosen by variables",
    `${shown(byVariables)} a second, ${shown(byVariables / bare)} of node:http`,
  );
}

export async function all() {
  // A card's status only ages. Past the trust time the device would be read again, and the run would not be warm.
  const { gateway, yoga } = await setUp({ trustMs: 600_000 });
  const timeOf = async (work) => (await medianMs(5, work), medianMs(15, work));
  const ours = await timeOf(() => gateway.ask(ALL));
  const varied = await timeOf(() => gateway.ask(ALL, { variables: { n: Math.random() } }));
  const plain = await timeOf(() => ask(yoga, ALL));
  report(
    "6,864 cards with six fields, warm",
    `${shown(ours)} ms, ${shown(plain / ours)} times as fast as Yoga and Pothos's ${shown(plain)} ms`,
    plain >= 1.3 * ours,
  );
  report(
    "The same, no two requests alike",
    `${shown(varied)} ms, ${shown(plain / varied)} times as fast`,
    plain >= 3 * varied,
  );
}

export async function compression() {
  const { gateway } = await setUp({ trustMs: 600_000 });
  for (const [name, query] of Object.entries({ "One shelf": SHELF, "6,864 cards": ALL })) {
    for (const varied of [false, true]) {
      const turns = [[], []];
      for (let round = 0; round < 6; round++) {
        for (const gzip of [false, true]) turns[Number(gzip)].push(await load(gateway.url, query, 3, { varied, gzip }));
      }
      const [plain, zipped] = turns.map((each) => ({
        ...each[1],
        rate: median(each.slice(1).map(({ rate }) => rate)),
      }));
      const figures = ({ rate, bytesEach }) => `${shown(rate)} a second, of ${shown(bytesEach / 1000)} KB`;
      report(
        `${name}, ${varied ? "no two alike" : "repeated"}, for a client that takes gzip`,
        `${figures(zipped)}, beside ${figures(plain)}`,
      );
    }
  }
}
