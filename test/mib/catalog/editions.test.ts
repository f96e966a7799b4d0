import fc from "fast-check";
import { buildClientSchema, getIntrospectionQuery, getNamedType } from "graphql";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { startMibSimulator } from "../../../src/mib/simulator/simulator.ts";
import { afterTest } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf, startTestGateway } from "../../support/rig.ts";
import { edition, startFleet } from "../fleet-rig.ts";
import { leavesOf, mibFile, plainDevice, tablesOf } from "../plain-rig.ts";
import { moduleText, object, table } from "../sample.ts";

describe.each([
  ["older", (older, newer) => ({ older, newer })],
  ["newer", (older, newer) => ({ newer, older })],
])("two editions that contradict each other, the %s first", (_, inOrder) => {
  test("are each read and changed by their own labels, OIDs, numbers and indexes", async () => {
    const mibOf = (label, arc, number, entry, index) =>
      edition(
        object("mode", `INTEGER { ${label}(1) }`, "acme 1"),
        object("level", "INTEGER", `acme ${arc}`),
        object("load", number, "acme 4"),
        table("t", 5, `INDEX { ${index} }`, { slot: "INTEGER", port: "INTEGER", rate: "INTEGER" }).replaceAll(
          "tEntry",
          entry,
        ),
      );
    const shared = { "1.0": 1, "2.0": 20, "3.0": 30 };
    const fleet = await startFleet(
      inOrder(
        { mibs: [mibOf("rroute", 2, "INTEGER", "tEntry", "port")], values: { ...shared, "4.0": -1, "5.1.3.7": 7 } },
        {
          mibs: [mibOf("route", 3, "Gauge", "tRow", "slot, port")],
          values: { ...shared, "4.0": 2 ** 31, "5.1.3.1.7": 17 },
        },
      ),
    );
    await fleet.set("newer", { object: "level", value: "31" });
    expect([
      await fleet.read("older", "mode level load tEntry(port: 7) { rate }"),
      await fleet.read("newer", "mode level load tRow(slot: 1, port: 7) { rate }"),
    ]).toEqual([
      { mode: "rroute", level: 20, load: -1, tEntry: { rate: 7 } },
      { mode: "route", level: 31, load: 2 ** 31, tRow: { rate: 17 } },
    ]);
    expect(codesOf(await fleet.ask("older", "tEntry(slot: 1, port: 7) { rate }"))).toEqual(["NOT_SUPPORTED"]);
    expect(fleet.warnings).toEqual([]);
  });
});

test("where no one field can serve two editions, the lesser loses that object alone, with a warning", async () => {
  const mibOf = (syntax, ...more) => edition(object("x", syntax, "acme 1"), object("y", "INTEGER", "acme 2"), ...more);
  const fleet = await startFleet({
    older: { mibs: [mibOf("INTEGER")], values: { "1.0": 1, "2.0": 2 } },
    newer: { mibs: [mibOf("DisplayString", object("z", "INTEGER", "acme 3"))], values: { "1.0": "one" } },
  });
  const result = await fleet.ask("older", "x y");
  expect([result.data.device.acmeMib, codesOf(result)]).toEqual([{ x: null, y: 2 }, ["NOT_SUPPORTED"]]);
  expect(await fleet.read("newer", "x")).toEqual({ x: "one" });
  expect(fleet.warnings).toContainEqual(expect.stringMatching(/another type. Left out: x \(on older\)$/));
});

test("an address is not shown as the text or the MAC address that another edition has in its place", async () => {
  const mibOf = (x, y, ...more) => edition(object("x", x, "acme 1"), object("y", y, "acme 2"), ...more);
  const address = [192, 168, 65, 66];
  const fleet = await startFleet({
    fuller: { mibs: [mibOf("DisplayString", "PhysAddress", object("z", "INTEGER", "acme 3"))] },
    other: { mibs: [mibOf("InetAddress", "InetAddress")], values: { "1.0": address, "2.0": address } },
  });
  expect(codesOf(await fleet.ask("other", "xText y"))).toEqual(["NOT_SUPPORTED", "NOT_SUPPORTED"]);
});

test("an edition keeps the fields beside an object, and its module's field, where another gives the type and the name", async () => {
  const mibOf = (name, x, y, ...more) =>
    mibFile(moduleText([object("x", x, "acme 1"), object("y", y, "acme 2"), ...more].join("\n"), name));
  const more = [3, 4].map((arc) => object(`z${arc}`, "INTEGER", `acme ${arc}`));
  const fleet = await startFleet({
    fuller: { mibs: [mibOf("ACME-MIB", "DisplayString", "INTEGER", ...more)] },
    other: { mibs: [mibOf("AcMe-MIB", "OCTET STRING", "INTEGER { on(1) }")], values: { "1.0": "ab", "2.0": 1 } },
  });
  const { device } = await fleet.data('{ device(name: "other") { acMeMib { xText yCode } } }');
  expect(device.acMeMib).toEqual({ xText: "ab", yCode: 1 });
});

/** Each value in an answer, by its path. */
function valuesIn(data, path = "") {
  if (typeof data !== "object" || data === null) return [[path, data]];
  return Object.entries(data).flatMap(([key, inner]) => valuesIn(inner, `${path}/${key}`));
}

/** A query for every scalar and cell of the modules that the gateway's only device lists. */
async function everythingOf(gateway, name) {
  const Device = buildClientSchema(await gateway.data(getIntrospectionQuery({ descriptions: false }))).getType(
    "Device",
  );
  const modules = Object.values(Device.getFields()).filter(
    ({ name }) => /Mib$/.test(name) && !/^(if|rfc1213)Mib$/.test(name),
  );
  const fieldsOf = (type) => [
    ...leavesOf(type),
    ...tablesOf(type).map((one) => `${one.name} { nodes { ${one.leaves} } }`),
  ];
  return `{ device(name: "${name}") { ${modules.map(({ name, type }) => `${name} { ${fieldsOf(getNamedType(type))} }`)} } }`;
}

/** How each of two devices reads beside the other, in both orders: the values, and the paths of those that are not as alone. */
async function sideBySide(lists) {
  const clock = new TestClock();
  const devices = [];
  for (const [name, mibs] of Object.entries(lists)) {
    const agent = await startMibSimulator(loadMibs(mibs).modules, { clock, rows: 2 });
    afterTest(() => agent.close());
    const device = plainDevice(agent.port, { name, mibs, timeoutMs: 5000 });
    const gateway = await startTestGateway({ devices: [device] }, { clock });
    const query = await everythingOf(gateway, name);
    devices.push({ device, query, alone: valuesIn(await gateway.data(query)) });
  }
  const results = [];
  for (const order of [devices, devices.toReversed()]) {
    const gateway = await startTestGateway({ devices: order.map(({ device }) => device) }, { clock });
    for (const { device, query, alone } of devices) {
      const { data, errors } = await gateway.query(query);
      if (!data) throw new Error(errors[0].message);
      const beside = new Map(valuesIn(data));
      const warnings = gateway.logs.filter(
        ({ msg }) => /another type/.test(msg) && msg.endsWith(`(on ${device.name})`),
      );
      results.push({
        count: alone.length,
        differing: alone.filter(([path, value]) => beside.get(path) !== value).map(([path]) => path),
        warned: warnings.map(({ msg }) => msg).join(),
      });
    }
  }
  return results;
}

describeWithReference("two editions of Calix's MIBs", () => {
  test("each read as they do alone, in either order, but for one field that cannot be both hex and text", async () => {
    const [older, newer] = ["old", "new"].map((age) => [referencePath(`editions/calix-${age}`)]);
    const asNewer = { differing: [], warned: "" };
    const asOlder = {
      differing: ["/device/e7CalixMib/e7SystemChassisSerialNumber"],
      warned: expect.stringContaining("e7SystemChassisSerialNumber"),
    };
    const results = await sideBySide({ older, newer });
    expect(results).toMatchObject([asOlder, asNewer, asOlder, asNewer]);
    for (const { count } of results) expect(count).toBeGreaterThan(300);
  });
});

describe("generated pairs of editions", () => {
  const labelled = (type) =>
    fc
      .uniqueArray(fc.constantFrom("up", "down", "half-way", "half_way", "Up"), { minLength: 1 })
      .map((labels) => `${type} { ${labels.map((label, at) => `${label}(${at + 1})`)} }`);
  // The syntaxes of one group can share a field.
  const groups = [
    labelled("INTEGER"),
    labelled("BITS"),
    fc.constantFrom("INTEGER (1..9)", "Integer32", "Gauge32", "Counter32", "TimeTicks"),
    fc.constantFrom("DisplayString", "IpAddress", "MacAddress", "OBJECT IDENTIFIER"),
    fc.constantFrom("OCTET STRING", "OCTET STRING (SIZE (4))", "InetAddressIPv4"),
    fc.constant("Counter64"),
  ];
  const both = (one) => fc.tuple(one, one);
  const alike = fc.oneof(...groups.map(both));

  /** One module as each of the two editions has it, with its own conventions. */
  const moduleWith = (syntaxes) =>
    fc.record({
      syntaxes: fc.array(syntaxes, { minLength: 4, maxLength: 4 }),
      editions: both(
        fc.record({
          order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 }),
          spelling: fc.constantFrom("Part", "PART"),
          imports: fc.boolean(),
          tableName: fc.constantFrom("t", "u"),
          index: fc.constantFrom("slot", "slot, port", "port, slot"),
        }),
      ),
    });

  function textOf({ syntaxes, editions }, side, number) {
    const { order, spelling, imports, tableName, index } = editions[side];
    const types = order.map((at) => `T${at} ::= ${syntaxes[at][side]}`).join("\n");
    const columns = Object.fromEntries(order.filter((at) => at > 1).map((at) => [`x${number}n${at}`, `T${at}`]));
    const body = [
      imports ? `IMPORTS T0, T1, T2, T3 FROM TC${number};` : types,
      ...order.flatMap((at, place) => (at > 1 ? [] : object(`x${number}n${at}`, `T${at}`, `acme ${number} ${place}`))),
      table(tableName, `${number} 9`, `INDEX { ${index} }`, { slot: "INTEGER", port: "INTEGER", ...columns }),
    ];
    return moduleText(body.join("\n"), `${spelling}${number}-MIB`) + moduleText(types, `TC${number}`);
  }

  // Many modules to a device, since gateways are dearer than modules.
  function listsOf(syntaxes, seed) {
    const modules = fc.sample(moduleWith(syntaxes), { seed, numRuns: 60 });
    const [older, newer] = [0, 1].map((side) => [mibFile(modules.map((one, at) => textOf(one, side, at)).join(""))]);
    return { older, newer };
  }

  test("each read exactly as they do alone, wherever one field can serve both", async () => {
    for (const { count, differing } of await sideBySide(listsOf(alike, 1))) {
      expect(count).toBeGreaterThan(500);
      expect(differing).toEqual([]);
    }
  });

  test("differ from that only in the objects of which the start warns", async () => {
    const mixed = fc.oneof(alike, both(fc.constantFrom("INTEGER", "DisplayString", "Counter64")));
    const results = await sideBySide(listsOf(mixed, 2));
    expect(results.flatMap(({ differing }) => differing)).not.toEqual([]);
    for (const { differing, warned } of results) {
      expect(differing.filter((path) => !warned.includes(path.split("/").at(-1)))).toEqual([]);
    }
  });
});
