import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadConfig } from "../../../src/cli/config.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { writeConfig } from "../../support/process.ts";
import { describeWithRedis, openStore, startRedis } from "../../support/redis.ts";
import { intent } from "../store-contract.ts";

const PASSWORD = "s3cret/p@ss#";
const DURABLE = { appendonly: "yes", appendfsync: "always" };
const devices = [{ name: "elm", host: "127.0.0.1", community: "public" }];
const warningsOf = ({ logs }) => logs.filter(({ level }) => level === 40).map(({ msg }) => msg);
const withLogin = ({ url }, login) => ({ url: url.replace("//", `//${login}@`) });

/** A private CA, and a certificate from it for 127.0.0.1. */
function makeCertificates() {
  const folder = scratchFolder();
  const make = (name, more) => {
    const files = `-keyout ${name}.key -out ${name}.pem -subj /CN=${name}`;
    const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 ${files} ${more}`;
    execFileSync("openssl", flags.trim().split(" "), { cwd: folder, stdio: "pipe" });
  };
  make("ca", "");
  make("own", "-CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1");
  return (name) => join(folder, name);
}

test.each([
  [{ url: "localhost:6379" }, "redis.url must be like"],
  [{ url: `redis://:${PASSWORD}@localhost` }, "redis.url must be like"],
  [{ url: "redis://:s3cret%@localhost" }, "redis.url must be like"],
  [{ url: "redis://localhost", prefix: "{a}" }, "redis.prefix must have no"],
  [{ url: "redis://localhost", caFile: "ca.pem" }, "redis.caFile needs a url that begins with rediss://"],
  [{ url: "rediss://localhost", certFile: "own.pem" }, "redis.keyFile is required with certFile"],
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
