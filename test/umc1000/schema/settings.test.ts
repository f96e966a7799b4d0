import { codesOf, startRig } from "../../support/rig.ts";

const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;

test("settings and features are in the equipment's own terms", async () => {
  const rig = await startRig();
  const { system } = await rig.data(
    elm(`settings { trafficThresholdCcs ringVoltage ringFrequencyHz pulseMeterToneHz acoMode timingSource temperature
        berThresholds { type { name } redExponent maintenanceExponent marginDb } }
      snmpSettings { community trapTypes trapAddress trapPort host2Traps telnetPort genericTraps }
      cpuFeatures { version standard languages maxTerminals } agentFeatures agentTerminal { number }`),
  );
  expect(system.settings.berThresholds).toHaveLength(7);
  expect(system).toEqual({
    settings: {
      trafficThresholdCcs: 30,
      ringVoltage: 85,
      ringFrequencyHz: 20,
      pulseMeterToneHz: 0,
      acoMode: "UMC",
      timingSource: "0102010107",
      temperature: 31,
      berThresholds: expect.arrayContaining([
        { type: { name: "AnyT1" }, redExponent: 4, maintenanceExponent: 6, marginDb: 6 },
      ]),
    },
    snmpSettings: {
      community: null,
      trapTypes: ["STANDARD", "HIGH_LEVEL", "ALARM", "DIAGNOSTIC"],
      trapAddress: "192.0.2.1",
      trapPort: 162,
      host2Traps: false,
      telnetPort: 23,
      genericTraps: ["TL1_INTERFACE"],
    },
    cpuFeatures: { version: "9.0.2", standard: "ANSI", languages: ["ENGLISH", "SPANISH"], maxTerminals: 33 },
    agentFeatures: "0100001f",
    agentTerminal: { number: 1 },
  });
});

test("a setting that the sequence number does not cover is read again, and one that it covers is not", async () => {
  const rig = await startRig();
  const query = elm("settings { ringVoltage acoMode temperature }");
  await rig.data(query);
  Object.assign(rig.system.settings, { ringVoltage: 60, acoMode: 9, temperature: 45 });
  rig.later();
  expect((await rig.data(query)).system.settings).toEqual({
    ringVoltage: 85,
    acoMode: "UNRECOGNIZED",
    temperature: 45,
  });
  rig.system.log.move("settings");
  rig.later();
  expect((await rig.data(query)).system.settings.ringVoltage).toBe(60);
});

test("a switch that is neither 0 nor 1 is not guessed at, and an unknown bit is not dropped", async () => {
  const rig = await startRig();
  Object.assign(rig.system.settings, { trustedHosts: 2, trapTypes: 0x11 });
  const result = await rig.query(elm("snmpSettings { trustedHosts trapTypes }"));
  expect(codesOf(result)).toEqual(["BAD_DEVICE_DATA"]);
  expect(result.data.system.snmpSettings).toEqual({ trustedHosts: null, trapTypes: ["STANDARD", "UNRECOGNIZED"] });
});
