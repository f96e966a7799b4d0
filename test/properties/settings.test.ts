// Nothing here starts a gateway, so no address that is made up is ever connected to.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { stringify } from "yaml";
import { loadConfig } from "../../src/cli/config.ts";
import { databaseSchema } from "../../src/config/database.ts";
import { expand } from "../../src/config/placeholders.ts";
import { SetupError } from "../../src/errors.ts";
import { nameOf, parseNodes, parseUrl } from "../../src/redis-url.ts";
import { clientConfigOf } from "../../src/store/database/postgres/settings.ts";
import { prepareWebhooks } from "../../src/webhooks/prepare.ts";
import { schema } from "../changes/mutations.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { writeConfig } from "../support/process.ts";
import { bytesLike, forAll, joined, mostly, reshaped, textLike, unlessRefused } from "./inputs.ts";

const SUBSCRIPTION = `subscription S($kinds: [EventKind!] = [ALARM_RAISED]) { # "All"
  events(device: "elm", kinds: $kinds) { ...F } } fragment F on Event { at }`;
const devices = [{ name: "elm", host: "192.0.2.1", community: "public" }];
const webhook = {
  name: "w",
  url: "https://u:p@tickets.example/",
  secret: `whsec_${"A".repeat(32)}`,
  devices: ["elm"],
  subscription: "w.graphql",
};

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("any settings of TLS, JWT, Sentinel, the database and webhooks load, or are a SetupError with a line", async () => {
  const folder = folderWith({ "w.graphql": SUBSCRIPTION });
  const sample = {
    listen: { tls: { certFile: "own.pem", keyFile: "own.key" } },
    federation: true,
    console: false,
    auth: { jwt: { jwksUrl: "https://id.example/keys", roleClaim: "a.b", roles: { noc: "operator" } } },
    redis: {
      sentinel: { name: "m", nodes: ["a.example:26379"], username: "u", password: "p" },
      db: 1,
      tls: true,
      caFile: "ca.pem",
    },
    database: { url: "postgres://umc@db.example/umc", password: "p", timeoutMs: 2000 },
    webhooks: [webhook],
  };
  const load = (settings) => loadConfig(writeConfig(stringify({ ...settings, devices }), folder), {});
  expect(load(sample).webhooks).toHaveLength(1);
  await forAll(150, reshaped(sample), (settings) => {
    try {
      load(settings);
    } catch (error) {
      expect(error).toBeInstanceOf(SetupError);
      expect(error.message).toMatch(/gateway\.yml:\d+: /);
    }
  });
});

test("any placeholders are replaced by just what they name, or complained of", async () => {
  const file = join(folderWith({ secret: "<${A}>\n", empty: "" }), "gateway.yml");
  const placeholders = { file, variables: { A: "<a>", NAME: "secret" } };
  const expanded = (text) => {
    let isRefused = false;
    const result = expand(text, placeholders, () => (isRefused = true));
    return isRefused ? undefined : result;
  };
  const good = { "x}": "x}", "$${": "${", "${A}": "<a>", "${file:secret}": "<${A}>", "${file: ${NAME} }": "<${A}>" };
  const bad = ["${B}", "${constructor}", "${file:empty}", "${file:.}", "${file:\0}", "${file:${B}}", "${}", "${A:-x}"];
  await forAll(300, fc.array(mostly(Object.keys(good), fc.constantFrom(...bad)), { maxLength: 4 }), (pieces) => {
    const expected = pieces.every((piece) => piece in good) ? pieces.map((piece) => good[piece]).join("") : undefined;
    expect(expanded(pieces.join(""))).toBe(expected);
  });
  // With no slash among the pieces, every path stays in the folder.
  await forAll(300, joined(["$", "{", "}", "${", "${file:", "secret", "A", " "]), (text) => {
    if (!text.includes("${")) expect(expanded(text)).toBe(text);
    else expect(expanded(text)).not.toBe(text);
  });
});

test("any URL of Redis is refused, or names a socket or a port, and a database", async () => {
  const urls = textLike(
    "rediss://u:p%40@[2001:db8::1]:6380/2",
    "redis://r.example:6379/0",
    "unix://u:p@/run/r.sock?db=2&pass=%41",
  );
  await forAll(2000, urls, (text) => {
    const { endpoint, db } = parseUrl(text) ?? {};
    if (!endpoint) return;
    expect(Number.isInteger(db) && db >= 0).toBe(true);
    expect(nameOf(endpoint)).toMatch(/^\/|.:\d{1,5}$/s);
  });
});

test("any list of Sentinels is refused, or reads the same when it is written out again", async () => {
  await forAll(2000, textLike("a.example, 192.0.2.1:26380,[2001:db8::1]:1", "2001:db8::1"), (text) => {
    const nodes = parseNodes(text);
    if (nodes) expect(parseNodes(nodes.map(nameOf).join())).toEqual(nodes);
  });
});

test("any URL of a database is refused without its password, or gives the client's settings", async () => {
  const urls = textLike(
    "postgres://u:hunter2@db.example:5432/umc?sslmode=verify-full",
    "postgresql://u:hunter2@/umc?host=/run/pg&port=1",
  );
  await forAll(1000, urls, (url) => {
    const { data, error } = databaseSchema.safeParse({ url, password: "beside" });
    if (error) return expect(error.message).not.toContain("hunter2");
    let config;
    try {
      config = clientConfigOf(data);
    } catch (error) {
      expect(error).toBeInstanceOf(SetupError);
      return expect(error.message).not.toContain("hunter2");
    }
    expect(config.password).toBe("beside");
  });
});

test("any subscription file is a SetupError that names it, or one subscription to the webhook's devices", async () => {
  const folder = folderWith({ "w.graphql": SUBSCRIPTION });
  const config = loadConfig(writeConfig({ devices, webhooks: [webhook] }, folder), {});
  const fields = [
    "events { at }",
    'events(device: "oak") { at }',
    "events(kinds: $k) { at }",
    "a: events { at }",
    "events @skip(if: true) { at }",
    "events @include(if: $b) { at }",
    "__typename",
    "...F",
    "... @defer { events { at } }",
  ];
  const tangled = fc
    .tuple(
      fc.constantFrom("", "($b: Boolean!)", "($b: Boolean = true)", "($k: [EventKind!] = null)"),
      fc.subarray(fields, { minLength: 1, maxLength: 2 }),
      fc.constantFrom("", ...fields),
    )
    .map(
      ([variables, some, inner]) =>
        `subscription ${variables} { ${some} } ${some.includes("...F") ? `fragment F on Subscription { ${inner} }` : ""}`,
    );
  let taken = 0;
  await forAll(300, fc.oneof(bytesLike(SUBSCRIPTION), tangled), async (text) => {
    writeFileSync(join(folder, "w.graphql"), text);
    const prepared = await unlessRefused(SetupError, () => prepareWebhooks(config, schema));
    if (!prepared) return expect(() => prepareWebhooks(config, schema)).toThrow(/w\.graphql:/);
    expect(prepared).toMatchObject([
      { request: { operation: { operation: "subscription" } }, backlogFilter: { devices: ["elm"] } },
    ]);
    taken++;
  });
  expect(taken).toBeGreaterThan(0);
});
