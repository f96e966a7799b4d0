import { startAgent } from "../../src/simulator/agent.ts";
import { compareOids } from "../../src/snmp/oid.ts";
import { sysUpTime } from "../../src/snmp/system-group.ts";
import { walk } from "../../src/snmp/walk.ts";
import { mibFile, startPlainRig } from "../mib/plain-rig.ts";
import { ACME, moduleText, table } from "../mib/sample.ts";
import { codesOf, startRig } from "../support/rig.ts";
import { integer, reply, startPeer } from "./peer.ts";

const ENTRY = `${ACME}.1.1`;
const columns = { pumpIndex: "INTEGER", pumpSpeed: "INTEGER" };
const MIB = moduleText(table("pump", 1, "INDEX { pumpIndex }", columns));

/** A gateway over an agent whose table has these rows, in this order. A row listed twice makes a circle. */
async function rigWith(rows, device = { unorderedRows: true }, limits = {}) {
  const chain = [sysUpTime, ...[1, 2].flatMap((column) => rows.map((row) => `${ENTRY}.${column}.${row}`))];
  const get = (oid) => (chain.includes(oid) ? integer(Number(oid.split(".").at(-1))) : { type: "noSuchInstance" });
  const next = (after) => {
    const oid = chain.includes(after)
      ? chain[chain.indexOf(after) + 1]
      : chain.find((one) => compareOids(one, after) > 0);
    return oid && { oid, value: get(oid) };
  };
  const rig = await startPlainRig({ agent: await startAgent({ get, next }), mibs: [mibFile(MIB)], device, limits });
  const fields = (paging) =>
    `acmeMib { pumpTable(${paging}) { totalCount nodes { pumpSpeed } pageInfo { endCursor hasNextPage } } }`;
  return {
    ask: (paging) => rig.ask(fields(paging)),
    page: async (paging) => (await rig.read(fields(paging))).acmeMib.pumpTable,
  };
}

test.each(["1", "2c"])("in version %s rows that come out of order are paged in order", async (version) => {
  const { page } = await rigWith([4, 1, 5, 3, 2], { unorderedRows: true, version });
  const pages = [await page("first: 2")];
  while (pages.at(-1).pageInfo.hasNextPage)
    pages.push(await page(`first: 2, after: "${pages.at(-1).pageInfo.endCursor}"`));
  expect(pages.map(({ nodes }) => nodes.map(({ pumpSpeed }) => pumpSpeed))).toEqual([[1, 2], [3, 4], [5]]);
  expect(pages.map(({ totalCount }) => totalCount)).toEqual([5, 5, 5]);
});

test("without the setting, the error names it", async () => {
  const { errors } = await (await rigWith([1, 3, 2], {})).ask("first: 9");
  expect(errors[0]).toMatchObject({
    message: expect.stringContaining("unorderedRows: true"),
    extensions: { code: "BAD_DEVICE_DATA" },
  });
});

test("a circle is an error all the same", async () => {
  const { errors } = await (await rigWith([1, 3, 2, 3])).ask("first: 2");
  expect(errors[0]).toMatchObject({
    message: expect.stringContaining("circle"),
    extensions: { code: "BAD_DEVICE_DATA" },
  });
});

test("a table over limits.walkRows gives no page, since its first rows may come last", async () => {
  expect((await (await rigWith([3, 2, 1], undefined, { walkRows: 3 })).page("first: 1")).nodes).toEqual([
    { pumpSpeed: 1 },
  ]);
  expect(codesOf(await (await rigWith([4, 3, 2, 1], undefined, { walkRows: 3 })).ask("first: 1"))).toContain(
    "LIMIT_EXCEEDED",
  );
});

test("rows of two branches that come among one another are all found", async () => {
  const chain = ["1.1", "2.2", "1.3", "1.2", "2.1", "3.1"].map((row) => `${ENTRY}.${row}`);
  const next = (after) => chain[chain.indexOf(after) + 1 || chain.findIndex((oid) => oid.startsWith(after))];
  const script = (request) =>
    reply(
      request,
      request.oids.map((oid) => ({ oid: next(oid), value: integer(0) })),
    );
  const { link } = await startPeer(script);
  link.traits.sortedRows = 9;
  const found = await walk(
    link,
    [1, 2].map((arc) => ({ root: `${ENTRY}.${arc}`, bytes: 3 })),
    { maxRows: 9 },
  );
  expect(found.map((leaves) => leaves.flatMap(({ index }) => index))).toEqual([
    [1, 2, 3],
    [1, 2],
  ]);
});

test.each([
  ["to an earlier column", `${ENTRY}.1.1`],
  ["out of the table", sysUpTime],
])("a circle that leads back %s is an error, not a short column", async (_, back) => {
  const chain = [...["1.1", "1.3", "1.2", "2.1", "2.3"].map((row) => `${ENTRY}.${row}`), back];
  const next = (after) => chain[chain.indexOf(after) + 1 || chain.findIndex((oid) => oid.startsWith(after))];
  const varbindsAfter = (oids) => oids.map((oid) => ({ oid: next(oid), value: integer(0) }));
  const { link } = await startPeer((request) => reply(request, varbindsAfter(request.oids)));
  link.traits.sortedRows = 9;
  const branches = [1, 2].map((arc) => ({ root: `${ENTRY}.${arc}`, bytes: 3 }));
  await expect(walk(link, branches, { maxRows: 9 })).rejects.toMatchObject({ code: "BAD_DEVICE_DATA" });
});

test("on a UMC1000 the setting changes no answer, and reads nothing dangerous", async () => {
  const query = "{ systems { nodes { terminals { number } plugins { totalCount } alarms { totalCount } } } }";
  const [usual, sorting] = [
    await startRig(),
    await startRig({ systems: { elm: { device: { unorderedRows: true } } } }),
  ];
  expect(await sorting.data(query)).toEqual(await usual.data(query));
  expect(sorting.simulator.dangerousReads).toBe(0);
});
