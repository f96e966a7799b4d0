import { loadMibs } from "../../../src/mib/language/load.ts";
import { mibTree } from "../../../src/mib/simulator/simulator.ts";
import { startAgent } from "../../../src/simulator/agent.ts";
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { bytesOnDisk } from "../../support/databases.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf } from "../../support/rig.ts";
import { fore, mibFile, startPlainRig } from "../plain-rig.ts";
import { serve } from "../protocol/device.ts";
import { ACME, load, moduleText, object, pumpMib, table } from "../sample.ts";

let keys = 0;
const set = (rig, values, options = {}) =>
  mutate(rig, "setObjects", { values, idempotencyKey: `k${++keys}` }, { device: "dev", ...options });
const setsOf = ({ agent }) => agent.requests.filter(({ type }) => type === "set").map(({ oids }) => oids);
const startPumps = (settings = {}) => startPlainRig({ mibs: [mibFile(pumpMib)], ...settings });
const site = { object: "PUMP-MIB::pumpSite", value: "Mill" };
const pump = (object, value) => ({ object, index: ["9", "a"], value });

test("a change is read back, and the next query shows it", async () => {
  const rig = await startPumps();
  await rig.read("pumpMib { pumpSite }");
  expect(await set(rig, [site], { fields: "device { pumpMib { pumpSite } }" })).toMatchObject({
    operation: { outcome: "APPLIED", request: [{ oid: `${ACME}.1.0` }] },
    device: { pumpMib: { pumpSite: "Mill" } },
  });
  expect(setsOf(rig)).toEqual([[`${ACME}.1.0`]]);
});

test("a row is created in one PDU, and destroyed", async () => {
  const rig = await startPumps();
  const row = async () =>
    (await rig.read(`pumpMib { pumpEntry(ifIndex: 9, pumpName: "a") { pumpMode } }`)).pumpMib.pumpEntry;
  const create = [pump("pumpMode", "half-speed"), pump("pumpStatus", "createAndGo")];
  expect((await set(rig, create)).operation.outcome).toBe("APPLIED");
  expect(setsOf(rig)).toEqual([[`${ACME}.2.1.2.9.97`, `${ACME}.2.1.4.9.97`]]);
  expect(await row()).toEqual({ pumpMode: "half_speed" });
  expect((await set(rig, create)).operation).toMatchObject({
    outcome: "FAILED",
    message: expect.stringContaining("inconsistentValue"),
  });
  expect((await set(rig, [pump("pumpStatus", "destroy")])).operation.outcome).toBe("APPLIED");
  expect(await row()).toBeNull();
});

test("a status column that spells out its labels creates and removes rows too", async () => {
  const state = "INTEGER { valid(1), createRequest(2), underCreation(3), invalid(4) }";
  const rig = await startPlainRig({
    mibs: [mibFile(moduleText(table("alarm", 1, "INDEX { id }", { id: "INTEGER", state })))],
  });
  for (const value of ["createRequest", "invalid"]) {
    expect((await set(rig, [{ object: "state", index: ["77"], value }])).operation.outcome).toBe("APPLIED");
  }
});

test("what the MIB does not allow is a user error, and nothing is sent", async () => {
  const rig = await startPumps();
  const mistakes = [
    [{ ...site, object: "pumpSight" }, "no scalar or column"],
    [{ ...site, value: "far too long" }, "takes 0..8 octets"],
    [site, "given twice"],
    [pump("pumpLitres", "1"), "not writable"],
    [pump("pumpMode", "fast"), "one of off(1)"],
    [{ ...pump("pumpMode", "off"), index: ["9"] }, "[ifIndex, pumpName]"],
  ];
  for (const [value, message] of mistakes) {
    expect((await set(rig, [site, value])).userErrors).toEqual([
      { code: "INVALID", field: ["values", "1"], message: expect.stringContaining(message) },
    ]);
  }
  const many = Array.from({ length: 2000 }, (_, at) => ({ ...pump("pumpMode", "off"), index: [`${at + 1}`, "a"] }));
  for (const values of [[], many]) expect((await set(rig, values)).userErrors).toMatchObject([{ code: "INVALID" }]);
  expect(rig.agent.count).toBe(0);
});

test("only an admin may set objects", async () => {
  const rig = await startPumps({ role: "operator" });
  expect(codesOf(await set(rig, [site]))).toEqual(["FORBIDDEN"]);
  expect(rig.agent.count).toBe(0);
});

test("a value that the agent takes but does not show is only ACCEPTED", async () => {
  const agent = await startAgent({ ...mibTree(loadMibs([]).modules), set: () => {} });
  const { operation } = await set(await startPlainRig({ agent }), [{ object: "sysContact", value: "Night shift" }]);
  expect(operation.outcome).toBe("ACCEPTED");
});

test("a write-only object is set and never read", async () => {
  const rig = await startPlainRig({
    mibs: [mibFile(moduleText(object("reset", "INTEGER", "acme 1", { access: "write-only" })))],
  });
  expect((await set(rig, [{ object: "reset", value: "1" }])).operation.outcome).toBe("APPLIED");
  expect(rig.agent.requests.filter(({ oids }) => oids.includes(`${ACME}.1.0`))).toMatchObject([{ type: "set" }]);
});

test("an index of fixed size is spelt as the agent spells it", async () => {
  const text = moduleText(table("port", 1, "INDEX { id }", { id: "DisplayString (SIZE (2))", speed: "INTEGER" }));
  const { agent } = await serve(load(text).table("portTable"), [{ index: [2, 97, 98], speed: 5 }]);
  const rig = await startPlainRig({ agent, mibs: [mibFile(text)] });
  await set(rig, [{ object: "speed", index: ["ab"], value: "6" }]);
  expect(setsOf(rig)).toEqual([[`${ACME}.1.1.2.2.97.98`]]);
});

test("no credential is recorded, whether it is a value or an index", async () => {
  const stateDir = scratchFolder();
  const columns = { community: "DisplayString", rights: "RowStatus" };
  const text = moduleText(
    `${table("access", 1, "INDEX { community }", columns)}\n${object("password", "DisplayString", "acme 2")}`,
  );
  const rig = await startPlainRig({ mibs: [mibFile(text)], stateDir });
  const { operation } = await set(rig, [
    { object: "password", value: "hunter2" },
    { object: "rights", index: ["hunter2"], value: "createAndGo" },
  ]);
  expect(operation.request).toEqual([
    { oid: `${ACME}.2.0`, value: "(withheld)" },
    { oid: `${ACME}.1.1.2.(withheld)`, value: "(withheld)" },
  ]);
  const secret = Buffer.from("hunter2");
  expect(setsOf(rig)).toEqual([[`${ACME}.2.0`, `${ACME}.1.1.2.7.${secret.join(".")}`]]);
  const written = bytesOnDisk(stateDir) + JSON.stringify(rig.logs);
  for (const form of ["hunter2", secret.toString("hex"), secret.join(".")]) expect(written).not.toContain(form);
});

describeWithReference("with the vendors' MIBs", () => {
  test("a FORE channel route is created with its status column", async () => {
    const rig = await startPlainRig({ mibs: [fore], device: { version: "1" } });
    const route = (value) => [
      { object: "Fore-Switch-MIB::chanrStatus", index: ["1", "0", "100", "2", "0", "200"], value },
    ];
    const routes = async () =>
      (
        await rig.read("foreSwitchMib { channelRouteTable { nodes { chanrOutputVCI chanrStatus } } }")
      ).foreSwitchMib.channelRouteTable.nodes.filter(({ chanrOutputVCI }) => chanrOutputVCI === 200);
    for (const [value, statuses] of [
      ["createRequest", ["underCreation"]],
      ["valid", ["valid"]],
      ["invalid", []],
    ]) {
      expect((await set(rig, route(value))).operation.outcome).toBe("APPLIED");
      expect((await routes()).map(({ chanrStatus }) => chanrStatus)).toEqual(statuses);
    }
  }, 30_000);

  test.each(["umc1000", "snmp"])(
    "a SET on a UMC1000 of kind %s is bracketed, and a dangerous one refused",
    async (kind) => {
      const mibs = ["UMC1000-MIB", "AFC-OIDS"].map((name) => referencePath(`mibs/${name}.mib`));
      const rig = await startWritableRig({ device: { kind, mibs } });
      for (const name of ["umc1TriggerTrapAllSeqNumbers", "umc1CommandTransNbr", "umc1RestrictedAccess"]) {
        expect((await set(rig, [{ object: name, value: "1" }], { device: "elm" })).userErrors).toMatchObject([
          { code: "INVALID" },
        ]);
      }
      expect(rig.agent.count).toBe(0);
      const { operation } = await set(rig, [{ object: "umc1SystemSysProvSystemCcsThresh", value: "20" }], {
        device: "elm",
      });
      expect(operation.outcome).toBe("APPLIED");
      const sent = rig.simulator.changes.map(({ varbinds }) =>
        varbinds.map(({ oid, value }) => `${oid.split("2067.1.1.2.")[1]}=${value.value}`),
      );
      expect(sent).toEqual([["1.6.0=1", "1.2.2.0=20", "1.6.0=2"]]);
    },
    30_000,
  );
});
