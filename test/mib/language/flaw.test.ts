import fc from "fast-check";
import { SetupError } from "../../../src/errors.ts";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { objectsOf } from "../../../src/mib/language/model.ts";
import { folderOf, load, moduleText, object, pumpMib, table } from "../sample.ts";

const bad = object("bad", "INTEGER", "acme 2");
const between = (text) =>
  moduleText([object("before", "INTEGER", "acme 1"), text, object("after", "INTEGER", "acme 3")].join("\n"));
const many = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

test.each([
  ["an unclosed string", bad.replace('bad."', "bad."), /quotation mark/],
  ["a stray quote", bad.replace("Of", 'A 5" disk of'), /quotation mark/],
  ["an unclosed list of labels", bad.replace("INTEGER", "INTEGER { a(1)"), /Expected a label/],
  ["an unclosed identifier", bad.replace("}", ""), /Expected a number/],
  ["no identifier", bad.replace(/::=.*/, ""), /no "::="/],
  ["no syntax", bad.replace("SYNTAX INTEGER", ""), /no SYNTAX/],
  ["a misspelt macro", bad.replace("OBJECT-TYPE", "OBJECT-TYP"), /Expected a definition/],
  ["a misspelt access", bad.replace("read-write", "readwrite"), /Expected an access/],
  ["an unknown type", bad.replace("INTEGER", "Nothing"), /Nothing is neither defined nor imported/],
  ["an unknown parent", bad.replace("acme", "nothing"), /nothing is neither/],
  ["too large a number", bad.replace("acme 2", "acme 4294967296"), /cannot carry/],
  ["a circle of types", `A ::= B B ::= A ${bad.replace("INTEGER", "A")}`, /by way of itself/],
  ["a circle of parents", `a OBJECT IDENTIFIER ::= { bad 1 } ${bad.replace("acme", "a")}`, /by way of itself/],
  ["a circle of imports", `IMPORTS A FROM ACME-MIB; ${bad.replace("INTEGER", "A")}`, /A is neither/],
  ["a name out of place in an identifier", bad.replace("acme 2", "acme 2 system 1"), /does not lie below/],
  ["deep nesting", bad.replace("INTEGER", `INTEGER ${"{(".repeat(50_000)}`), /Expected a label/],
])("%s costs one definition, with a warning at its line", (_name, text, message) => {
  const { names, warnings } = load(between(text));
  expect(names).toEqual(["before", "after"]);
  expect(warnings).toEqual([
    { file: expect.stringMatching(/a\.mib$/), line: 3, message: expect.stringMatching(message) },
  ]);
  expect(warnings[0].message).toMatch(/Left out: .*bad/);
});

test("what hangs from a broken definition goes with it, and not to a standard namesake", () => {
  const { names, warnings } = load(
    between(`system OBJECT IDENTIFIER ::= { acme two }\n${object("x", "INTEGER", "system 1")}`),
  );
  expect(names).toEqual(["before", "after"]);
  expect(warnings).toMatchObject([{ line: 3, message: expect.stringMatching(/Left out: system, x$/) }]);
});

test("a broken column leaves its table, and an unknown variable its trap", () => {
  const trap = "t TRAP-TYPE ENTERPRISE acme VARIABLES { a, b } ::= 1";
  const { names, modules } = load(
    moduleText(`${table("t", 1, "INDEX { a }", { a: "INTEGER", b: "Nothing" })}\n${trap}`),
  );
  expect(names).toEqual(["a"]);
  expect(modules[2].notifications).toMatchObject([{ name: "t", variables: [{ name: "a" }] }]);
});

test("a name defined twice, and a file cut short, are reported", () => {
  const { names, warnings } = load(between(object("before", "INTEGER", "acme 1")).replace("END", ""));
  expect(names).toEqual(["before", "after"]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/defined again/),
    expect.stringMatching(/no END/),
  ]);
});

test.each([
  ["parents", many(30_000, (at) => `n${at} OBJECT IDENTIFIER ::= { n${at + 1} 1 }`)],
  ["types", `${many(30_000, (at) => `T${at} ::= T${at + 1}`)} ${object("x", "T0", "acme 2")}`],
  ["quotes", '" ::= '.repeat(100_001)],
  ["comments", `x ${"-- a -- b(1) ".repeat(50_000)}`],
  ["letters", "a-".repeat(1_000_000)],
  ["nodes with no keyword", `a OBJECT IDENTIFIER ::= { acme 9 } ${many(5000, (at) => `n${at} ::= { a ${at} }`)} {`],
  ["broken definitions", many(30_000, (at) => `n${at} OBJECT-TYPE`)],
])("an endless run of %s ends, with few warnings", (_name, text) => {
  const { names, warnings } = load(between(text));
  expect(names).toContain("before");
  expect(warnings.length).toBeGreaterThan(0);
  expect(warnings.length).toBeLessThanOrEqual(201);
});

test.each([
  ["objects", (at) => object(`x${at}`, "Long", `acme 2 ${at}`)],
  ["indexes", (at) => table(`t${at}`, `2 ${at}`, "INDEX { key }", { [`x${at}`]: "INTEGER" })],
])("%s that share a long list of labels cannot make a schema of millions of values", (_name, define) => {
  const long = `Long ::= INTEGER { ${many(10_000, (at) => `l${at}(${at})`)} } ${object("key", "Long", "acme 4")}`;
  expect(() => load(between(`${long} ${many(200, define)}`))).toThrow(/a\.mib: has over 200000 objects and labels/);
});

/** The first module has two objects. The type of `far` is passed along by all the others. */
function loadChain(length, end) {
  const own = `${object("near", "INTEGER", "acme 1")} ${object("far", "T", "acme 2")}`;
  const links = many(length, (at) => `M${at} DEFINITIONS ::= BEGIN IMPORTS T FROM M${at + 1}; END`);
  const files = {
    "a.mib": moduleText(`IMPORTS T FROM M0; ${own}`),
    "b.mib": `${links} M${length} DEFINITIONS ::= BEGIN ${end} END`,
  };
  const { modules, warnings } = loadMibs([folderOf(files)], ["ACME-MIB"]);
  return {
    names: modules
      .slice(2)
      .flatMap(objectsOf)
      .map(({ name }) => name),
    warnings,
  };
}

test("a short chain of imports is followed to its end", () => {
  expect(loadChain(7, "T ::= INTEGER")).toEqual({ names: ["near", "far"], warnings: [] });
});

test.each([
  ["an endless chain", 990, ""],
  ["a circle", 2, "IMPORTS T FROM M0;"],
  ["a wide circle", 990, "IMPORTS T FROM ACME-MIB;"],
])("%s of modules that import a type costs only the object that has it", (_name, length, end) => {
  expect(loadChain(length, end)).toMatchObject({
    names: ["near"],
    warnings: [{ message: expect.stringMatching(/^T is .*Left out: far$/) }],
  });
});

test("a file of thousands of modules is skipped, and costs only what is imported from it", () => {
  expect(loadChain(5000, "T ::= INTEGER")).toMatchObject({
    names: ["near"],
    warnings: [
      { message: "Skipped: it has more than 1000 modules" },
      { message: expect.stringMatching(/Left out: far$/) },
    ],
  });
});

test("a file of millions of tokens is refused", () => {
  expect(() => load(between("{".repeat(2_000_001)))).toThrow(/too large/);
});

function expectModelOrSetupError(content) {
  let loaded;
  try {
    loaded = load(content);
  } catch (error) {
    return expect(error).toBeInstanceOf(SetupError);
  }
  for (const { oid } of loaded.modules.slice(2).flatMap(objectsOf)) expect(oid).toMatch(/^\d+(\.\d+)*$/);
  for (const { line } of loaded.warnings) expect(line).toBeGreaterThan(0);
}

test("any bytes give a model or a SetupError", () => {
  const start = fc.constantFrom("", "A DEFINITIONS ::= BEGIN ");
  const property = fc.property(start, fc.uint8Array({ maxLength: 2000, size: "max" }), (text, bytes) =>
    expectModelOrSetupError(Buffer.concat([Buffer.from(text), bytes])),
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a MIB with words dropped, swapped or added gives a model or a SetupError", () => {
  const words = pumpMib.split(/(?<=\s)(?=\S)/);
  const edit = fc.tuple(fc.nat(words.length - 1), fc.nat(3), fc.constantFrom("", '"', "--", "constructor ", ...words));
  const property = fc.property(fc.array(edit, { minLength: 1 }), (edits) => {
    const mutated = [...words];
    for (const [at, dropped, added] of edits) mutated.splice(at, dropped, added);
    expectModelOrSetupError(mutated.join(""));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
