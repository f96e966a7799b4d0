/** The plug-in types that the MIB names. The gaps are types that it calls retired. */
// prettier-ignore
export const pluginTypeNames: Readonly<Record<number, string>> = {
  0x00: "Unknown", 0x01: "CPU", 0x02: "E1-XCVR", 0x03: "E1AX", 0x04: "E1X-XCVR", 0x05: "EBC", 0x06: "ELU",
  0x07: "FO-XCVR", 0x08: "L-PSU", 0x09: "L-UVG", 0x0a: "LI-POTS", 0x0b: "MTU", 0x0c: "R-PSU", 0x0d: "R-UVG",
  0x0e: "RI-POTS", 0x0f: "T1-XCVR", 0x10: "T1X-XCVR", 0x11: "DL-XCVR", 0x12: "ITO", 0x13: "FON-XCVR", 0x14: "AnyE1",
  0x15: "AnyFO", 0x16: "AnyT1", 0x17: "AnyTrans", 0x18: "FOS-XCVR", 0x19: "SSR-XCVR", 0x1a: "L-POTS", 0x1b: "R-POTS",
  0x1c: "E&M", 0x1d: "ADU", 0x1e: "T1AX", 0x1f: "SDU", 0x20: "L-ISDN or LI-ISDN", 0x21: "R-ISDN or RI-ISDN",
  0x22: "DS0-DP", 0x23: "OCU-DP", 0x24: "L-PAY", 0x25: "R-PAY", 0x26: "LT-PAY", 0x27: "RT-PAY", 0x28: "FOE-XCVR",
  0x29: "TO", 0x2a: "AUVG", 0x2b: "T1HD-XCVR", 0x2c: "E1HD-XCVR", 0x2d: "L-EBS", 0x2e: "R-EBS", 0x2f: "T1A",
  0x30: "LI-APOTS", 0x31: "RI-APOTS", 0x32: "CDU", 0x33: "E3-XCVR", 0x34: "E1A", 0x35: "NPSU", 0x36: "IATO",
  0x37: "FRF-XCVR", 0x38: "RRF-XCVR", 0x39: "MRF-XCVR", 0x3a: "AnyRF", 0x3b: "ENPSU", 0x3c: "R-EPOTS", 0x3d: "CPSU60",
  0x3e: "R-MPOTS", 0x3f: "R-HCPOTS", 0x40: "R-HVPOTS", 0x41: "L-HPOTS", 0x42: "R-HCUVG", 0x43: "R-HVUVG",
  0x44: "L-HUVG", 0x45: "FOW-XCVR", 0x46: "R-SRPOTS", 0x47: "RAI", 0x48: "RSU-1", 0x49: "AnyMRF", 0x4a: "DLP",
  0x4b: "OSI", 0x4c: "CPSU90", 0x4d: "HCU", 0x4e: "CPU16", 0x4f: "AnyE1A", 0x50: "AnyT1A", 0x51: "Any6",
  0x52: "AnyIsdn", 0x53: "AnyDds", 0x54: "AnyPsu", 0x55: "DBP", 0x56: "AnyCPU", 0x57: "TIE", 0x58: "LI-BPOTS",
  0x59: "RI-BPOTS", 0x5a: "ETI", 0x5b: "OC3cu-XCVR", 0x5c: "AD1", 0x5d: "ADSL", 0x5e: "LI-VPOTS", 0x5f: "RI-VPOTS",
  0x60: "768HD-XCVR", 0x61: "ELU-3", 0x62: "SNMP", 0x63: "FOB-XCVR", 0x64: "T1HDA-XCVR", 0x65: "EBC-3", 0x66: "mCPU",
  0x67: "mT1HD-PAIR", 0x68: "mFO-XCVR", 0x69: "mFOB-XCVR", 0x6a: "mT1-XCVR", 0x6b: "mR-PSU", 0x6c: "mNPSU",
  0x6d: "mENPSU", 0x6e: "mR-POTS", 0x6f: "mT1HD-ADTN", 0x70: "CPU2", 0x71: "BCPU", 0x72: "V-XCVR", 0x73: "mR-ISDN",
  0x74: "mOCU-DP", 0x75: "DDU", 0x76: "mCPU2", 0x77: "RTT1-XCVR", 0x78: "DS3I-XCVR", 0x7a: "DS3C-XCVR",
  0x7b: "E1HD-ADTN", 0x7d: "OC3c-XCVR", 0x7e: "ADSL 2+6", 0x7f: "ADSL 6+0", 0x80: "ADSL 6+6", 0x83: "Any ADSL",
  0x84: "Any ATMX", 0x85: "IDLP", 0x86: "E3I-XCVR", 0x87: "T1HD2A-XCVR", 0x88: "R-CPOTS", 0x89: "L-JPOTS",
  0x8a: "R-JPOTS", 0x8c: "STM1cu-XCVR", 0x8d: "SHDSL", 0x8e: "STM1c-XCVR",
};

/** By code. 0 is an old shelf, or one that the system does not recognize. */
// prettier-ignore
export const shelfTypeNames: readonly string[] = [
  "Old or unrecognized", "Euro-CBA 120", "Euro-BBA 120", "CBA-120", "CBA-48", "BBA-120", "BBA-48", "CAB-90", "CAB-30",
  "BBA-24", "DP-BBA-120", "DP-Euro-BBA-120", "DP-BBA-48",
];
