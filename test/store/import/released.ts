// released.json holds what commit 7a1b274 wrote, in a journal and in Redis, and what it answered. Never edit it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";

export const released = JSON.parse(readFileSync("test/store/import/released.json", "utf8"));

/** A state folder with the released journal, put through `edit`. */
export function folderWithJournal(edit = (text) => text) {
  const stateDir = scratchFolder();
  const file = join(stateDir, "operations.jsonl");
  writeFileSync(file, edit(released.journal.lines.map((line) => `${line}\n`).join("")));
  return { stateDir, file };
}

/** An hour after the records were written. */
export function startUpgraded(settings) {
  const clock = new TestClock(Date.parse(released.redis.trail[0].node.requestedAt) + 3_600_000);
  return startWritableRig({ clock, simulator: { terminals: 2, shelves: 1 }, ...settings });
}

export async function trailOf(gateway, after = undefined) {
  const node = "id idempotencyKey kind outcome reason requestedAt finishedAt";
  const query = `query ($after: String) { operations(after: $after) { edges { cursor node { ${node} } } } }`;
  return (await gateway.data(query, { variables: { after } })).operations.edges;
}

/** Repeats the mutations that the release was sent, and expects its own operations back. */
export async function expectSameOperations(rig, trail) {
  const repeats = [
    await mutate(rig, "updateTerminal", { idempotencyKey: "c", terminal: 2, name: "Oslo" }),
    await mutate(rig, "resetPlugin", { idempotencyKey: "b", terminal: 2, shelf: 1, slot: 4 }),
    await mutate(rig, "clearAgentCache", { idempotencyKey: "a", reason: "Zoë asked" }),
  ];
  const expected = trail.map(({ node: { id, outcome, requestedAt } }) => ({ operation: { id, outcome, requestedAt } }));
  expect(repeats).toMatchObject(expected);
  expect(rig.simulator.changes).toEqual([]);
}
