import { startRig } from "../support/rig.ts";

const SECRET = "73196248";
const COMMON = { system: "elm", idempotencyKey: "k" };
const call = (input) => `updateSnmpSettings(input: ${input}) { userErrors { code } }`;
const inline = (input) => JSON.stringify({ query: `mutation { ${call(input)} }` });
const byVariable = (input) =>
  JSON.stringify({ query: `mutation ($input: UpdateSnmpSettingsInput!) { ${call("$input")} }`, variables: { input } });

test.each([
  ["a field left out", byVariable({ system: "elm", community: SECRET }), /idempotencyKey/],
  ["a misspelt field", byVariable({ ...COMMON, comunity: SECRET }), /"comunity".*Did you mean "community"/],
  ["a number for a string", byVariable({ ...COMMON, community: Number(SECRET) }), /input\.community.*String/],
  ["a list for a string", byVariable({ ...COMMON, community: [`"; ${SECRET}`] }), /input\.community.*String/],
  ["an input sent as a string", byVariable(JSON.stringify({ community: SECRET })), /to be an object/],
  ["a literal number", inline(`{ system: "elm", idempotencyKey: "k", community: ${SECRET} }`), /String/],
  ["a literal list", inline(`[{ community: "${SECRET}" }]`), /UpdateSnmpSettingsInput/],
  ["a colon left out", inline(`{ community "${SECRET}" }`), /Syntax Error: Expected .*:.*found String/],
  ["JSON that does not parse", `{"variables":{"community":'${SECRET}'}}`, /invalid JSON/],
])("the error for %s says what is wrong, and does not quote the input", async (_, body, explanation) => {
  const rig = await startRig();
  const response = await fetch(rig.url, { method: "POST", headers: { "content-type": "application/json" }, body });
  const result = await response.json();
  expect(result.errors.map(({ message }) => message).join("\n")).toMatch(explanation);
  expect(JSON.stringify([result, rig.logs])).not.toContain(SECRET);
});

test.each([
  ["the top of the query", "query ($v: Boolean = true) { __typename @include(if: $v) }"],
  ["a directive", `query ($v: Boolean = true) { system(name: "elm") { name @include(if: $v) } }`],
  ["an argument", `query ($v: Int = 1) { system(name: "elm") { terminal(number: $v) { number } } }`],
])("a null variable where %s needs a value is the caller's mistake", async (_, query) => {
  const rig = await startRig();
  const result = await rig.query(query, { variables: { v: null } });
  expect(result).toHaveProperty("data");
  expect(result.errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT" }, locations: [{ line: 1 }] }]);
});
