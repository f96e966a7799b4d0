import { defineObject, integer } from "../object.ts";

/** The scalars that count each table's changes. They return to 0 at a restart and wrap to 1. */
export const sequences = {
  aco: defineObject("umc1SystemRelearnTrapSeqNum", "1.5", integer),
  shelves: defineObject("umc1InventoryShelfTableChangeSeqNum", "2.1.1", integer),
  plugins: defineObject("umc1InventoryPluginTableChangeSeqNum", "2.3.1", integer),
  terminalStatus: defineObject("umc1TerminalStatusChangeSeqNum", "3.1", integer),
  terminalInfo: defineObject("umc1TerminalInfoChangeSeqNum", "3.3", integer),
  acoLinks: defineObject("umc1ACOSnapTopologySeqNum", "4.1", integer),
  terminalSpans: defineObject("umc1TerminalSpanTableChangeSeqNum", "6.1", integer),
  shelfSpans: defineObject("umc1ShelfSpanTableChangeSeqNum", "6.4", integer),
  links: defineObject("umc1TopologyChangeSeqNum", "10.1", integer),
  settings: defineObject("umc1SystemSysProvTableChangeSeqNum", "1.2.7", integer),
  pluginProvisioning: defineObject("umc1SystemPitProvTableChangeSeqNum", "1.3.4", integer),
  alarmStrings: defineObject("umc1FacAlmStringTableChangeSeqNum", "1.3.5", integer),
  tl1Interfaces: defineObject("umc1TL1IfProvTableChangeSeqNum", "1.3.8", integer),
  gr303Groups: defineObject("umc1GR303TableChangeSeqNum", "1.7.1.1", integer),
  tr08Groups: defineObject("umc1TR8TableChangeSeqNum", "1.7.3.1", integer),
  v5: defineObject("umc1V5TableChangeSeqNum", "1.7.5.1", integer),
  crossConnects: defineObject("umc1XCTableChangeSeqNum", "1.8.1", integer),
  atmProtectionGroups: defineObject("umc1AtmProtTableChangeSeqNum", "1.10", integer),
  portProfiles: defineObject("umc1PortProfTableChangeSeqNum", "1.13", integer),
  userSecurity: defineObject("umc1SecurityDataTableChangeSeqNum", "1.17.1", integer),
  genericDatabase: defineObject("umc1SystemGenericDbProvTableSeqNum", "1.18.1", integer),
  autonomousEvents: defineObject("umc1SystemAutonomousEventSeqNum", "1.21.1", integer),
  thresholdCrossings: defineObject("umc1SystemTCASeqNum", "13.1", integer),
};

export type SequenceName = keyof typeof sequences;

/** By terminal. The table's own scalar, umc1AlmSeqTableChangeSeqNum, is a placeholder that proves nothing. */
export const alarmSequence = defineObject("umc1AlmSeqNumber", "8.2.1.2", integer);

const MAX_SEQUENCE = 2 ** 31 - 1;

export function following(number: number, steps = 1): number {
  return ((number + steps - 1) % MAX_SEQUENCE) + 1;
}

export function stepsBetween(from: number, to: number): number {
  return to >= from ? to - from : to - from + MAX_SEQUENCE;
}
