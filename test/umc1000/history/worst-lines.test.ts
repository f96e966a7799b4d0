import { readFileSync } from "node:fs";
import { simulatorLayoutPath } from "../../../src/umc1000/simulator/records.ts";
import { describeOnBothEngines } from "../../support/databases.ts";
import { writeConfig } from "../../support/process.ts";
import { codesOf } from "../../support/rig.ts";
import { runUntil, startCollecting } from "./collecting.ts";

const RANGE = 'from: "2026-07-04T11:15:00Z", to: "2026-07-04T12:00:00Z"';
const worst = (more = "") => `{ worstLines(${RANGE} ${more}) { systemName location { label } port total bins } }`;
const oak = { terminals: 2, shelves: 1, seed: 2, device: { collect: ["LINE_15_MIN"], catchUpHours: 1 } };
const layoutWith = (edit) => writeConfig(edit(readFileSync(simulatorLayoutPath, "utf8")));

/** What the cards themselves say. */
async function expectedOf(rig, counter) {
  const { system } = await rig.data(`{ system(name: "elm") { plugins { nodes { location { label }
    pmBins(type: LINE_15_MIN, last: 3, until: "2026-07-04T11:50:00Z") { port count: ${counter} } } } } }`);
  const lines = system.plugins.nodes.flatMap(({ location, pmBins }) =>
    [...new Set(pmBins?.map(({ port }) => port))].map((port) => {
      const total = pmBins.filter((bin) => bin.port === port).reduce((sum, { count }) => sum + count, 0);
      return { systemName: "elm", location, port, total, bins: 3 };
    }),
  );
  return lines.sort((a, b) => b.total - a.total);
}

describeOnBothEngines("worstLines", (startEngine) => {
  async function collected(options = {}) {
    const rig = await startCollecting({ ...(await startEngine()).settings, ...options });
    const expected = options.device ? undefined : await expectedOf(rig, "erroredSeconds");
    await runUntil("2026-07-04T12:06:00Z", rig);
    return Object.assign(rig, { expected });
  }

  test("ranks the ports by what their cards counted, and asks no device", async () => {
    const rig = await collected();
    const { result, roundTrips } = await rig.counting(() => rig.data(worst()));
    expect([result.worstLines, roundTrips]).toEqual([rig.expected, 0]);
    expect(rig.expected[0].total).toBeGreaterThan(0);
    expect((await rig.data(worst("first: 2"))).worstLines).toEqual(rig.expected.slice(0, 2));
    expect((await rig.data(worst('systems: ["ash"]'))).worstLines).toEqual([]);
  });

  test("follows a layout that is added later, and one that is corrected", async () => {
    const rig = await collected({ device: { layout: undefined } });
    expect(await rig.query(worst())).toMatchObject({
      data: { worstLines: null },
      errors: [
        { message: expect.stringContaining("elm has no layout"), extensions: { code: "NOT_SUPPORTED", device: "elm" } },
      ],
    });
    await rig.restart(undefined, {
      layout: layoutWith((text) => text.replace("erroredSeconds, offset: 9", "erroredSeconds, offset: 5")),
    });
    const mistaken = (await rig.data(worst())).worstLines;
    await rig.restart(undefined, { layout: layoutWith((text) => text.replace("length: 21", "length: 22")) });
    expect((await rig.query(worst())).errors[0].message).toMatch(/finds no erroredSeconds in \d+ bins of elm/);
    await rig.restart(undefined, { layout: simulatorLayoutPath });
    expect(mistaken).toEqual((await rig.data(worst("counter: CODE_VIOLATIONS"))).worstLines);
    expect((await rig.data(worst())).worstLines).toEqual(await expectedOf(rig, "erroredSeconds"));
  });

  test("says which system it has left out, to those who may see that system", async () => {
    const tokens = ["elm", "oak"].map((name) => ({ name, token: name, role: "viewer", devices: [name] }));
    const rig = await collected({ systems: { oak }, auth: { anonymous: "viewer", tokens } });
    expect(await rig.query(worst())).toMatchObject({
      data: { worstLines: rig.expected },
      errors: [{ extensions: { device: "oak" } }],
    });
    expect((await rig.data(worst(), { token: "elm" })).worstLines).toEqual(rig.expected);
    expect((await rig.data(worst('systems: ["elm"]'), { token: "oak" })).worstLines).toEqual([]);
  });
});

test("a request that would add up too many bins is refused, under any number of aliases", async () => {
  const rig = await startCollecting({ limits: { summedBins: 1000 } });
  await runUntil("2026-07-04T12:06:00Z", rig);
  await rig.data(worst());
  const aliases = Array.from({ length: 50 }, (_, n) => `a${n}: worstLines(${RANGE}) { port }`);
  expect(new Set(codesOf(await rig.query(`{ ${aliases} }`)))).toEqual(new Set(["LIMIT_EXCEEDED"]));
});
