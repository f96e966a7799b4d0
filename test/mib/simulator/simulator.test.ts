import { startMibSimulator } from "../../../src/mib/simulator/simulator.ts";
import { runTool } from "../../simulator/peers.ts";
import { afterTest } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { describeWithTool } from "../../support/reference.ts";
import { ACME, load, moduleText, object, pumpMib, table } from "../sample.ts";

async function simulate(text, options = {}) {
  const clock = new TestClock();
  const agent = await startMibSimulator(load(text).modules, { clock, ...options });
  afterTest(() => agent.close());
  const run = (tool, ...args) => runTool(tool, agent.port, args, ["-v2c", "-Oq"]);
  const values = async (oid) =>
    (await run("snmpwalk", `${ACME}.${oid}`))
      .filter((line) => !/No (more|Such)/.test(line))
      .map((line) => line.replace(/^\S+ /, ""));
  const set = async (...varbinds) =>
    (await run("snmpset", ...varbinds.flatMap(([oid, ...value]) => [`${ACME}.${oid}`, ...value]))).join("\n");
  return { clock, values, set };
}

describeWithTool("snmpwalk", "snmp")("a simulator of any MIB", () => {
  test("gives the same values for the same seed, and its counters advance", async () => {
    const [first, same, other] = await Promise.all([1, 1, 2].map((seed) => simulate(pumpMib, { seed })));
    expect(await same.values("2")).toEqual(await first.values("2"));
    expect(await other.values("2")).not.toEqual(await first.values("2"));
    const before = await first.values("2.1.3");
    first.clock.advance(60_000);
    expect((await first.values("2.1.3")).map((count, at) => Number(count) > Number(before[at]))).toEqual(
      Array(4).fill(true),
    );
  });

  test("keeps to ranges and sizes, in values and in indexes", async () => {
    const columns = { id: "INTEGER (200..202)", low: "INTEGER (-9..-7)", tag: "DisplayString (SIZE (3))" };
    const { values } = await simulate(moduleText(table("a", 1, "INDEX { id }", columns)), { rows: 10 });
    expect(await values("1.1.1")).toEqual(["200", "201", "202"]);
    expect(await values("1.1.2")).toEqual(Array(3).fill(expect.stringMatching(/^-[789]$/)));
    expect(await values("1.1.3")).toEqual(Array(3).fill(expect.stringMatching(/^"..."$/)));
  });

  test("keeps a SET that the MIB allows, and nothing of one that it does not", async () => {
    const text = [object("a", "INTEGER (1..500)", "acme 1"), object("b", "INTEGER", "acme 2", { access: "read-only" })];
    const { values, set } = await simulate(moduleText(text.join("\n")));
    await set(["1.0", "i", "400"]);
    expect(await set(["1.0", "i", "501"])).toContain("wrongValue");
    expect(await set(["1.0", "s", "1"])).toContain("wrongType");
    expect(await set(["1.0", "i", "2"], ["2.0", "i", "2"])).toContain("notWritable");
    expect(await values("1")).toEqual(["400"]);
  });

  test("creates and destroys a row only through its status column", async () => {
    const { values, set } = await simulate(pumpMib, { rows: 0 });
    const mode = ["2.1.2.9.97", "i", "2"];
    expect(await set(mode)).toContain("noCreation");
    await set(mode, ["2.1.4.9.97", "i", "4"]);
    expect([await values("2.1.2"), await values("2.1.4")]).toEqual([["2"], ["1"]]);
    expect(await set(["2.1.4.9.97", "i", "4"])).toContain("inconsistentValue");
    await set(["2.1.4.9.97", "i", "6"]);
    expect(await values("2.1.2")).toEqual([]);
  });
});
