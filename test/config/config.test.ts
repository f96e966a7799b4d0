import { dirname, join } from "node:path";
import { loadConfig } from "../../src/cli/config.ts";
import { writeConfig } from "../support/process.ts";

const LEAST = "devices:\n  - name: Zürich\n    host: 192.0.2.10\n    community: 0123\n";
const V3 = "devices:\n  - name: atm\n    host: 192.0.2.10\n    version: v3\n";
const load = (text, variables = {}) => loadConfig(writeConfig(text), variables);

function mistakeIn(text) {
  const file = writeConfig(text);
  try {
    loadConfig(file, {});
  } catch (error) {
    expect(error.name).toBe("SetupError");
    return error.message.replaceAll(file, "");
  }
  throw new Error("It loaded");
}

test("the least file gets the defaults, and paths beside itself", () => {
  const file = writeConfig(LEAST);
  expect(loadConfig(file)).toMatchObject({
    listen: { host: "127.0.0.1", port: 4000 },
    stateDir: join(dirname(file), "state"),
    devices: [
      { kind: "umc1000", port: 161, version: "1", community: "0123", timeZone: "UTC", trustMs: 2000, writable: false },
    ],
  });
});

test.each([
  ["a byte-order mark", `\uFEFF${LEAST}`],
  ["CRLF", LEAST.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\uFEFF${LEAST}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(LEAST, "utf16le").swap16()],
  ["no-break spaces", LEAST.replaceAll(" ", "\u00a0")],
  ["a no-break space after a value", LEAST.replace("0123", "0123\u00a0")],
  ["no-break spaces around a value with a comment", LEAST.replace("0123", "\u00a00123\u00a0# read only")],
  [
    "no-break spaces in braces",
    "devices: [{ name: Zürich, host: 192.0.2.10, community: 0123 }]".replaceAll(" ", "\u00a0"),
  ],
  ["an empty key", `auth:\n${LEAST}    port:\n`],
])("a file with %s reads the same", (_, text) => {
  expect(load(text).devices).toEqual(load(LEAST).devices);
});

test("a no-break space inside quotes is kept", () => {
  expect(load(LEAST.replace("0123", "'a\u00a0''b'")).devices[0].community).toBe("a\u00a0'b");
});

test("values are taken as people type them", () => {
  const [device] = load(
    `${LEAST}    version: V2c\n    port: "1161"\n    writable: Yes\n    otherAddresses: 192.0.2.11`,
  ).devices;
  expect(device).toMatchObject({ version: "2c", port: 1161, writable: true, otherAddresses: ["192.0.2.11"] });
});

test("a plain SNMP device lists MIBs beside the file, and may have an SNMPv3 user", () => {
  const v3 = "{ user: noc, authProtocol: SHA-256, authKey: 01234567, privProtocol: AES-128, privKey: birch-key }";
  const file = writeConfig(`${V3}    kind: snmp\n    mibs: mibs/fore.mib\n    v3: ${v3}`);
  expect(loadConfig(file).devices[0]).toMatchObject({
    kind: "snmp",
    version: "3",
    mibs: [join(dirname(file), "mibs/fore.mib")],
    v3: { user: "noc", authProtocol: "sha256", authKey: "01234567", privProtocol: "aes" },
  });
});

test("a variable is replaced after parsing, so it can hold anything", () => {
  const text = LEAST.replace("0123", () => "x${SECRET}$${KEPT}");
  expect(load(text, { SECRET: "a: b # ${c}" }).devices[0].community).toBe("xa: b # ${c}${KEPT}");
});

test("devices can share settings through an anchor", () => {
  const text = "devices:\n  - &elm { name: elm, host: a, community: c }\n  - { <<: *elm, name: oak }";
  expect(load(text).devices[1]).toMatchObject({ name: "oak", community: "c" });
});

test.each([
  ["", ":1: devices is required"],
  [`${LEAST}    comunity: hunter2`, ':5: devices[0].comunity is not a known key. Did you mean "community"?'],
  [`${LEAST}    port: 70000`, ":5: devices[0].port must be a whole number from 1 to 65535"],
  [`${LEAST}    timeZone: Chicago`, ":5: devices[0].timeZone must be a zone's name"],
  [LEAST.replace("192.0.2.10", "192.0.2.10:161"), ":3: devices[0].host must be a host name or an IP address"],
  [LEAST.replace("    community: 0123\n", ""), ":2: devices[0].community is required"],
  [LEAST.replace("0123", "${NOT_SET}"), ":4: needs the environment variable NOT_SET"],
  [LEAST.replace("0123", "*hunter2"), ":4: is not valid YAML"],
  [LEAST.replace("0123", "!hunter2"), ":4: is not valid YAML"],
  [LEAST.replace("0123", "“hunter2”"), ":4: has curly quotes"],
  [LEAST.replace("0123", "„hunter2“"), ":4: has curly quotes"],
  [LEAST.replace("0123", "hunter2\u200b"), ":4: has an invisible character"],
  [
    LEAST.replace("Zürich", "a\u200db"),
    ":2: devices[0].name must be at most 100 characters, with no braces or invisible",
  ],
  [`stateDir: a\n\uFEFF${LEAST}`, ":2: has an invisible character"],
  [`{\\rtf1\\ansi\n${LEAST}}`, ": is saved as rich text"],
  [LEAST.replace("    host", "\thost"), "is indented with a tab"],
  ["devices:\n  - { name: elm, host: a, community:hunter2 }", 'has a key "community" that lacks its colon and space'],
  [LEAST + LEAST.replace("devices:\n", ""), ":5: devices[1].name is the same as an earlier one"],
  [`listen: { host: 0.0.0.0 }\n${LEAST}`, ":1: listen.host goes beyond loopback, which needs an auth section"],
  [
    `auth:\n  tokens: [{ name: a, token: hunter2, role: admin, devices: [ash] }]\n${LEAST}`,
    'names "ash", which is not a device',
  ],
  [V3, ":2: devices[0].v3 is required with version 3"],
  [`${V3}    v3: { user: a }\n    community: hunter2`, ":6: devices[0].community is not used in version 3"],
  [`${V3}    v3: { user: a, authKey: hunter2 }`, ":5: devices[0].v3.authKey must be at least 8 characters long"],
  [`${V3}    v3: { user: a, privKey: hunter222 }`, "privacy needs authentication"],
  [`${V3}    v3: { user: a, authProtocol: md5 }`, "v3.authKey is required with authProtocol"],
  [`${V3}    v3: { user: a, authKey: hunter222, privProtocol: des }`, "v3.privKey is required with privProtocol"],
  [`${LEAST}    v3: { user: a }`, ":5: devices[0].v3 needs version: 3"],
  [`auth:\n  jwt:\n    jwksUrl: https://id.example\n    audience:\n${LEAST}`, ":4: auth.jwt.audience is empty"],
  [Buffer.from(LEAST, "latin1"), ":2: has a character in an unknown code page"],
])("a mistake is told by line and key, with no secret: %#", (text, message) => {
  expect(mistakeIn(text)).toContain(message);
  expect(mistakeIn(text)).not.toContain("hunter2");
});

test("a missing file is named", () => {
  expect(() => loadConfig("nowhere.yml")).toThrow("nowhere.yml: cannot be read: there is no such file");
});

test("a token whose devices are all commented out does not get every device", () => {
  const auth =
    "auth:\n  tokens:\n    - name: a\n      token: hunter2\n      role: admin\n      devices:\n      # - elm\n";
  expect(mistakeIn(auth + LEAST)).toContain(":6: auth.tokens[0].devices is empty");
});

test.each(["${SECRET:-hunter2}", "${ELM-SECRET}", "${ SECRET }", "${SECRET"])(
  "%s is not taken as it stands",
  (value) => {
    expect(mistakeIn(LEAST.replace("0123", () => value))).toBe(
      ":4: has a ${ that does not start a plain ${NAME} or ${file:PATH}. For the characters themselves, write $${",
    );
  },
);

test("a name is the same whether its accents are composed or not", () => {
  const auth = "auth:\n  tokens: [{ name: a, token: b, role: admin, devices: [Zürich] }]\n";
  for (const text of [auth.normalize("NFD") + LEAST, auth + LEAST.normalize("NFD")]) {
    expect(load(text)).toMatchObject({ auth: { tokens: [{ devices: ["Zürich"] }] }, devices: [{ name: "Zürich" }] });
  }
});

test.each([
  "postgres://umc@db.example/umc",
  "postgresql://umc:p%40ss@[2001:db8::1]:5433/umc?sslmode=verify-full",
  "postgres://umc@/umc?host=/run/postgresql",
])("database takes the URL %s", (url) => {
  expect(load(`database: { url: "${url}" }\n${LEAST}`).database).toEqual({ url, timeoutMs: 5000 });
});

test.each(["db.example", "mysql://db.example/umc", "postgres://umc:hun#ter@db/umc", "postgres://umc:1/hunter@db/umc"])(
  "database refuses the URL %s, and does not repeat it",
  (url) => {
    const mistake = mistakeIn(`database: { url: "${url}" }\n${LEAST}`);
    expect(mistake).toMatch(/^:1: database.url must be like postgres:/);
    expect(mistake).not.toContain("hun");
  },
);

test("collect takes one type or a list, in any case", () => {
  const collected = (text) => load(`${LEAST}    collect: ${text}`).devices[0].collect;
  expect([collected("line_daily"), collected("[LINE_15_MIN, ATM_DAILY]")]).toEqual([
    ["LINE_DAILY"],
    ["LINE_15_MIN", "ATM_DAILY"],
  ]);
});

test.each([
  ["    collect: ALL_15_MIN", /^:5: .*collect.* must be one of/],
  ["    collect: LINE_DAILY\n    kind: snmp", /^:5: .*collect is only for a UMC1000/],
  ["    collect: LINE_DAILY\nredis: { url: 'redis://cache' }", /^:5: .*collect needs database/],
])("%j is refused", (more, message) => {
  expect(mistakeIn(LEAST + more)).toMatch(message);
});
