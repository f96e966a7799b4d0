import { abandoned } from "../../src/store/operation-log.ts";
import { ANY_CHANGE } from "../../src/store/coordinator.ts";
import { until } from "../support/until.ts";

const SHORT_MS = 50;
const LONG_MS = 600_000;

export const intent = (id, more = {}) => ({
  format: 1,
  id,
  position: 0,
  callerId: "token:noc",
  actor: "Zoë",
  key: `key of ${id}`,
  fingerprint: "f1",
  kind: "resetPlugin",
  device: "elm",
  outcome: "RUNNING",
  requestedAt: Date.now(),
  request: [{ oid: "1.3.6" }],
  response: [],
  ...more,
});

/**
 * What every Store does. `open()` gives a new, empty one as `{ store, other }`: `other` is a second gateway's way to it.
 * With `shared`, leases are contested.
 */
export function storeContract(open, { shared = false } = {}) {
  let store, other;
  beforeEach(async () => ({ store, other } = await open()));

  test("says that it is available", () => expect(store.status.available).toBe(true));

  test("a lock gives back what the work gives or throws, and is then free", async () => {
    expect(await store.coordinator.withLock("elm", "wire", async () => 7)).toBe(7);
    await expect(other.coordinator.withLock("elm", "wire", () => Promise.reject(new Error("lost")))).rejects.toThrow(
      "lost",
    );
    expect(await store.coordinator.withLock("elm", "wire", async () => 8)).toBe(8);
  });

  test("a lock holds up neither the device's other lock nor another device", async () => {
    const inner = () =>
      other.coordinator.withLock("oak", "change", () => other.coordinator.withLock("elm", "wire", async () => "done"));
    expect(await store.coordinator.withLock("elm", "change", inner)).toBe("done");
  });

  test("an invalidation replaces the tokens of its topics and ANY_CHANGE for every gateway, and nothing else", async () => {
    await store.coordinator.invalidate("elm", ["plugins", "shelves"]);
    const [before, oak] = [await other.coordinator.tokens("elm"), await other.coordinator.tokens("oak")];
    expect(await other.coordinator.tokens("elm")).toBe(before);
    await store.coordinator.invalidate("elm", ["plugins"]);
    const after = await other.coordinator.tokens("elm");
    expect(
      Object.keys(after)
        .filter((topic) => after[topic] !== before[topic])
        .sort(),
    ).toEqual([ANY_CHANGE, "plugins"]);
    expect(await store.coordinator.tokens("elm")).toEqual(after);
    expect(await other.coordinator.tokens("oak")).toBe(oak);
  });

  test("of all who begin one operation, one is told that it is new", async () => {
    const tries = await Promise.all(
      Array.from({ length: 20 }, (_, n) => (n % 2 ? store : other).operations.begin(intent("a", { reason: `${n}` }))),
    );
    const winners = tries.filter(({ isNew }) => isNew);
    expect(winners).toHaveLength(1);
    for (const { operation } of tries) expect(operation).toEqual(winners[0].operation);
    expect(await other.operations.get("a")).toEqual(winners[0].operation);
    expect(await other.operations.get("b")).toBeUndefined();
  });

  test.each(["APPLIED", "FAILED"])("an outcome can be bettered until it is %s", async (outcome) => {
    const { operation } = await store.operations.begin(intent("a"));
    const [unknown, settled] = [abandoned(operation, 1), { ...operation, outcome, response: ["00ff"] }];
    expect(await other.operations.update(unknown)).toBe(unknown);
    expect(await store.operations.update(settled)).toBe(settled);
    expect(await other.operations.update(unknown)).toEqual(settled);
    expect(await other.operations.begin(intent("a"))).toEqual({ operation: settled, isNew: false });
    expect(await other.operations.list({ limit: 10 })).toEqual([settled]);
  });

  test("lists operations newest first, by page and by device", async () => {
    for (const [n, device] of ["elm", "oak", "ash", "elm", "oak", "elm"].entries()) {
      await (n % 2 ? store : other).operations.begin(intent(`${n}`, { device }));
    }
    const ids = async (query) => (await store.operations.list(query)).map(({ id }) => id).join("");
    const before = (await store.operations.get("3")).position;
    expect(await ids({ limit: 10 })).toBe("543210");
    expect(await ids({ limit: 2, before })).toBe("21");
    expect(await ids({ limit: 3, devices: new Set(["ash", "elm"]) })).toBe("532");
    expect(await ids({ limit: 3, devices: new Set(["ash", "elm"]), before })).toBe("20");
    expect(await ids({ limit: 3, devices: new Set() })).toBe("");
    expect(await ids({ limit: 3, before: 0 })).toBe("");
  });

  test("lets one gateway poll a device in each pause", async () => {
    expect(await store.coordinator.claimPoll("elm", LONG_MS)).toBe(0);
    expect(await other.coordinator.claimPoll("elm", SHORT_MS)).toBeGreaterThan(LONG_MS / 2);
    expect(await other.coordinator.claimPoll("oak", LONG_MS)).toBe(0);
    await store.coordinator.pausePolls("elm", SHORT_MS);
    await until(async () => (await other.coordinator.claimPoll("elm", LONG_MS)) === 0);
  });

  test("renews a gateway's own leases", async () => {
    expect(await store.coordinator.lease(["elm"], LONG_MS)).toEqual(["elm"]);
    expect(await store.coordinator.lease(["elm", "oak"], LONG_MS)).toEqual(["elm", "oak"]);
    expect(await store.coordinator.lease([], LONG_MS)).toEqual([]);
  });

  if (!shared) return;

  test("an errand reaches those who listen for its device", async () => {
    const heard = [];
    const stop = other.coordinator.onErrand("elm", (errand) => heard.push(errand));
    await store.coordinator.sendErrand("oak", "poll");
    await store.coordinator.sendErrand("elm", "reread");
    await store.coordinator.sendErrand("elm", "poll");
    await store.coordinator.sendErrand("elm", { notice: "two\nlines" });
    await until(() => heard.length >= 3);
    stop();
    expect(heard).toEqual(["reread", "poll", { notice: "two\nlines" }]);
  });

  test("a lease has one holder, and passes on when it is not renewed", async () => {
    await store.coordinator.lease(["elm"], LONG_MS);
    expect(await other.coordinator.lease(["elm", "oak"], LONG_MS)).toEqual(["oak"]);
    expect(await store.coordinator.lease(["elm", "oak"], SHORT_MS)).toEqual(["elm"]);
    await until(async () => (await other.coordinator.lease(["elm", "oak"], LONG_MS)).includes("elm"));
    expect(await store.coordinator.lease(["elm", "oak"], LONG_MS)).toEqual([]);
  });
}
