import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadConfig } from "../../../src/cli/config.ts";
import { makeCertificates } from "../../support/certificates.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { writeConfig } from "../../support/process.ts";
import { describeWithRedis, openStore, startRedis } from "../../support/redis.ts";
import { intent } from "../store-contract.ts";

const PASSWORD = "s3cret/p@ss#";
const DURABLE = { appendonly: "yes", appendfsync: "always" };
const devices = [{ name: "elm", host: "127.0.0.1", community: "public" }];
const sentinel = { name: "umc", nodes: ["a.example"] };
const warningsOf = ({ logs }) => logs.filter(({ level }) => level === 40).map(({ msg }) => msg);
const withLogin = ({ url }, login) => ({ url: url.replace("//", `//${login}@`) });

test.each([
  [{ url: "localhost:6379" }, "redis.url must be like"],
  [{ url: `redis://:${PASSWORD}@localhost` }, "redis.url must be like"],
  [{ url: "redis://:s3cret%@localhost" }, "redis.url must be like"],
  [{ url: "redis://localhost", prefix: "{a}" }, "redis.prefix must have no"],
  [{ url: "redis://localhost", caFile: "ca.pem" }, "redis.caFile needs a url that begins with rediss://"],
  [{ url: "rediss://localhost", certFile: "own.pem" }, "redis.keyFile is required with certFile"],
  [{}, "redis.url is required, or sentinel"],
  [{ url: "unix://run/redis.sock" }, "with the socket's full path"],
  [{ url: "unix:///run/redis.sock/2" }, "must be like unix:///run/redis.sock?db=0"],
  [{ url: "unix:///run/redis.sock?bd=2&password=s3cret" }, "must be like unix:"],
  [{ url: "redis+sentinel://:s3cret@a.example/umc" }, "give redis.sentinel"],
  [{ url: "redis://localhost", tls: true }, "redis.tls disagrees with url"],
  [{ url: "redis://localhost", username: "umc" }, "redis.password is required with username"],
  [{ url: "redis://localhost", sentinel }, ":3: redis.sentinel takes the place of url"],
  [{ sentinel, caFile: "ca.pem" }, "redis.caFile needs tls: true"],
  [{ sentinel: { nodes: ["a"] } }, "redis.sentinel.name is required"],
  [{ sentinel: { ...sentinel, nodes: [] } }, ":4: redis.sentinel.nodes must list"],
  [{ sentinel: { ...sentinel, username: "umc" } }, "redis.sentinel.password is required with username"],
  ...["b:0", "b:65536", "b:", "26379", "10.0.0:1", "[b]:1", "b c", "redis://:s3cret@b"].map((node) => [
    { sentinel: { ...sentinel, nodes: ["a", node] } },
    ":6: redis.sentinel.nodes[1] must be like",
  ]),
])("%j stops the start, and shows no password", (redis, message) => {
  const load = () => loadConfig(writeConfig({ redis, devices }));
  expect(load).toThrow(message);
  expect(load).not.toThrow("s3cret");
});

describeWithRedis("the way to Redis", () => {
  test("takes a password in the URL or beside it, and a database", async () => {
    const redis = await startRedis({ requirepass: PASSWORD });
    const first = await openStore(withLogin(redis, `:${encodeURIComponent(PASSWORD)}`));
    const second = await openStore({ url: `${redis.url}/3` }, { password: PASSWORD });
    for (const store of [first, second]) expect((await store.operations.begin(intent("a"))).isNew).toBe(true);
    expect(JSON.stringify([first.logs, second.logs])).not.toContain("s3cret");
  });

  test("goes by a unix socket, with a password and a database", async () => {
    const path = join(scratchFolder(), "redis.sock");
    const redis = await startRedis({ unixsocket: path, requirepass: PASSWORD });
    const first = await openStore({ url: `unix://:${encodeURIComponent(PASSWORD)}@${path}?db=2` });
    const second = await openStore({ url: path }, { password: PASSWORD, db: 2 });
    expect((await first.operations.begin(intent("a"))).isNew).toBe(true);
    expect((await second.operations.begin(intent("a"))).isNew).toBe(false);
    expect((await redis.cli("INFO", "keyspace")).match(/^db\d+/gm)).toEqual(["db2"]);
  });

  test.each([
    ["is wrong", { requirepass: "another" }, "WRONGPASS"],
    ["is repeated by the server", { "rename-command": ["HELLO", ""] }, "ERR"],
  ])("a password that %s reaches no log and no error", async (_, settings, word) => {
    const store = await openStore(await startRedis(settings), { password: PASSWORD });
    const error = await store.operations.get("a").catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "STORE_UNAVAILABLE", message: expect.stringContaining(word) });
    expect(store.logs).toMatchObject([{ level: 50, reason: expect.stringContaining(word) }]);
    expect(JSON.stringify([store.logs, store.status, error.stack])).not.toContain("s3cret");
  });

  test("works as a user who has only the prefix, and warns that the settings could not be checked", async () => {
    const redis = await startRedis();
    await redis.cli("ACL", "SETUSER", "umc", "on", ">pw", "~umc:*", "&umc:*", "+@all", "-@dangerous");
    const store = await openStore(withLogin(redis, "umc:pw"));
    expect((await store.operations.begin(intent("a"))).isNew).toBe(true);
    expect(await store.events.publishOnce("a", 1000, { format: 1 })).toBe(true);
    expect(warningsOf(store)).toEqual([expect.stringContaining("could not be checked")]);
  });

  test.each([
    [{}, ["Set appendonly yes and appendfsync always"]],
    [{ appendonly: "yes" }, ["Set appendfsync always"]],
    [{ ...DURABLE, "maxmemory-policy": "volatile-lru" }, ["Set maxmemory-policy noeviction"]],
    [DURABLE, []],
  ])("with %j, warns %j", async (settings, warnings) => {
    const store = await openStore(await startRedis(settings));
    expect(warningsOf(store)).toEqual(warnings.map((warning) => expect.stringContaining(warning)));
  });

  test("speaks TLS, with a private CA and a certificate of its own, and trusts no other server", async () => {
    const file = makeCertificates();
    const own = {
      "tls-cert-file": file("own.pem"),
      "tls-key-file": file("own.key"),
      "tls-ca-cert-file": file("ca.pem"),
    };
    const redis = await startRedis((port) => ({ port: 0, "tls-port": port, ...own }));
    const url = redis.url.replace("redis:", "rediss:");
    const settings = { url, caFile: "ca.pem", certFile: "own.pem", keyFile: "own.key" };
    const loaded = loadConfig(writeConfig({ redis: settings, devices }, file("."))).redis;

    const store = await openStore({ url }, { ...loaded, timeoutMs: 60_000 });
    expect((await store.operations.begin(intent("a"))).isNew).toBe(true);
    const wary = await openStore({ url }, { ...loaded, timeoutMs: 60_000, caFile: undefined });
    expect(wary.status.available).toBe(false);
    expect(wary.logs).toMatchObject([{ reason: expect.stringContaining("certificate") }]);
    writeFileSync(file("ca.pem"), "not a certificate");
    await expect(openStore({ url }, loaded)).rejects.toMatchObject({ name: "SetupError" });
  });

  test("one key of the wrong type fails its own calls alone", async () => {
    const redis = await startRedis();
    const store = await openStore(redis);
    await redis.cli("SET", "umc:{operations}:record:a", "text");
    await expect(store.operations.get("a")).rejects.toThrow("WRONGTYPE");
    expect(await store.operations.get("b")).toBeUndefined();
  });
});
