import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadConfig } from "../../src/cli/config.ts";
import { SetupError } from "../../src/errors.ts";
import { prepareWebhooks } from "../../src/webhooks/prepare.ts";
import { schema } from "../changes/mutations.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { writeConfig } from "../support/process.ts";
import { serveConfig } from "../support/rig.ts";
import { newSecret } from "./receiver.ts";

const SECRET = newSecret();
const GOOD = "subscription { events { at } }";

/** The webhook's keys are on the lines from 3 on, in this order. */
function configWith(keys = {}, subscription = GOOD, more = "") {
  const folder = scratchFolder();
  writeFileSync(join(folder, "tickets.graphql"), subscription);
  const all = {
    name: "tickets",
    url: "http://127.0.0.1/umc",
    secret: SECRET,
    subscription: "tickets.graphql",
    ...keys,
  };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${value}`);
  const devices = ["elm", "oak"].map(
    (name) => `{ name: ${name}, host: 127.0.0.1, community: ${name}, pollSeconds: 0 }`,
  );
  return writeConfig(`devices: [${devices}]\nwebhooks:\n  - ${lines.join("\n    ")}\n${more}`, folder);
}

const prepare = (...given) => prepareWebhooks(loadConfig(configWith(...given)), schema);

function mistakeIn(...given) {
  try {
    prepare(...given);
  } catch (error) {
    expect(error).toBeInstanceOf(SetupError);
    return error.message.replace(/^\S*\//gm, "");
  }
}

test.each([
  [{ url: "tickets.example/umc" }, "4: webhooks[0].url must be like"],
  [{ url: "ftp://tickets.example" }, "4: webhooks[0].url must be like"],
  [{ url: "https:/tickets.example" }, "4: webhooks[0].url must be like"],
  [{ url: "https://me:hunter%@tickets.example" }, "4: webhooks[0].url must be like"],
  [{ url: "https://me:1#hunter@tickets.example" }, "4: webhooks[0].url must be like"],
  [{ secret: "hunter2" }, "5: webhooks[0].secret must be whsec_"],
  [{ secret: "whsec_hunter22" }, "5: webhooks[0].secret must be whsec_"],
  [{ secret: `whsec_hunter!${"a".repeat(40)}` }, "5: webhooks[0].secret must be whsec_"],
  [{ secret: "" }, "5: webhooks[0].secret is required"],
  [{ subscription: "missing.graphql" }, "6: webhooks[0].subscription names /"],
  [{ subscription: "." }, "6: webhooks[0].subscription names /"],
  [{ subscription: GOOD }, "6: webhooks[0].subscription must name a file"],
  [{ role: "root" }, "7: webhooks[0].role must be one of"],
  [{ devices: "[elm, ash]" }, '7: webhooks[0].devices names "ash"'],
  [{ devices: "" }, "7: webhooks[0].devices is empty"],
  [{ subscriptions: "a" }, '7: webhooks[0].subscriptions is not a known key. Did you mean "subscription"'],
])("%j is refused with its line", (keys, expected) => {
  const message = mistakeIn(keys);
  expect(message).toContain(`gateway.yml:${expected}`);
  expect(message).not.toContain("hunter");
});

test("a repeated name is refused, and so is redis without database", () => {
  const twin = `  - { name: tickets, url: "http://127.0.0.1", secret: "${SECRET}" }`;
  expect(mistakeIn({}, GOOD, twin)).toBe("gateway.yml:7: webhooks[1].name is the same as an earlier one");
  expect(mistakeIn({}, GOOD, "redis: { url: redis://127.0.0.1 }")).toMatch(/^gateway.yml:2: webhooks need `database`/);
});

test.each([
  ["", "1: Syntax Error"],
  ["subscription {\n events {\n at ) }", "3: Syntax Error"],
  ["subscription {\n events {\n att } }", '3: Cannot query field "att"'],
  ["\n{ devices { name } }", "2: A webhook needs a subscription"],
  ["fragment a on Event { at }", "1: A webhook needs a subscription"],
  [`${GOOD}\n${GOOD}`, "2: A webhook has one operation"],
  ["subscription {\n a: events { at }\n b: events { at } }", "3: Anonymous Subscription must select only one"],
  ['subscription { events(\nafter: "a") { at } }', "2: A webhook keeps its own place"],
  ['subscription { events(\ndevice: "ash") { at } }', '2: "ash" is not one of'],
  ['subscription { events(\ndevice: "oak") { at } }', '2: "oak" is not one of'],
  ["subscription (\n$device: String!) { events(device: $device) { at } }", '2: Variable "$device"'],
  ["subscription { events @skip(if: true) { at } }", "1: "],
  ["subscription ($a: Boolean = true) { events @skip(if: $a) { at } }", "1: "],
  ["subscription { events { device { system { terminals { number } } } } }", "1: The document is more than 4"],
])("the subscription %j is refused with its line", (text, expected) => {
  expect(mistakeIn({ devices: "elm" }, text, "limits: { depth: 4 }")).toContain(`tickets.graphql:${expected}`);
});

test.each([
  [
    "a client's, with its variables",
    'subscription ($after: String, $d: String = "elm") { events(after: $after, device: $d) { at } }',
  ],
  ["in UTF-16", Buffer.from('\ufeffsubscription {\r\n events(device: "elm") { at } }', "utf16le")],
  ["with a comment in a code page", Buffer.from('# Grüße\nsubscription { events(device: "elm") { at } }', "latin1")],
])("a subscription may be %s", (_, text) => {
  expect(prepare({}, text)).toMatchObject([{ caller: { role: "viewer" }, backlogFilter: { devices: ["elm"] } }]);
});

test("a mistake in a subscription stops the start", async () => {
  const config = loadConfig(configWith({}, "subscription { events { att } }", "listen: { port: 0 }"));
  await expect(serveConfig(config)).rejects.toThrow(/tickets.graphql:1: Cannot query field/);
});
