import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { mibTree } from "../../../src/mib/simulator/simulator.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { describeWithReference, describeWithTool } from "../../support/reference.ts";
import { netSnmpEnvironment } from "../../support/snmpd.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { bridge, hub, mibFile, startPlainRig } from "../plain-rig.ts";
import { ACME, moduleText, pumpMib, table } from "../sample.ts";

async function listen(settings) {
  const rig = await startPlainRig({ traps: { host: "127.0.0.1", port: 0 }, ...settings });
  const fields = "name module description variables { name oid index { name value } value label withheld }";
  const query = `subscription { events(kinds: [TRAP_RECEIVED]) { ... on TrapReceived { ${fields} } } }`;
  return { ...rig, to: { host: "127.0.0.1", port: rig.gateway.trapPort }, inbox: await subscribeBySse(rig.url, query) };
}

describeWithReference("the vendors' traps", () => {
  test.each([
    ["hub", 40, hub],
    ["bridge", 2, bridge],
  ])("the %s's %i become events, named and decoded", async (_, count, file) => {
    const { agent, to, inbox } = await listen({ mibs: [file] });
    const { modules } = loadMibs([file]);
    const tree = mibTree(modules);
    const { notifications } = modules.at(-1);
    expect(notifications).toHaveLength(count);
    for (const [at, { enterprise, number, variables }] of notifications.entries()) {
      const varbinds = variables.map(({ oid }) => tree.next(oid));
      const head = { enterprise, agentAddress: "127.0.0.1", generic: 6, specific: number, uptime: 1 };
      agent.sendTrap({ type: "trapV1", ...head, varbinds }, to);
      await inbox.got(at + 1);
    }
    expect(inbox.errors).toEqual([]);
    expect(inbox.events).toMatchObject(
      notifications.map(({ name, module, variables }) => ({
        name,
        module,
        variables: variables.map(({ name }) => ({ name, value: expect.any(String) })),
      })),
    );
  });
});

describeWithTool("snmpinform", "snmp")("net-snmp's snmpinform", () => {
  test("is acknowledged, and its event keeps no credential", async () => {
    const rig = await listen({ mibs: [mibFile(pumpMib)], device: { credentials: ["pumpSite"] } });
    const varbinds = [
      [`${ACME}.2.1.2.3.97`, "i", "2"],
      [`${ACME}.2.1.5.3.97`, "s", "hunter2"],
      [`${ACME}.1.0`, "s", "hunter2"],
      ["1.3.6.1.6.3.18.1.4.0", "s", "hunter2"],
      [`${ACME}.77.0`, "u", "5"],
    ];
    const flags = ["-v2c", "-c", "public", "-t", "20", "-r", "0", `127.0.0.1:${rig.to.port}`, "1", `${ACME}.4.0.1`];
    await promisify(execFile)("snmpinform", [...flags, ...varbinds.flat()], {
      env: netSnmpEnvironment(scratchFolder()),
    });

    const index = [
      { name: "ifIndex", value: "3" },
      { name: "pumpName", value: "a" },
    ];
    const hidden = (name) => ({ name, oid: expect.any(String), index: [], value: null, label: null, withheld: true });
    expect(await rig.inbox.got(1)).toEqual([
      {
        name: "pumpStopped",
        module: "PUMP-MIB",
        description: "It stopped.",
        variables: [
          { name: "pumpMode", oid: `${ACME}.2.1.2`, index, value: "2", label: "half-speed", withheld: false },
          ...["pumpPassword", "pumpSite", null].map(hidden),
          { name: null, oid: `${ACME}.77.0`, index: [], value: "5", label: null, withheld: false },
        ],
      },
    ]);
  });
});

async function variablesOf(body, oid) {
  const { agent, to, inbox } = await listen({ mibs: [mibFile(moduleText(body))] });
  const head = { enterprise: ACME, agentAddress: "127.0.0.1", generic: 6, specific: 1, uptime: 1 };
  const varbinds = [{ oid, value: { type: "octets", value: Buffer.from("hunter2") } }];
  agent.sendTrap({ type: "trapV1", ...head, varbinds }, to);
  return (await inbox.got(1))[0].variables;
}

test("a credential is withheld even when its table could not be loaded", async () => {
  const body = `${table("user", 1, "INDEX { undefinedName }", { password: "DisplayString" })}
    loginFailed TRAP-TYPE ENTERPRISE acme VARIABLES { password } ::= 1`;
  expect(await variablesOf(body, `${ACME}.1.1.1.4`)).toMatchObject([{ name: "password", value: null, withheld: true }]);
});

test("a column that is newer than the MIB shows neither its value nor its index in a table of credentials", async () => {
  const body = table("access", 1, "INDEX { community }", { community: "DisplayString" });
  expect(await variablesOf(body, `${ACME}.1.1.9.2.104.105`)).toEqual([
    { name: null, oid: `${ACME}.1`, index: [], value: null, label: null, withheld: true },
  ]);
});
