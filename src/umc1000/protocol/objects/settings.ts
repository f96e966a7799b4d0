import { constant, struct, u16 } from "../codec.ts";
import { defineObject, displayString, integer, ipAddress, packed, raw } from "../object.ts";

export const settings = {
  trafficThreshold: defineObject("umc1SystemSysProvSystemCcsThresh", "1.2.2", integer),
  ringVoltage: defineObject("umc1SystemSysProvPsuRingVoltage", "1.2.3", integer),
  pulseMeterTone: defineObject("umc1SystemSysProvPsuPulseMeterTone", "1.2.4", integer),
  ringFrequency: defineObject("umc1SystemSysProvPsuRingFreq", "1.2.5", integer),
  acoMode: defineObject("umc1SystemSysProvACOConfig", "1.2.8", integer),
  timingSource: defineObject("umc1SystemSysTimingSource", "1.2.9", raw(16)),
  temperature: defineObject("umc1SystemSysTemperature", "1.2.10", integer),
};

export const MAX_TRAFFIC_THRESHOLD = 37;
export const ringVoltages = [60, 65, 85, 95];
export const pulseMeterTones = [0, 8000, 12000, 16000];
/** In tenths of a hertz. */
// prettier-ignore
export const ringFrequencies = [
  167, 177, 187, 200, 210, 223, 235, 250, 264, 280, 298, 316, 333, 354, 376, 400, 422, 444, 474, 500,
];

/** By plug-in type. */
export const berColumns = {
  pluginType: defineObject("umc1SystemSysProvBerPit", "1.2.1.1.1", integer),
  red: defineObject("umc1SystemSysProvBerRedThresh", "1.2.1.1.2", integer),
  maintenance: defineObject("umc1SystemSysProvBerMaintThresh", "1.2.1.1.3", integer),
  margin: defineObject("umc1SystemSysProvBerMarginData", "1.2.1.1.4", integer),
};

/** The types that have a row, each with its highest red exponent. Red starts at 3, and maintenance lies one higher. */
export const highestRedBer = new Map([
  [0x14, 7],
  [0x15, 9],
  [0x16, 7],
  [0x3a, 7],
  [0x4f, 7],
  [0x50, 7],
  [0x52, 6],
]);

export const snmpSettings = {
  /** A credential. A read always gives the empty string. */
  community: defineObject("umc1SnmpCommName", "9.1.1", displayString(8)),
  trapTypes: defineObject("umc1SnmpTrapTypesEnabled", "9.1.3", integer),
  trapAddress: defineObject("umc1SnmpTrapRcvrAddress", "9.1.4", ipAddress),
  trapPort: defineObject("umc1SnmpTrapRcvrPort", "9.1.5", integer),
  host2Address: defineObject("umc1SnmpMgmtHost2Address", "9.1.6", ipAddress),
  host2Traps: defineObject("umc1SnmpMgmtHost2TrapsEnabled", "9.1.7", integer),
  host3Address: defineObject("umc1SnmpMgmtHost3Address", "9.1.8", ipAddress),
  host3Traps: defineObject("umc1SnmpMgmtHost3TrapsEnabled", "9.1.9", integer),
  trustedHosts: defineObject("umc1SnmpTrustedHostsEnabled", "9.1.10", integer),
  telnetPort: defineObject("umc1SnmpTelnetPort", "9.1.11", integer),
  genericTraps: defineObject(
    "umc1DbRecordChangeTrapHandleMask",
    "1.20",
    packed(3, struct({ version: constant(1), mask: u16 })),
  ),
};

/** The bits of `genericTraps`: the kinds of record whose changes are announced as the generic database's. */
export const genericTrapKinds = {
  TR08_GROUP: 0x001,
  GR303_GROUP: 0x002,
  CROSS_CONNECT: 0x004,
  ATM_PROTECTION_GROUP: 0x008,
  PORT_PROFILE: 0x010,
  CHANNEL_ATTRIBUTES: 0x020,
  V5: 0x040,
  ALARM_STRING: 0x080,
  TL1_INTERFACE: 0x100,
} as const;
