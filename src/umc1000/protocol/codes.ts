// The MIB's enumerations, under the names that the API gives them.

export const terminalStatuses = { NORMAL: 1, MINOR: 2, MAJOR: 3, CRITICAL: 4, UNREACHABLE: 255 } as const;

export const pluginStatuses = {
  FAILED: 1,
  IN_SERVICE: 2,
  MISSING: 3,
  DISABLED: 4,
  UNEQUIPPED: 5,
  WRONG_TYPE: 6,
  OLD_SOFTWARE: 7,
  ACTIVE: 8,
  STANDBY: 9,
  UPGRADE: 10,
  OLD_BOOT_PROM: 11,
  LOOPBACK: 12,
  OUT_OF_SERVICE: 13,
  CALIBRATION: 14,
} as const;

export const severities = { CRITICAL: 1, MAJOR: 2, MINOR: 3, EVENT: 4, STATUS: 5 } as const;
export const alarmCategories = { SET: 1, CLEAR: 2, EVENT: 3 } as const;
export const serialDevices = { MODEM: 1, OTHER: 255 } as const;
export const baudRates = { AUTO: 1, BAUD_1200: 2, BAUD_2400: 3, BAUD_9600: 4, OTHER: 255 } as const;
export const acoModes = { UMC: 1, STANDARD: 2, EXTENDED: 3 } as const;
export const nationalStandards = { ANSI: 1, ETSI: 2 } as const;
export const tl1Types = { DISABLED: 0, ASYNCHRONOUS: 1, SVC: 2, PVC: 3 } as const;
export const softwareMessageTypes = { SYSTEM_ERROR: 1 } as const;
export const recordActions = { SET: 0, DELETED: 1 } as const;

export const changedSettings = {
  CLOCK: 0x00,
  ACO_MODE: 0x01,
  TIMING_SOURCE: 0x02,
  RING_VOLTAGE: 0x03,
  PULSE_METER_TONE: 0x04,
  RING_FREQUENCY: 0x05,
  COMMUNITY: 0x06,
  TRAP_TYPES: 0x07,
  TRAP_ADDRESS: 0x08,
  TRAP_PORT: 0x09,
  HOST2_ADDRESS: 0x0a,
  HOST2_TRAPS: 0x0b,
  HOST3_ADDRESS: 0x0c,
  HOST3_TRAPS: 0x0d,
  TRUSTED_HOSTS: 0x0e,
  TELNET_PORT: 0x0f,
  CHANNEL_ATTRIBUTES: 0x10,
  CPU_FEATURES: 0x11,
} as const;

/** Bits. */
export const languages = { ENGLISH: 1, FRENCH: 2, PORTUGUESE: 4, SPANISH: 8, HUNGARIAN: 16, RUSSIAN: 32 } as const;
/** Bits. */
export const trapTypes = { STANDARD: 1, AUTHENTICATION: 2, HIGH_LEVEL: 4, ALARM: 8, DIAGNOSTIC: 0x80 } as const;

export type NameOf<Codes> = (keyof Codes & string) | "UNRECOGNIZED";

/** A code that is newer than we are is no failure. */
export function nameOf<Codes extends Record<string, number>>(codes: Codes, code: number): NameOf<Codes> {
  for (const name in codes) if (codes[name] === code) return name;
  return "UNRECOGNIZED";
}
