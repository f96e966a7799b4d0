import { decodeTrap } from "../../../src/mib/protocol/trap.ts";
import { trapOf } from "../../../src/snmp/trap.ts";
import { ACME, load, pumpMib } from "../sample.ts";

const { modules } = load(pumpMib);
const varbind = (oid, type, value) => ({ oid, value: { type, value } });
const v1 = (enterprise, generic, specific, varbinds = []) =>
  trapOf({ type: "trapV1", enterprise, generic, specific, uptime: 1, varbinds });
const v2 = (oid, varbinds = []) => ({ oid, varbinds });

test("a trap is named and decoded alike in both versions", () => {
  const varbinds = [varbind(`${ACME}.2.1.2.3.97`, "integer", 1)];
  const decoded = decodeTrap(modules, v2(`${ACME}.4.0.1`, varbinds));
  expect(decoded).toMatchObject({
    name: "pumpStopped",
    module: "PUMP-MIB",
    description: "It stopped.",
    variables: [{ name: "pumpMode", index: { ifIndex: 3, pumpName: "a" }, value: 1, label: "off" }],
  });
  expect(decodeTrap(modules, v1(`${ACME}.4`, 6, 1, varbinds))).toEqual(decoded);
});

test.each([
  ["pumpDry", v1(ACME, 6, 7)],
  ["pumpDry", v2(`${ACME}.0.7`)],
  ["pumpHot", v1(`${ACME}.4`, 6, 2)],
  ["coldStart", v1(ACME, 0, 7)],
  ["linkDown", v1(ACME, 2, 0)],
  [null, v1(ACME, 6, 8)],
])("the trap %s is recognized (%#)", (name, pdu) => {
  expect(decodeTrap(modules, pdu).name).toBe(name);
});

test("a bad or unknown variable costs only itself", () => {
  const { variables } = decodeTrap(
    modules,
    v1(ACME, 6, 7, [
      varbind(`${ACME}.1.0`, "integer", 4),
      varbind(`${ACME}.77.0`, "counter64", 5n),
      varbind(`${ACME}.2.1.3`, "counter64", 6n),
    ]),
  );
  expect(variables).toMatchObject([
    { name: "pumpSite", value: { code: "BAD_DEVICE_DATA" } },
    { name: null, value: "5" },
    { name: "pumpLitres", value: "6" },
  ]);
});
