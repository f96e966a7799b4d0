import { codesOf } from "../../support/rig.ts";
import { addressTypes, hex, hinted } from "../conventions.ts";
import { acmeMib, askedOf, conventions, edition, startFleet } from "../fleet-rig.ts";
import { ACME, object, table } from "../sample.ts";

const mib = edition(
  addressTypes,
  hinted("d-1", "INTEGER"),
  "DateAndTime ::= OCTET STRING (SIZE (8 | 11))",
  object("power", "T", "acme 1").replace("ACCESS", 'UNITS "dBm" ACCESS'),
  object("since", "DateAndTime", "acme 2"),
  object("load", "Opaque", "acme 3"),
  object("serverType", "InetAddressType", "acme 4"),
  object("server", "InetAddress", "acme 5"),
  table("peer", 6, "INDEX { kind, address }", {
    kind: ["InetAddressType", "not-accessible"],
    address: ["InetAddress", "not-accessible"],
    mac: "PhysAddress",
    via: "InetAddress",
    viaType: "InetAddressType",
  }),
  object("powerText", "INTEGER", "acme 7"),
  object("password", "T", "acme 8"),
);
const [byAddress, byName] = ["1.4.192.0.2.1", "16.4.97.46.105.111"];
const values = {
  "1.0": -215,
  "2.0": hex("07 dd 03 0a 14 04 1c 01"),
  "3.0": { type: "opaque", value: hex("9f 78 04 41 58 00 00") },
  "4.0": 16,
  "5.0": "a.io",
  [`6.1.3.${byAddress}`]: "00:00:5e:00:53:01",
  [`6.1.4.${byAddress}`]: hex("c0 00 02 09"),
  [`6.1.5.${byAddress}`]: 1,
  [`6.1.4.${byName}`]: "a.io",
  [`6.1.5.${byName}`]: 1,
};

test("a value keeps its field, and what it means is beside it", async () => {
  const fleet = await startFleet({ dev: { mibs: [mib], values } });
  expect(await fleet.read("dev", "power powerScaled powerText_2 since sinceText load loadFloat serverText")).toEqual({
    power: -215,
    powerScaled: -21.5,
    powerText_2: "-21.5",
    since: "07dd030a14041c01",
    sinceText: "2013-03-10T20:04:28.1",
    load: "9f780441580000",
    loadFloat: 13.5,
    serverText: "a.io",
  });
  const { __type } = await fleet.data('{ __type(name: "AcmeMib") { fields { name description } } }');
  const withUnit = __type.fields.filter(({ description }) => description.endsWith("Units: dBm"));
  expect(withUnit.map(({ name }) => name)).toEqual(["power", "powerScaled", "powerText_2"]);
});

test("an address's type is read only for octets that leave doubt", async () => {
  const fleet = await startFleet({ dev: { mibs: [mib], values } });
  expect((await fleet.read("dev", "peerTable { nodes { addressText mac viaText } }")).peerTable.nodes).toEqual([
    { addressText: "192.0.2.1", mac: "00:00:5e:00:53:01", viaText: "192.0.2.9" },
    { addressText: "a.io", mac: null, viaText: "97.46.105.111" },
  ]);
  expect(askedOf(fleet.agents.dev).filter((oid) => oid.startsWith(`${ACME}.6.1.5`))).toEqual([
    `${ACME}.6.1.5.${byName}`,
  ]);
});

test("an impossible date costs only its text", async () => {
  const fleet = await startFleet({ dev: { mibs: [mib], values: { "2.0": hex("07dd021e00000000") } } });
  const result = await fleet.ask("dev", "since sinceText");
  expect(result.data.device.acmeMib).toEqual({ since: "07dd021e00000000", sinceText: null });
  expect(codesOf(result)).toEqual(["BAD_DEVICE_DATA"]);
});

test("a trap's variables have their readable forms, except for a credential", async () => {
  const fleet = await startFleet({ dev: { mibs: [mib] } });
  const carried = { ...values, "8.0": 5 };
  const variables = await fleet.trap("dev", carried, "name text index { text }");
  expect(variables.map(({ name, text, index }) => [name, text, index[1]?.text])).toEqual([
    ["power", "-21.5", undefined],
    ["since", "2013-03-10T20:04:28.1", undefined],
    ["load", "13.5", undefined],
    ["serverType", null, undefined],
    ["server", "a.io", undefined],
    ["mac", null, "192.0.2.1"],
    ["via", "192.0.2.9", "192.0.2.1"],
    ["viaType", null, "192.0.2.1"],
    ["via", "97.46.105.111", "a.io"],
    ["viaType", null, "a.io"],
    ["password", null, undefined],
  ]);
});

test("each device's number is scaled by its own files", async () => {
  const shared = acmeMib("T", object("x", "T", "acme 1"));
  const device = (type) => ({ mibs: [shared, conventions(type)], values: { "1.0": 215 } });
  const fleet = await startFleet({
    whole: device("T ::= INTEGER"),
    tenths: device(hinted("d-1", "INTEGER")),
    hundredths: device(hinted("d-2", "INTEGER")),
  });
  const { devices } = await fleet.data("{ devices { nodes { name acmeMib { xScaled } } } }");
  const scaled = Object.fromEntries(devices.nodes.map(({ name, acmeMib }) => [name, acmeMib.xScaled]));
  expect(scaled).toEqual({ whole: 215, tenths: 21.5, hundredths: 2.15 });
});
