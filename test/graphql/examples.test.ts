import { readdirSync, readFileSync } from "node:fs";
import { buildSchema, getOperationAST, isEnumType, isIntrospectionType, isSpecifiedScalarType, print } from "graphql";
import * as generated from "../../schema/examples/operations.generated.ts";
import { startTestDemo } from "../support/demo.ts";

const operations = Object.entries(generated).filter(([name]) => name.endsWith("Document"));
const isEmpty = (value) => value === null || (typeof value === "object" && Object.values(value).every(isEmpty));

test("every example has its generated types", () => {
  expect(operations).toHaveLength(
    readdirSync("schema/examples", { recursive: true }).filter((name) => name.endsWith(".graphql")).length,
  );
});

test.each(operations.filter(([, document]) => getOperationAST(document).operation !== "subscription"))(
  "%s runs on the demo and finds something",
  async (_, document) => {
    const demo = await startTestDemo();
    await demo.pollers.begun(() => true);
    expect(isEmpty(await demo.data(print(document)))).toBe(false);
  },
);

test("the examples of mutations are dry runs that pass their checks", async () => {
  const demo = await startTestDemo();
  const { rollout } = (await demo.data(print(generated.UpgradeDocument))).startRollout;
  expect(rollout.steps.nodes.map(({ state }) => state)).toEqual(["PENDING", "PENDING", "SKIPPED", "PENDING"]);
  expect((await demo.data(print(generated.ActivateSoftwareDocument))).activateSoftware).toMatchObject({
    operation: { outcome: "PLANNED" },
    plugin: { standbyVersion: "9.1.11" },
  });
});

test("every type, field, argument and enum value is described, and none speaks of an OID", () => {
  const types = Object.values(buildSchema(readFileSync("schema/schema.graphql", "utf8")).getTypeMap());
  const parts = types
    .filter((type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type))
    .flatMap((type) => {
      const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
      const within = members.flatMap((member) => [member, ...(member.args ?? [])]);
      return [type, ...within].map(({ name, description }) => ({ name: `${type.name}.${name}`, description }));
    });
  // The standard MIBs' own descriptions are served as they are.
  const speaksOfOid = ({ name, description }) =>
    !name.startsWith("Rfc1213Mib") && /1\.3\.6\.1\.4|umc1[A-Z]/.test(description);
  expect(parts.filter((part) => !part.description || speaksOfOid(part))).toEqual([]);
});
