import { atRest, startPolled } from "../../events/polled.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { startRig, startTestGateway } from "../../support/rig.ts";

const TREE = { 1: null, 2: 1, 3: 1, 4: 2, 5: 6, 6: 3 };

async function treeOf(gateway) {
  const query = `{ system(name: "elm") { terminals { number lastKnownUpstream { number } } } }`;
  const { terminals } = (await gateway.data(query, { headers: { "cache-control": "max-age=0" } })).system;
  return Object.fromEntries(
    terminals.map(({ number, lastKnownUpstream }) => [number, lastKnownUpstream?.number ?? null]),
  );
}

test("a poll's memory of a link outlasts the link, an alarm cut-off and the gateway", async () => {
  const rig = await startPolled({}, { stateDir: scratchFolder() });
  await rig.news();
  rig.system.setReachable(3, false);
  rig.system.aco();
  await rig.poll();
  expect(await treeOf(rig)).toEqual(TREE);
  await rig.gateway.close();
  const next = await startTestGateway(rig.settings, { clock: rig.clock });
  await atRest(next.gateway);
  expect(await treeOf(next)).toEqual(TREE);
});

test("a terminal that has been moved is remembered where it was last, not where the alarm cut-off noted it", async () => {
  const rig = await startPolled();
  await rig.news();
  rig.system.tables.links.remove(({ b }) => b === 4);
  rig.system.tables.links.put({ a: 3, b: 4 });
  rig.system.log.move("links");
  await rig.poll();
  rig.system.setReachable(4, false);
  await rig.poll();
  expect(await treeOf(rig)).toEqual({ ...TREE, 4: 3 });
});

test("with no poll, the system's own note answers, though its links have no direction", async () => {
  const rig = await startRig();
  rig.system.setReachable(3, false);
  expect(await treeOf(rig)).toEqual(TREE);
  rig.system.aco();
  expect(await treeOf(rig)).toEqual({ ...TREE, 3: null, 5: null, 6: null });
});
