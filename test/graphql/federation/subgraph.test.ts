import { buildSchema, GraphQLDirective, GraphQLObjectType, GraphQLSchema, GraphQLString } from "graphql";
import { findBreakingChanges, parse, printSchema, validateSchema } from "graphql";
import { subgraphSdl } from "../../../src/graphql/federation/sdl.ts";
import { asSubgraph } from "../../../src/graphql/federation/subgraph.ts";
import { schema } from "../../changes/mutations.ts";
import { runCommand, writeConfig } from "../../support/process.ts";
import { codesOf, startRig } from "../../support/rig.ts";

const SDL = "{ _service { sdl } }";
const isNoDirective = ({ type }) => type !== "DIRECTIVE_REMOVED";

test("a gateway is no subgraph unless it is told to be, even after another in its process", async () => {
  const before = printSchema(schema);
  const subgraph = asSubgraph(schema);
  expect(validateSchema(new GraphQLSchema({ ...subgraph.toConfig(), assumeValid: false }))).toEqual([]);
  expect(findBreakingChanges(schema, subgraph)).toEqual([]);
  expect(printSchema(asSubgraph(schema))).toBe(printSchema(subgraph));
  expect(printSchema(schema)).toBe(before);
  const rig = await startRig();
  expect((await rig.query(SDL)).errors[0].message).toMatch(/^Cannot query field "_service"/);
});

test("a reload turns it on and off, for a query that has been answered before too", async () => {
  const rig = await startRig();
  const answers = [];
  for (const federation of [false, true, false]) {
    await rig.reload({ federation });
    for (let time = 0; time < 3; time++) answers.push((await rig.query(SDL)).errors === undefined);
  }
  expect(answers).toEqual([false, false, false, true, true, true, false, false, false]);
});

test("the SDL takes a token, is the whole schema, and is what the schema command prints", async () => {
  const rig = await startRig({ federation: true, auth: { tokens: [{ name: "a", token: "a", role: "viewer" }] } });
  expect((await rig.query(SDL)).status).toBe(401);
  const { sdl } = (await rig.data(SDL, { token: "a" }))._service;
  expect(findBreakingChanges(schema, buildSchema(sdl, { assumeValidSDL: true })).filter(isNoDirective)).toEqual([]);
  expect(sdl).toContain('type System implements Node @key(fields: "id") @key(fields: "name") {');
  expect(sdl).toContain("): Node @shareable\n");
  expect(sdl).not.toContain("_entities");

  const file = writeConfig({ federation: "${ON}", devices: [{ name: "elm", community: "${NOT_SET}" }] });
  expect(await runCommand(["schema", "--config", file], { ON: "true" })).toMatchObject({ code: 0, stdout: `${sdl}\n` });
}, 30_000);

test.each(["{ _service { a: sdl b: sdl } }", "{ a: _service { sdl } b: _service { sdl } }"])(
  "aliases do not multiply the SDL: %s",
  async (query) => {
    const rig = await startRig({ federation: true });
    const result = await rig.query(query);
    expect([result.data, codesOf(result)]).toEqual([null, ["LIMIT_EXCEEDED"]]);
    expect((await rig.data(SDL))._service.sdl).toMatch(/^extend schema @link/);
  },
);

test("a directive of the executor's is still served, and is left out of the SDL", () => {
  const directive = new GraphQLDirective({ name: "later", locations: ["INLINE_FRAGMENT"] });
  const directed = new GraphQLSchema({ ...schema.toConfig(), directives: [...schema.getDirectives(), directive] });
  expect(asSubgraph(directed).getDirective("later")).toBe(directive);
  expect(subgraphSdl(directed)).not.toMatch(/^directive /m);
});

test("a MIB's description that looks like SDL is left as it is", () => {
  const description = "The\ntype Row {\nis odd.";
  const row = new GraphQLObjectType({ name: "Row", description, fields: { a: { type: GraphQLString, description } } });
  const [, printed] = parse(subgraphSdl(new GraphQLSchema({ types: [row] }))).definitions;
  expect(printed).toMatchObject({
    description: { value: description },
    directives: [{ name: { value: "shareable" } }],
    fields: [{ description: { value: description } }],
  });
});
