import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { getOperationAST, parse, validate } from "graphql";
import { configSchema, deviceSchema, loadConfig } from "../src/cli/config.ts";
import { limitsSchema } from "../src/config/limits.ts";
import { loadLayout } from "../src/umc1000/config/layout.ts";
import { schema } from "./changes/mutations.ts";
import { startTestDemo } from "./support/demo.ts";
import { blocksOf } from "./support/manual.ts";
import { writeConfig } from "./support/process.ts";

const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, "utf8");

/** Blocks marked `vendor` need the vendors' MIBs, and are run with the tests of those. */
const pagesWith = (language) => pages.filter((page) => blocksOf(page, language).length > 0);

test.each(pagesWith("graphql"))("the operations of %s run on the demo", async (page) => {
  const demo = await startTestDemo();
  for (const operation of blocksOf(page, "graphql")) {
    const document = parse(operation);
    expect(validate(schema, document)).toEqual([]);
    if (getOperationAST(document).operation === "subscription") continue;
    // A mutation waits for its card, which comes back by the clock.
    const waiting =
      getOperationAST(document).operation === "mutation" && setInterval(() => demo.clock.advance(100), 10);
    const data = await demo.data(operation).finally(() => clearInterval(waiting));
    expect(Object.values(data).filter((field) => field === null || field.userErrors?.length > 0)).toEqual([]);
  }
});

test.each(pagesWith("yaml"))("the files of %s load", (page) => {
  const known = { WEBHOOK_SECRET: `whsec_${"x".repeat(32)}` };
  for (const text of blocksOf(page, "yaml")) {
    const named = [...text.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [name, `${name}-${"x".repeat(32)}`]);
    const variables = { ...Object.fromEntries(named), ...known };
    if (/^records:/m.test(text)) expect(loadLayout(writeConfig(text)).name).toBeTruthy();
    else expect(loadConfig(writeConfig(text), variables).devices).not.toEqual([]);
  }
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page, and the pages every key", () => {
  const missing = (page, words) => words.filter((word) => !textOf(page).includes(word));
  const keysOf = ({ shape }) => Object.keys(shape).map((key) => `\`${key}\``);
  expect(missing("README.md", pages.slice(1))).toEqual([]);
  expect(missing("docs/operators/configuration.md", [...keysOf(configSchema), ...keysOf(deviceSchema)])).toEqual([]);
  expect(missing("docs/operators/operating.md", keysOf(limitsSchema))).toEqual([]);
});
