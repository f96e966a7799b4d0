import { get } from "node:http";
import { codesOf, startRig } from "../../support/rig.ts";

const TERMINAL = `query ($system: String!, $number: Int!, $named: Boolean = true) {
  system(name: $system) { terminal(number: $number) { number name @include(if: $named) } } }`;

/** Only a response that Yoga has written has this spelling. */
const isYogas = ({ rawHeaders }) => rawHeaders.includes("Content-Type");

test("Yoga handles a query once, and again only where there are errors", async () => {
  const { url } = await startRig();
  const ask = (number) => {
    const search = new URLSearchParams({ query: TERMINAL, variables: JSON.stringify({ system: "elm", number }) });
    return new Promise((resolve) => get(`${url}?${search}`, (response) => resolve(isYogas(response.resume()))));
  };
  expect([await ask(1), await ask(2), await ask(99), await ask(3)]).toEqual([true, false, true, false]);
});

test("each request has its own variables and its own caller's devices", async () => {
  const tokens = ["elm", "oak"].map((name) => ({ name, token: name, role: "viewer", devices: [name] }));
  const rig = await startRig({ auth: { tokens }, systems: { elm: {}, oak: {} } });
  const ask = async (token, variables) => (await rig.data(TERMINAL, { token, variables })).system?.terminal;
  expect(await ask("elm", { system: "elm", number: 2 })).toEqual({ number: 2, name: "Elm Street" });
  expect(await ask("oak", { system: "elm", number: 2 })).toBeUndefined();
  expect(await ask("oak", { system: "oak", number: 3, named: false })).toEqual({ number: 3 });
  expect(await ask("elm", { system: "elm", number: 3 })).toEqual({ number: 3, name: "Mill Creek" });
});

test("a known query that fails asks the device no more than it did the first time", async () => {
  const rig = await startRig();
  const query = `query ($n: Int!) { system(name: "elm") { terminal(number: $n) { name }
    provisioning(table: USER_SECURITY) { nodes { data } } } }`;
  const costOf = async (n) => (await rig.counting(() => rig.query(query, { variables: { n } }))).roundTrips;
  await costOf(2);
  const alone = await costOf(2);
  expect(alone).toBeGreaterThan(0);
  expect(await costOf(99)).toBe(alone);
});

test("the limits hold for a known query, and so do new ones after a reload", async () => {
  const rig = await startRig({ limits: { objects: 20 } });
  const query = `query ($first: Int!) { system(name: "elm") { plugins(first: $first) { nodes { slot } } } }`;
  const ask = async (first) => codesOf(await rig.query(query, { variables: { first } }));
  expect([await ask(1), await ask(2), await ask(50)]).toEqual([undefined, undefined, ["LIMIT_EXCEEDED"]]);
  await rig.reload({ limits: { depth: 3 } });
  expect(await ask(3)).toEqual(["LIMIT_EXCEEDED"]);
});
