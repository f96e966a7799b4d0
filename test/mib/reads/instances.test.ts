import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { addressTypes } from "../conventions.ts";
import { askedOf, edition, startFleet } from "../fleet-rig.ts";
import { asking, tokens } from "../plain-rig.ts";
import { table } from "../sample.ts";

const mib = edition(
  addressTypes,
  table("port", 1, "INDEX { id }", { id: "INTEGER (1..2147483647)", speed: "INTEGER" }),
  table("portX", 2, "AUGMENTS { portEntry }", { label: "DisplayString" }),
  table("peer", 3, "INDEX { kind, address }", {
    kind: ["InetAddressType", "not-accessible"],
    address: ["InetAddress", "not-accessible"],
    age: "INTEGER",
  }),
  table("user", 4, "INDEX { password }", { password: ["DisplayString", "not-accessible"], logins: "INTEGER" }),
);
const values = {
  "1.1.1.4194304000": -100663296,
  "1.1.2.4194304000": 10,
  "1.1.2.4194304001": 20,
  "2.1.1.4194304000": "uplink",
  "3.1.3.1.192.0.2.1": 5,
  "4.1.2.1.97": 1,
};
const start = (settings) => startFleet({ dev: { mibs: [mib], values } }, settings);

test("a row whose index fits no Int has its instance, and its own column's value where there is one", async () => {
  const fleet = await start();
  const result = await fleet.ask("dev", "portTable { nodes { _instance id speed } } portXTable { nodes { id } }");
  expect(result.data.device.acmeMib).toEqual({
    portTable: {
      nodes: [
        { _instance: "4194304000", id: -100663296, speed: 10 },
        { _instance: "4194304001", id: null, speed: 20 },
      ],
    },
    portXTable: { nodes: [{ id: -100663296 }] },
  });
  expect(codesOf(result)).toEqual(["BAD_DEVICE_DATA"]);
  expect(
    await fleet.read(
      "dev",
      'a: portEntry(_instance: "4194304001") { speed } b: portEntry(id: -100663296) { portXEntry { label } }',
    ),
  ).toEqual({ a: { speed: 20 }, b: { portXEntry: { label: "uplink" } } });
});

test("an address with no length is listed, and fetched in two requests", async () => {
  const fleet = await start();
  const row = { _instance: "1.192.0.2.1", addressText: "192.0.2.1", age: 5 };
  const fields = "{ _instance addressText age }";
  expect(await fleet.read("dev", `peerEntry(kind: ipv4, address: "c0000201") ${fields}`)).toEqual({ peerEntry: row });
  expect(askedOf(fleet.agents.dev)).toHaveLength(2);
  expect(await fleet.read("dev", `peerTable { nodes ${fields} }`)).toEqual({ peerTable: { nodes: [row] } });
});

test("a row is named by its whole index or by its instance, and a mistake costs the device nothing", async () => {
  const fleet = await start();
  const instances = ["", "1..2", "x", "-1", "4294967296", Array(120).fill(1).join(".")];
  const mistakes = [
    "",
    "(kind: ipv4)",
    '(kind: ipv4, _instance: "1")',
    ...instances.map((one) => `(_instance: "${one}")`),
  ];
  const result = await fleet.ask("dev", mistakes.map((args, at) => `a${at}: peerEntry${args} { age }`).join(" "));
  expect(codesOf(result)).toEqual(mistakes.map(() => "BAD_USER_INPUT"));
  expect(result.errors.slice(1, 3).map(({ message }) => message)).toEqual([
    "address is needed, unless _instance is given",
    "kind cannot be given with _instance",
  ]);
  expect(askedOf(fleet.agents.dev)).toEqual([]);
});

test("an instance that holds a credential is for admins alone", async () => {
  const fleet = await start({ auth: { tokens } });
  const fields = 'userEntry(_instance: "1.97") { _instance } userTable { nodes { _instance } }';
  expect(codesOf(await fleet.ask("dev", fields, { token: "operator" }))).toEqual(["FORBIDDEN", "FORBIDDEN"]);
  expect(askedOf(fleet.agents.dev)).toEqual([]);
  expect((await fleet.read("dev", fields, { token: "admin" })).userEntry).toEqual({ _instance: "1.97" });
});

describeWithReference("a UMC1000 that lists its own MIB", () => {
  test("is sent no instance that the MIB does not foresee", async () => {
    const mibs = ["UMC1000-MIB", "AFC-OIDS"].map((name) => referencePath(`mibs/${name}.mib`));
    const rig = await startRig({ systems: { dev: { device: { mibs } } } });
    const result = await asking(rig).ask(`umc1000Mib {
      link: umc1TopologyLinkEntry(_instance: "1.2") { b: umc1TopologyLinkTerminalB }
      umc1TopologyLinkEntry(_instance: "1") { _instance } }`);
    expect([result.data.device.umc1000Mib.link, codesOf(result)]).toEqual([{ b: 2 }, ["BAD_USER_INPUT"]]);
    expect(rig.agent.requests.map(({ type }) => type)).toEqual(["get"]);
  });
});
