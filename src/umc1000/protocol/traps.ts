// The traps of UMC1000TRAPS.mib. Their enterprise is the UMC1000's subtree.
import type { Oid } from "../../snmp/oid.ts";
import { struct, u8 } from "./codec.ts";
import { defineObject, displayString, integer, raw, type MibObject } from "./object.ts";
import { alarmDetails, alarmTl1 } from "./objects/alarms.ts";
import { thresholdCrossing } from "./objects/histories.ts";
import { alarmSequence, sequences, type SequenceName } from "./objects/sequences.ts";
import { pluginTable, shelfTable, terminalColumns, terminalInfoTable } from "./tables.ts";
import { wallClock } from "./wall-clock.ts";

export interface Trap {
  /** SNMPv1's specific trap number. */
  number: number;
  /** As the MIB spells it. */
  name: string;
  /** A variable has no OID where no MIB defines it. */
  variables: readonly { name: string; oid?: Oid }[];
  /** The sequence number whose move it announces. */
  sequence?: SequenceName;
  /** The variable that carries that number. */
  counter?: MibObject<number>;
  /** The column that keeps what each move was about. */
  history?: MibObject<Buffer>;
}

export const alarmTableSequence = defineObject("umc1AlmSeqTableChangeSeqNum", "8.1", integer);
export const alarmTerminal = defineObject("umc1CurAlmTerminalId", "8.3.1.1", integer);
export const alarmOccurrence = defineObject("umc1CurAlmOccurrenceIndex", "8.3.1.2", raw(8));
/** Reading it makes the agent send a trap. */
export const allSequenceNumbers = defineObject("umc1SystemAllSeqNbr", "1.9", raw(255));

export const softwareMessage = {
  time: defineObject("umc1SoftwareDiagMessageTimestamp", "100.1", raw(7)),
  type: defineObject("umc1SoftwareDiagMessageType", "100.2", raw(5)),
  text: defineObject("umc1SoftwareDiagMessageString", "100.3", displayString(80)),
};

export const softwareMessageTime = struct(wallClock);
export const softwareMessageType = struct({ type: u8 });

function trap(number: number, name: string, ...variables: Trap["variables"]): Trap {
  return { number, name, variables };
}

/** A trap that carries a sequence number, and with it the new row of a history table if there is one. */
function move(
  offset: number,
  name: string,
  sequence: SequenceName,
  history?: MibObject<Buffer>,
  number: MibObject<number> = sequences[sequence],
): Trap {
  return {
    ...trap(1_000_000_000 + offset, name, number, ...(history ? [history] : [])),
    sequence,
    counter: number,
    history,
  };
}

const data = (name: string, entry: string): MibObject<Buffer> => defineObject(name, `${entry}.2`, raw(64));
const row = (name: string, entry: string): MibObject<number> => defineObject(name, `${entry}.1`, integer);

// prettier-ignore
export const traps = {
  alarm: trap(1, "umc1TrapAlarmEvent",
    alarmTableSequence, alarmSequence, alarmTerminal, alarmOccurrence, alarmTl1, alarmDetails),
  terminalStatus: move(1, "umc1TrapTerminalStatusChange", "terminalStatus"),
  terminalInfo: {
    ...move(2, "umc1TrapTerminalInfoChange", "terminalInfo"),
    variables: [sequences.terminalInfo, terminalInfoTable.first, ...Object.values(terminalColumns)],
  },
  links: move(3, "umc1TrapTopologyChange", "links"),
  shelves: move(4, "umc1TrapInventoryShelfTableChange", "shelves", shelfTable.additions?.column),
  plugins: move(5, "umc1TrapInventoryPluginTableChange", "plugins", pluginTable.additions?.column),
  pluginProvisioning: move(6, "umc1TrapPitProvChgTableChange", "pluginProvisioning",
    data("umc1SystemPitProvChgData", "1.3.3.1"), row("umc1SystemPitProvChgSeqNbr", "1.3.3.1")),
  aco: move(8, "umc1TrapSystemRelearnTrap", "aco"),
  settings: move(9, "umc1TrapSysProvChange", "settings",
    data("umc1SystemSysProvChgData", "1.2.6.1"), row("umc1SystemSysProvChgSeqNbr", "1.2.6.1")),
  terminalSpans: move(10, "umc1TrapTerminalSpanTableChange", "terminalSpans",
    data("umc1TerminalSpanTableChangeHistoryData", "6.3.1")),
  shelfSpans: move(11, "umc1TrapShelfSpanTableChange", "shelfSpans",
    data("umc1ShelfSpanTableChangeHistoryData", "6.6.1")),
  gr303Groups: move(12, "umc1TrapGR303TableChange", "gr303Groups", data("umc1GR303ChgData", "1.7.2.1")),
  tr08Groups: move(13, "umc1TrapTR8TableChange", "tr08Groups", data("umc1TR8ChgData", "1.7.4.1")),
  crossConnects: move(14, "umc1TrapXCTableChange", "crossConnects", data("umc1XCChgData", "1.8.3.1")),
  atmProtectionGroups: move(15, "umc1TrapAtmProtGrpTableChange", "atmProtectionGroups",
    data("umc1AtmProtGrpChgData", "1.12.1")),
  portProfiles: move(16, "umc1TrapPortProfTableChange", "portProfiles", data("umc1PortProfChgData", "1.15.1")),
  v5: move(17, "umc1TrapV5TableChange", "v5", data("umc1V5ChgData", "1.7.6.1")),
  /** It carries credentials. */
  userSecurity: move(18, "umc1TrapSecurityDataTableChange", "userSecurity",
    data("umc1SecurityDataChgData", "1.17.3.1")),
  alarmStrings: move(19, "umc1TrapFacAlmStringTableChange", "alarmStrings",
    data("umc1FacAlmStringChgData", "1.3.7.1")),
  tl1Interfaces: move(20, "umc1TrapTL1IfProvTableChange", "tl1Interfaces", data("umc1TL1IfProvChgData", "1.3.10.1")),
  genericDatabase: move(21, "umc1TrapGenericDbProvChange", "genericDatabase",
    data("umc1SystemGenericDbProvChgData", "1.18.3.1")),
  thresholdCrossings: move(22, "umc1TrapTCAHistoryTableChange", "thresholdCrossings",
    thresholdCrossing, row("umc1SystemTCAHistoryTableSeqNum", "13.2.1")),
  f5Loopback: trap(1_000_000_023, "umc1F5LoopbackResult", { name: "umc1F5LoopbackTransactionResponse" }),
  loopDiagnostics: trap(1_000_000_024, "umc1LoopbackDiagnosticsTrap", { name: "umc1LoopDiagnosticsTrapData" }),
  softwareMessage: trap(1_100_000_001, "umc1TrapSoftwareDiagnostics", ...Object.values(softwareMessage)),
  allSequenceNumbers: trap(1_100_000_002, "umc1TrapAllSeqNbrDump", allSequenceNumbers),
} satisfies Record<string, Trap>;
