import { configSchema } from "../../src/cli/config.ts";
import { doctors } from "../../src/cli/families.ts";
import { diagnose } from "../../src/doctor/doctor.ts";
import { startPatient } from "../doctor/patient.ts";
import { startTestGateway } from "../support/rig.ts";

const v3 = (user, context = undefined) => ({ version: "3", community: undefined, v3: { user, context } });

async function warningsFor(...differences) {
  const { elm, simulator } = await startPatient({ terminals: 1, shelves: 1 });
  const devices = differences.map((own, at) => ({ ...elm, name: `d${at}`, ...own }));
  const { logs } = await startTestGateway({ devices });
  expect(JSON.stringify(logs)).not.toContain(elm.community);
  expect(simulator.agent.count).toBe(0);
  return logs.filter(({ level }) => level === 40).map(({ devices }) => devices);
}

test.each([
  [{}, {}],
  [{}, { version: "2c", kind: "snmp" }],
  [{ host: "localhost" }, { host: "LocalHost" }],
  [{ host: "::1" }, { host: "0:0:0:0:0:0:0:1" }],
  [{}, { host: "::ffff:127.0.0.1" }],
  [v3("noc", "a"), v3("noc", "a")],
])("the start warns that %j and %j are one agent", async (one, other) => {
  expect(await warningsFor(one, { community: "another" }, other)).toEqual([["d0", "d2"]]);
});

test.each([
  [{}, { host: "127.0.0.2" }],
  [{}, { port: 16_161 }],
  [{ community: "noc" }, v3("noc")],
  [v3("noc"), v3("lab")],
  [v3("noc", "a"), v3("noc", "b")],
])("it does not warn of %j and %j", async (one, other) => {
  expect(await warningsFor(one, other)).toEqual([]);
});

test("the doctor notes them too, by name or by address, also when it is asked about only one", async () => {
  const { elm, clock } = await startPatient({ terminals: 1, shelves: 1, device: { kind: "snmp" } });
  const others = [
    { ...elm, name: "oak", host: "localhost" },
    { ...elm, name: "ash", community: "another" },
  ];
  const config = configSchema.parse({ devices: [elm, ...others] });
  const notesOn = async (device) => {
    const report = await diagnose(config, [device], { doctors, clock, progress() {} });
    expect(JSON.stringify(report)).not.toContain(elm.community);
    return report.gateway.filter(({ check }) => check === "shared-agent");
  };
  expect(await notesOn(config.devices[0])).toMatchObject([
    { status: "note", message: expect.stringContaining("elm, oak") },
  ]);
  expect(await notesOn(config.devices[2])).toEqual([]);
});
