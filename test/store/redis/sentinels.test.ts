import { startPatient } from "../../doctor/patient.ts";
import { systemClock } from "../../../src/clock.ts";
import { makeCertificates } from "../../support/certificates.ts";
import { describeWithRedis, openStore, PATIENT_MS, startRedis } from "../../support/redis.ts";
import { announce, groupOf, startReplica, startSentinel } from "../../support/sentinel.ts";
import { until } from "../../support/until.ts";
import { join } from "node:path";
import { scratchFolder } from "../../support/clean-up.ts";
import { intent } from "../store-contract.ts";

const open = (sentinels, settings = {}) => openStore({}, { sentinel: groupOf(sentinels), ...settings });
const portsOf = ({ logs }) => logs.filter(({ msg }) => msg === "Redis is available").map(({ port }) => port);
const isOn = (store, { port }) => until(() => store.status.available && portsOf(store).at(-1) === port);
const lostSentinels = ({ logs }) => logs.filter(({ sentinel, level }) => sentinel && level === 40);
const two = () => Promise.all([startRedis(), startRedis()]);
const takesChanges = async (store) => expect((await store.operations.begin(intent("a"))).isNew).toBe(true);

/** It has seen this many failovers. Those that watch different servers do not hear from one another. */
const startKnowing = (primary, epoch) => startSentinel(primary, { lines: [`config-epoch umc ${epoch}`] });

describeWithRedis("Redis by Sentinel", () => {
  test("has a user and a password for each side and a database, and says what a failover can lose", async () => {
    const primary = await startRedis({ requirepass: "root" });
    await primary.cli("ACL", "SETUSER", "umc", "on", ">s3cret-1", "~umc:*", "&umc:*", "+@all", "-@dangerous");
    const sentinel = await startSentinel(primary, { lines: ["auth-pass umc root"], settings: { requirepass: "root" } });
    const rights = ["+subscribe", "&+switch-master", "+sentinel|master", "+sentinel|get-master-addr-by-name"];
    await sentinel.cli("ACL", "SETUSER", "asker", "on", ">s3cret-2", ...rights);
    const login = { username: "umc", password: "s3cret-1", db: 3 };
    const store = await open([], {
      ...login,
      sentinel: groupOf([sentinel], { username: "asker", password: "s3cret-2" }),
    });
    await takesChanges(store);
    expect((await primary.cli("INFO", "keyspace")).match(/^db\d+/gm)).toEqual(["db3"]);
    expect(store.logs[0]).toMatchObject({ level: 40, msg: expect.stringContaining("a failover of Redis can lose") });

    const wrong = await open([], { ...login, sentinel: groupOf([sentinel], { password: "s3cret-3" }) });
    expect(wrong.status).toMatchObject({ available: false, reason: expect.stringContaining("no Sentinel") });
    expect(wrong.logs.at(-1).reason).toContain(`127.0.0.1:${sentinel.port}: WRONGPASS`);
    expect(JSON.stringify([store.logs, wrong.logs])).not.toContain("s3cret");
  });

  test("speaks TLS to both sides, or to the primary alone", async () => {
    const file = makeCertificates();
    const files = {
      "tls-cert-file": file("own.pem"),
      "tls-key-file": file("own.key"),
      "tls-ca-cert-file": file("ca.pem"),
    };
    const secure = (port) => ({ port: 0, "tls-port": port, "tls-replication": "yes", ...files });
    const primary = await startRedis(secure);
    const [sentinel, plain] = await Promise.all([startSentinel(primary, { settings: secure }), startSentinel(primary)]);
    const tls = { tls: true, caFile: file("ca.pem"), certFile: file("own.pem"), keyFile: file("own.key") };
    await takesChanges(await open([sentinel], tls));
    await takesChanges(await open([], { ...tls, prefix: "other", sentinel: groupOf([plain], { tls: false }) }));
    const wary = await open([sentinel], { ...tls, caFile: undefined });
    expect(wary.logs.at(-1).reason).toContain("certificate");
  });

  test("passes over a Sentinel that is down, silent or has another name", async () => {
    const primary = await startRedis();
    const all = await Promise.all([1, 2, 3, 4].map(() => startSentinel(primary)));
    await all[0].stop();
    all[1].hang();
    await all[2].cli("SENTINEL", "REMOVE", "umc");
    const store = await open(all, { timeoutMs: 300 });
    await isOn(store, primary);
    const reasons = Object.fromEntries(lostSentinels(store).map(({ sentinel, reason }) => [sentinel, reason]));
    expect(groupOf(all.slice(0, 3)).nodes.map((node) => reasons[node])).toEqual(
      ["ECONNREFUSED", "does not answer", "No such master"].map((text) => expect.stringContaining(text)),
    );
  });

  test("starts while no Sentinel answers, and goes on when none does any more", async () => {
    const primary = await startRedis();
    const sentinel = await startSentinel(primary);
    await sentinel.stop();
    const store = await open([sentinel]);
    await expect(store.operations.get("a")).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
    await sentinel.restart();
    await store.isUp();
    await sentinel.stop();
    await until(() => lostSentinels(store).length === 2);
    await takesChanges(store);
    expect(portsOf(store)).toEqual([primary.port]);
  });

  test("never believes a Sentinel that is out of date, even when it is the last", async () => {
    const [old, primary] = await two();
    const [stale, current] = await Promise.all([startKnowing(old, 1), startKnowing(primary, 2)]);
    const store = await open([stale, current]);
    await current.stop();
    await until(() => lostSentinels(store).length === 1);
    await takesChanges(store);
    expect([portsOf(store), await old.keys()]).toEqual([[primary.port], []]);
  });

  test("follows Sentinels that have been set up afresh, with a lower epoch", async () => {
    const [old, primary] = await two();
    const sentinel = await startKnowing(old, 5);
    const store = await open([sentinel]);
    await sentinel.cli("SENTINEL", "REMOVE", "umc");
    await sentinel.cli("SENTINEL", "MONITOR", "umc", "127.0.0.1", primary.port, 2);
    await isOn(store, primary);
    expect(portsOf(store)).toEqual([old.port, primary.port]);
  });

  test("refuses a replica, even one that takes writes, until it is promoted", async () => {
    const replica = await startReplica(await startRedis(), { "replica-read-only": "no" });
    const store = await open([await startSentinel(replica)]);
    expect(store.status).toMatchObject({ available: false, reason: expect.stringContaining("is a replica") });
    expect(await replica.keys()).toEqual([]);
    await replica.cli("REPLICAOF", "NO", "ONE");
    await store.isUp();
    await replica.cli("REPLICAOF", "127.0.0.1", replica.port);
    await store.isDown();
  });

  test("leaves an old primary that still takes writes, and puts back what the new one lacks", async () => {
    const [old, primary] = await two();
    const sentinel = await startSentinel(old);
    const store = await open([sentinel]);
    await takesChanges(store);
    await announce(sentinel, primary, 1);
    await isOn(store, primary);
    expect((await store.operations.begin(intent("a"))).isNew).toBe(false);
    expect(store.operations.counts).toEqual({ losses: 1, restored: 1 });
  });

  test("leaves a frozen primary before its time-out, and does not send its commands to the new one", async () => {
    const [old, primary] = await two();
    const sentinel = await startSentinel(old);
    const store = await open([sentinel], { timeoutMs: 600_000 });
    old.hang();
    const caught = store.coordinator.pausePolls("elm", 600_000).catch((error) => error);
    await announce(sentinel, primary, 1);
    expect(await caught).toMatchObject({ code: "STORE_UNAVAILABLE", message: expect.stringContaining("new primary") });
    await isOn(store, primary);
    expect(await store.coordinator.claimPoll("elm", 1000)).toBe(0);
  });

  test("a change that only the old primary heard of still drops the copies", async () => {
    const [old, primary] = await two();
    const sentinel = await startSentinel(old);
    const [late, early] = await Promise.all([open([sentinel]), openStore(primary)]);
    const before = await early.coordinator.tokens("elm");
    await late.coordinator.invalidate("elm", ["cards"]);
    await announce(sentinel, primary, 1);
    await isOn(late, primary);
    await late.coordinator.tokens("elm");
    expect((await early.coordinator.tokens("elm"))["**"]).not.toBe(before["**"]);
  });
});

describeWithRedis("doctor", () => {
  async function findings(redis) {
    const settings = { redis: { ...redis, timeoutMs: PATIENT_MS } };
    const device = { kind: "snmp", timeoutMs: PATIENT_MS };
    const patient = await startPatient({ terminals: 1, shelves: 1, clock: systemClock, settings, device });
    return (await patient.doctor()).report.gateway.map(
      ({ check, status, message }) => `${check} ${status}: ${message}`,
    );
  }
  const including = (...patterns) => expect.arrayContaining(patterns.map((pattern) => expect.stringMatching(pattern)));

  test("reaches Redis by a socket", async () => {
    const path = join(scratchFolder(), "redis.sock");
    await startRedis({ unixsocket: path });
    expect(await findings({ url: `redis+unix://${path}?db=1` })).toEqual(including("^redis ok"));
  });

  test("names the primary, and each Sentinel that is down or out of date", async () => {
    const [old, primary] = await two();
    const all = await Promise.all([startKnowing(primary, 2), startKnowing(old, 1), startKnowing(old, 1)]);
    await all[2].stop();
    expect(await findings({ sentinel: groupOf([all[0]]) })).toEqual(
      including("^redis ok", `^redis-sentinel ok.*:${primary.port}`, "^redis-durability note.*failover"),
    );
    expect(await findings({ sentinel: groupOf(all) })).toEqual(
      including("^redis ok", `problem.*:${all[1].port} is out of date`, `problem.*:${all[2].port} cannot be asked`),
    );
  });
});
