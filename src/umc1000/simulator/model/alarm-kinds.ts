import type { severities } from "../../protocol/codes.ts";

export type Severity = keyof typeof severities;

export interface AlarmKind {
  text: string;
  /** TL1's condition type. */
  condition: string;
  severity: Severity;
}

/** By alarm number. The vendor's list is not published, so the numbers are invented. */
export const alarmKinds: Readonly<Record<number, AlarmKind>> = {
  7: { text: "GR-303 timeslot channel failure", condition: "TMCFAIL", severity: "MAJOR" },
  12: { text: "Card failure", condition: "EQPT", severity: "MAJOR" },
  13: { text: "Card missing", condition: "IMPROPRMVL", severity: "MINOR" },
  21: { text: "Loss of signal", condition: "LOS", severity: "CRITICAL" },
  24: { text: "Bit error rate above threshold", condition: "T-BER", severity: "MINOR" },
  40: { text: "AC power failure", condition: "PWR", severity: "MAJOR" },
  41: { text: "Battery voltage low", condition: "LWBATVG", severity: "MINOR" },
  44: { text: "High temperature", condition: "HITEMP", severity: "MINOR" },
  50: { text: "Environmental alarm", condition: "MISC", severity: "MINOR" },
  80: { text: "Craft user logged in", condition: "LOGIN", severity: "EVENT" },
  81: { text: "Protection switch", condition: "WKSWPR", severity: "EVENT" },
  291: { text: "ADSL loss of link", condition: "LOL", severity: "MINOR" },
};
