import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Counter64: { input: string; output: string; }
  DateTime: { input: string; output: string; }
  Hex: { input: string; output: string; }
  SafeInt: { input: number; output: number; }
};

/** What the alarm cut-off button does. */
export type AcoMode =
  /** A short press silences the alarms. A long one also clears plug-and-play ones. */
  | 'EXTENDED'
  /** It only silences the alarms. */
  | 'STANDARD'
  /** It silences the alarms, and clears plug-and-play ones such as that of a missing card. */
  | 'UMC'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** The two kinds of alarm cut-off. */
export type AcoType =
  /** Also clears the alarms for missing equipment, so that the system takes what it now has as normal. */
  | 'EXTENDED'
  /** Silences the audible alarms. */
  | 'STANDARD';

/** The input of `activateAco`. */
export type ActivateAcoInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** Which kind. */
  type?: AcoType;
};

/** The input of `activateSoftware`. */
export type ActivateSoftwareInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the standby bank holds this version. */
  expectedVersion?: InputMaybe<Scalars['String']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** An alarm must match every part that is given. */
export type AlarmFilter = {
  /** Leave out unreachable terminals without an error. Show `unreachableTerminals`, or their part will seem empty. */
  reachableOnly?: InputMaybe<Scalars['Boolean']['input']>;
  /** Only alarms of these severities. */
  severities?: InputMaybe<Array<Severity>>;
  /** Only alarms raised at or after this moment, and those whose time is unknown. */
  since?: InputMaybe<Scalars['DateTime']['input']>;
  /** Only this terminal's alarms. */
  terminal?: InputMaybe<Scalars['Int']['input']>;
};

/** The speed of a serial port. */
export type BaudRate =
  /** Detected from what arrives. */
  | 'AUTO'
  /** 1,200 baud. */
  | 'BAUD_1200'
  /** 2,400 baud. */
  | 'BAUD_2400'
  /** 9,600 baud. */
  | 'BAUD_9600'
  /** Some other speed. */
  | 'OTHER'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** A part of a system's provisioning. */
export type ChangedProvisioning =
  /** The operator's names for alarm contacts. */
  | 'alarmStrings'
  /** The ATM protection groups. */
  | 'atmProtectionGroups'
  /** The cross-connects. */
  | 'crossConnects'
  /** The generic database. */
  | 'genericDatabase'
  /** The GR-303 groups. */
  | 'gr303Groups'
  /** The provisioning of cards. */
  | 'pluginProvisioning'
  /** The port profiles. */
  | 'portProfiles'
  /** The system's global settings, its clock included. */
  | 'settings'
  /** The names, numbers and serial ports of terminals. */
  | 'terminalInfo'
  /** The TL1 interfaces. */
  | 'tl1Interfaces'
  /** The TR-08 groups. */
  | 'tr08Groups'
  /** The system's users. */
  | 'userSecurity'
  /** The V5 interfaces. */
  | 'v5';

/** One end of an ATM virtual circuit. A number that does not apply is 0. */
export type CircuitEndInput = {
  /** The port on the card, up to 255. */
  channel: Scalars['Int']['input'];
  /** The system's code for this kind of end, up to 255. The vendor has not published the codes. */
  crnType: Scalars['Int']['input'];
  /** The group, for an end that is one. Up to 255. */
  group?: Scalars['Int']['input'];
  /** Up to 8. */
  shelf: Scalars['Int']['input'];
  /** Up to 26. */
  slot: Scalars['Int']['input'];
  /** Up to 33. */
  terminal: Scalars['Int']['input'];
  /** The virtual channel identifier, up to 65,535. */
  vci: Scalars['Int']['input'];
  /** The virtual path identifier, up to 65,535. */
  vpi: Scalars['Int']['input'];
};

/** The input of `clearAgentCache`. */
export type ClearAgentCacheInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
};

/** The input of `clearAtmStatistics`. */
export type ClearAtmStatisticsInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The port, or on an IMA card the group. */
  port?: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `clearPmAttributes`. */
export type ClearPmAttributesInput = {
  /** How much to clear, as the system numbers it, from 0 to 2. */
  clearType: Scalars['Int']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** Without it, every port. */
  port?: InputMaybe<Scalars['Int']['input']>;
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `clearPmBins`. */
export type ClearPmBinsInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Which bins. */
  scope: PmClearScope;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** An ATM cross-connect, by its two ends. */
export type CrossConnectInput = {
  /** The end toward the subscriber. */
  downstream: CircuitEndInput;
  /** What it joins. */
  kind?: CrossConnectKind;
  /** The end toward the network. */
  upstream: CircuitEndInput;
};

/** What a cross-connect joins. */
export type CrossConnectKind =
  /** Either. */
  | 'ANY'
  /** Two groups. */
  | 'GROUP_TO_GROUP'
  /** Two cards. */
  | 'PLUGIN_TO_PLUGIN';

/** The input of `deleteAlarmString`. */
export type DeleteAlarmStringInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** Up to 254. Leave it out for a card that has no ports. */
  port?: InputMaybe<Scalars['Int']['input']>;
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `deleteChannelAttributes`. */
export type DeleteChannelAttributesInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** The system's internal number for the card's slot, from 0 to 255. */
  icard: Scalars['Int']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The card's `PluginType.code`, from 0 to 255. */
  pluginType: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `deleteEquipment`. */
export type DeleteEquipmentInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the card has this `PluginType.code`. */
  expectedType?: InputMaybe<Scalars['Int']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `deleteGenericRecord`. */
export type DeleteGenericRecordInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The record's key in the system's database. */
  key: Scalars['Hex']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** The system's code for the kind of record, from 0 to 255. */
  specifier: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
};

/** The input of `deletePluginProvisioning`. */
export type DeletePluginProvisioningInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `deleteProvisioningRecord`. */
export type DeleteProvisioningRecordInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** As `ProvisioningRecord.index` gives it. */
  index: Scalars['Hex']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** `USER_SECURITY` is for admins. */
  table: ProvisioningTable;
};

/** The input of `deleteTl1Interface`. */
export type DeleteTl1InterfaceInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** From 1 to 6. */
  number: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** A type of event. */
export type EventKind =
  /** The agent has restarted. The equipment behind it need not have. */
  | 'AGENT_RESTARTED'
  /** An alarm no longer stands. This is never sent merely because its terminal is out of reach. */
  | 'ALARM_CLEARED'
  /** An alarm has begun to stand. */
  | 'ALARM_RAISED'
  /** The system's CPU has reported something that is no alarm. */
  | 'AUTONOMOUS_EVENT'
  /** A device that was lost answers again. What changed meanwhile follows. */
  | 'DEVICE_FOUND'
  /** The device has stopped answering. */
  | 'DEVICE_LOST'
  /** An F5 loopback or a loop test has answered. The result is on its operation. Only for those who may read the operation. */
  | 'DIAGNOSTIC_FINISHED'
  /** Events came faster than the agent could keep them. Those that it kept follow. */
  | 'EVENTS_MISSED'
  /** A change has an outcome. One that is `ACCEPTED` or `UNKNOWN` gives another if it is later settled. Only for those who may read the operation. */
  | 'OPERATION_FINISHED'
  /** A terminal has reported something that leaves no standing alarm. It is known only from a trap. */
  | 'PASSING_ALARM'
  /** A card has joined the inventory. One of another model first gives a removal. */
  | 'PLUGIN_INSERTED'
  /** A card has left the inventory. */
  | 'PLUGIN_REMOVED'
  /** One or more records have been changed, by anyone. Query for what they hold. */
  | 'PROVISIONING_CHANGED'
  /** A shelf has joined the inventory. */
  | 'SHELF_ADDED'
  /** A shelf has left the inventory. */
  | 'SHELF_REMOVED'
  /** The agent's software has reported on itself. It is known only from a trap. */
  | 'SOFTWARE_MESSAGE'
  /** The system sees a new span. */
  | 'SPAN_ADDED'
  /** A span has gone, and the terminals at both ends can still be reached. */
  | 'SPAN_REMOVED'
  /** A terminal's worst alarm has changed, or it has been lost or found. */
  | 'TERMINAL_STATUS_CHANGED'
  /** A performance counter has passed its threshold. */
  | 'THRESHOLD_CROSSED'
  /** A device other than a UMC1000 has sent a trap or an inform. */
  | 'TRAP_RECEIVED';

/** Which record of the generic database to give for a key. */
export type GenericLookup =
  /** The default. */
  | 'DEFAULT'
  /** The key's record, or else the default. */
  | 'EXACT'
  /** The key's record, or else the one with the next key. */
  | 'PROGRESSIVE';

/** The values of `ifAdminStatus`. */
export type IfMib_IfAdminStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** down(2) */
  | 'down'
  /** testing(3) */
  | 'testing'
  /** up(1) */
  | 'up';

/** The values of `ifConnectorPresent`. */
export type IfMib_IfConnectorPresent =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** false(2) */
  | 'false'
  /** true(1) */
  | 'true';

/** The values of `ifLinkUpDownTrapEnable`. */
export type IfMib_IfLinkUpDownTrapEnable =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** disabled(2) */
  | 'disabled'
  /** enabled(1) */
  | 'enabled';

/** The values of `ifOperStatus`. */
export type IfMib_IfOperStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** dormant(5) */
  | 'dormant'
  /** down(2) */
  | 'down'
  /** lowerLayerDown(7) */
  | 'lowerLayerDown'
  /** notPresent(6) */
  | 'notPresent'
  /** testing(3) */
  | 'testing'
  /** unknown(4) */
  | 'unknown'
  /** up(1) */
  | 'up';

/** The values of `ifPromiscuousMode`. */
export type IfMib_IfPromiscuousMode =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** false(2) */
  | 'false'
  /** true(1) */
  | 'true';

/** The values of `ifRcvAddressStatus`. */
export type IfMib_IfRcvAddressStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** active(1) */
  | 'active'
  /** createAndGo(4) */
  | 'createAndGo'
  /** createAndWait(5) */
  | 'createAndWait'
  /** destroy(6) */
  | 'destroy'
  /** notInService(2) */
  | 'notInService'
  /** notReady(3) */
  | 'notReady';

/** The values of `ifRcvAddressType`. */
export type IfMib_IfRcvAddressType =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** nonVolatile(3) */
  | 'nonVolatile'
  /** other(1) */
  | 'other'
  /** volatile(2) */
  | 'volatile';

/** The values of `ifStackStatus`. */
export type IfMib_IfStackStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** active(1) */
  | 'active'
  /** createAndGo(4) */
  | 'createAndGo'
  /** createAndWait(5) */
  | 'createAndWait'
  /** destroy(6) */
  | 'destroy'
  /** notInService(2) */
  | 'notInService'
  /** notReady(3) */
  | 'notReady';

/** The values of `ifTestResult`. */
export type IfMib_IfTestResult =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** aborted(6) */
  | 'aborted'
  /** failed(7) */
  | 'failed'
  /** inProgress(3) */
  | 'inProgress'
  /** none(1) */
  | 'none'
  /** notSupported(4) */
  | 'notSupported'
  /** success(2) */
  | 'success'
  /** unAbleToRun(5) */
  | 'unAbleToRun';

/** The values of `ifTestStatus`. */
export type IfMib_IfTestStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** inUse(2) */
  | 'inUse'
  /** notInUse(1) */
  | 'notInUse';

/** The values of `ifType`. */
export type IfMib_IfType =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** a12MppSwitch(130) */
  | 'a12MppSwitch'
  /** aal2(187) */
  | 'aal2'
  /** aal5(49) */
  | 'aal5'
  /** actelisMetaLOOP(223) */
  | 'actelisMetaLOOP'
  /** adsl(94) */
  | 'adsl'
  /** adsl2(230) */
  | 'adsl2'
  /** adsl2plus(238) */
  | 'adsl2plus'
  /** aflane8023(59) */
  | 'aflane8023'
  /** aflane8025(60) */
  | 'aflane8025'
  /** aluELP(249) */
  | 'aluELP'
  /** aluEpon(266) */
  | 'aluEpon'
  /** aluEponLogicalLink(269) */
  | 'aluEponLogicalLink'
  /** aluEponOnu(267) */
  | 'aluEponOnu'
  /** aluEponPhysicalUni(268) */
  | 'aluEponPhysicalUni'
  /** aluGponOnu(270) */
  | 'aluGponOnu'
  /** aluGponPhysicalUni(271) */
  | 'aluGponPhysicalUni'
  /** arap(88) */
  | 'arap'
  /** arcnet(35) */
  | 'arcnet'
  /** arcnetPlus(36) */
  | 'arcnetPlus'
  /** async(84) */
  | 'async'
  /** atm(37) */
  | 'atm'
  /** atmDxi(105) */
  | 'atmDxi'
  /** atmFuni(106) */
  | 'atmFuni'
  /** atmIma(107) */
  | 'atmIma'
  /** atmLogical(80) */
  | 'atmLogical'
  /** atmRadio(189) */
  | 'atmRadio'
  /** atmSubInterface(134) */
  | 'atmSubInterface'
  /** atmVciEndPt(194) */
  | 'atmVciEndPt'
  /** atmVirtual(149) */
  | 'atmVirtual'
  /** atmbond(234) */
  | 'atmbond'
  /** aviciOpticalEther(233) */
  | 'aviciOpticalEther'
  /** basicISDN(20) */
  | 'basicISDN'
  /** bgppolicyaccounting(162) */
  | 'bgppolicyaccounting'
  /** bits(255) */
  | 'bits'
  /** bridge(209) */
  | 'bridge'
  /** bsc(83) */
  | 'bsc'
  /** cableDownstreamRfPort(257) */
  | 'cableDownstreamRfPort'
  /** capwapDot11Bss(253) */
  | 'capwapDot11Bss'
  /** capwapDot11Profile(252) */
  | 'capwapDot11Profile'
  /** capwapWtpVirtualRadio(254) */
  | 'capwapWtpVirtualRadio'
  /** cblVectaStar(228) */
  | 'cblVectaStar'
  /** cctEmul(61) */
  | 'cctEmul'
  /** ces(133) */
  | 'ces'
  /** channel(70) */
  | 'channel'
  /** ciscoISLvlan(222) */
  | 'ciscoISLvlan'
  /** cnr(85) */
  | 'cnr'
  /** coffee(132) */
  | 'coffee'
  /** compositeLink(155) */
  | 'compositeLink'
  /** dcn(141) */
  | 'dcn'
  /** ddnX25(4) */
  | 'ddnX25'
  /** digitalPowerline(138) */
  | 'digitalPowerline'
  /** digitalWrapperOverheadChannel(186) */
  | 'digitalWrapperOverheadChannel'
  /** dlsw(74) */
  | 'dlsw'
  /** docsCableDownstream(128) */
  | 'docsCableDownstream'
  /** docsCableMCmtsDownstream(229) */
  | 'docsCableMCmtsDownstream'
  /** docsCableMaclayer(127) */
  | 'docsCableMaclayer'
  /** docsCableUpstream(129) */
  | 'docsCableUpstream'
  /** docsCableUpstreamChannel(205) */
  | 'docsCableUpstreamChannel'
  /** docsCableUpstreamRfPort(256) */
  | 'docsCableUpstreamRfPort'
  /** ds0(81) */
  | 'ds0'
  /** ds0Bundle(82) */
  | 'ds0Bundle'
  /** ds1(18) */
  | 'ds1'
  /** ds1FDL(170) */
  | 'ds1FDL'
  /** ds3(30) */
  | 'ds3'
  /** dtm(140) */
  | 'dtm'
  /** dvbAsiIn(172) */
  | 'dvbAsiIn'
  /** dvbAsiOut(173) */
  | 'dvbAsiOut'
  /** dvbRccDownstream(147) */
  | 'dvbRccDownstream'
  /** dvbRccMacLayer(146) */
  | 'dvbRccMacLayer'
  /** dvbRccUpstream(148) */
  | 'dvbRccUpstream'
  /** dvbRcsMacLayer(239) */
  | 'dvbRcsMacLayer'
  /** dvbRcsTdma(241) */
  | 'dvbRcsTdma'
  /** dvbTdm(240) */
  | 'dvbTdm'
  /** e1(19) */
  | 'e1'
  /** econet(206) */
  | 'econet'
  /** eon(25) */
  | 'eon'
  /** eplrs(87) */
  | 'eplrs'
  /** escon(73) */
  | 'escon'
  /** ethernet3Mbit(26) */
  | 'ethernet3Mbit'
  /** ethernetCsmacd(6) */
  | 'ethernetCsmacd'
  /** fast(125) */
  | 'fast'
  /** fastEther(62) */
  | 'fastEther'
  /** fastEtherFX(69) */
  | 'fastEtherFX'
  /** fcipLink(224) */
  | 'fcipLink'
  /** fddi(15) */
  | 'fddi'
  /** fibreChannel(56) */
  | 'fibreChannel'
  /** frDlciEndPt(193) */
  | 'frDlciEndPt'
  /** frForward(158) */
  | 'frForward'
  /** frameRelay(32) */
  | 'frameRelay'
  /** frameRelayInterconnect(58) */
  | 'frameRelayInterconnect'
  /** frameRelayMPI(92) */
  | 'frameRelayMPI'
  /** frameRelayService(44) */
  | 'frameRelayService'
  /** frf16MfrBundle(163) */
  | 'frf16MfrBundle'
  /** g703at2mb(67) */
  | 'g703at2mb'
  /** g703at64k(66) */
  | 'g703at64k'
  /** g9981(263) */
  | 'g9981'
  /** g9982(264) */
  | 'g9982'
  /** g9983(265) */
  | 'g9983'
  /** gfp(221) */
  | 'gfp'
  /** gigabitEthernet(117) */
  | 'gigabitEthernet'
  /** gpon(250) */
  | 'gpon'
  /** gr303IDT(178) */
  | 'gr303IDT'
  /** gr303RDT(177) */
  | 'gr303RDT'
  /** gtp(216) */
  | 'gtp'
  /** h323Gatekeeper(164) */
  | 'h323Gatekeeper'
  /** h323Proxy(165) */
  | 'h323Proxy'
  /** hdh1822(3) */
  | 'hdh1822'
  /** hdlc(118) */
  | 'hdlc'
  /** hdsl2(168) */
  | 'hdsl2'
  /** hiperlan2(183) */
  | 'hiperlan2'
  /** hippi(47) */
  | 'hippi'
  /** hippiInterface(57) */
  | 'hippiInterface'
  /** homepna(220) */
  | 'homepna'
  /** hostPad(90) */
  | 'hostPad'
  /** hssi(46) */
  | 'hssi'
  /** hyperchannel(14) */
  | 'hyperchannel'
  /** ibm370parChan(72) */
  | 'ibm370parChan'
  /** idsl(154) */
  | 'idsl'
  /** ieee1394(144) */
  | 'ieee1394'
  /** ieee8023adLag(161) */
  | 'ieee8023adLag'
  /** ieee80211(71) */
  | 'ieee80211'
  /** ieee80212(55) */
  | 'ieee80212'
  /** ieee80216WMAN(237) */
  | 'ieee80216WMAN'
  /** ieee802154(259) */
  | 'ieee802154'
  /** ifPwType(246) */
  | 'ifPwType'
  /** ifVfiType(262) */
  | 'ifVfiType'
  /** if-gsn(145) */
  | 'if-gsn'
  /** ilan(247) */
  | 'ilan'
  /** imt(190) */
  | 'imt'
  /** infiniband(199) */
  | 'infiniband'
  /** interleave(124) */
  | 'interleave'
  /** ip(126) */
  | 'ip'
  /** ipForward(142) */
  | 'ipForward'
  /** ipOverAtm(114) */
  | 'ipOverAtm'
  /** ipOverCdlc(109) */
  | 'ipOverCdlc'
  /** ipOverClaw(110) */
  | 'ipOverClaw'
  /** ipSwitch(78) */
  | 'ipSwitch'
  /** isdn(63) */
  | 'isdn'
  /** isdns(75) */
  | 'isdns'
  /** isdnu(76) */
  | 'isdnu'
  /** iso88022llc(41) */
  | 'iso88022llc'
  /** iso88023Csmacd(7) */
  | 'iso88023Csmacd'
  /** iso88024TokenBus(8) */
  | 'iso88024TokenBus'
  /** iso88025CRFPInt(98) */
  | 'iso88025CRFPInt'
  /** iso88025Dtr(86) */
  | 'iso88025Dtr'
  /** iso88025Fiber(115) */
  | 'iso88025Fiber'
  /** iso88025TokenRing(9) */
  | 'iso88025TokenRing'
  /** iso88026Man(10) */
  | 'iso88026Man'
  /** isup(179) */
  | 'isup'
  /** l2vlan(135) */
  | 'l2vlan'
  /** l3ipvlan(136) */
  | 'l3ipvlan'
  /** l3ipxvlan(137) */
  | 'l3ipxvlan'
  /** lapb(16) */
  | 'lapb'
  /** lapd(77) */
  | 'lapd'
  /** lapf(119) */
  | 'lapf'
  /** linegroup(210) */
  | 'linegroup'
  /** lmp(227) */
  | 'lmp'
  /** localTalk(42) */
  | 'localTalk'
  /** macSecControlledIF(231) */
  | 'macSecControlledIF'
  /** macSecUncontrolledIF(232) */
  | 'macSecUncontrolledIF'
  /** mediaMailOverIp(139) */
  | 'mediaMailOverIp'
  /** mfSigLink(167) */
  | 'mfSigLink'
  /** miox25(38) */
  | 'miox25'
  /** mocaVersion1(236) */
  | 'mocaVersion1'
  /** modem(48) */
  | 'modem'
  /** mpc(113) */
  | 'mpc'
  /** mpegTransport(214) */
  | 'mpegTransport'
  /** mpls(166) */
  | 'mpls'
  /** mplsTunnel(150) */
  | 'mplsTunnel'
  /** msdsl(143) */
  | 'msdsl'
  /** mvl(191) */
  | 'mvl'
  /** myrinet(99) */
  | 'myrinet'
  /** nfas(175) */
  | 'nfas'
  /** nsip(27) */
  | 'nsip'
  /** opticalChannel(195) */
  | 'opticalChannel'
  /** opticalChannelGroup(219) */
  | 'opticalChannelGroup'
  /** opticalTransport(196) */
  | 'opticalTransport'
  /** other(1) */
  | 'other'
  /** otnOdu(260) */
  | 'otnOdu'
  /** otnOtu(261) */
  | 'otnOtu'
  /** para(34) */
  | 'para'
  /** pdnEtherLoop1(217) */
  | 'pdnEtherLoop1'
  /** pdnEtherLoop2(218) */
  | 'pdnEtherLoop2'
  /** pip(248) */
  | 'pip'
  /** plc(174) */
  | 'plc'
  /** pon155(207) */
  | 'pon155'
  /** pon622(208) */
  | 'pon622'
  /** pos(171) */
  | 'pos'
  /** ppp(23) */
  | 'ppp'
  /** pppMultilinkBundle(108) */
  | 'pppMultilinkBundle'
  /** primaryISDN(21) */
  | 'primaryISDN'
  /** propAtm(197) */
  | 'propAtm'
  /** propBWAp2Mp(184) */
  | 'propBWAp2Mp'
  /** propCnls(89) */
  | 'propCnls'
  /** propDocsWirelessDownstream(181) */
  | 'propDocsWirelessDownstream'
  /** propDocsWirelessMaclayer(180) */
  | 'propDocsWirelessMaclayer'
  /** propDocsWirelessUpstream(182) */
  | 'propDocsWirelessUpstream'
  /** propMultiplexor(54) */
  | 'propMultiplexor'
  /** propPointToPointSerial(22) */
  | 'propPointToPointSerial'
  /** propVirtual(53) */
  | 'propVirtual'
  /** propWirelessP2P(157) */
  | 'propWirelessP2P'
  /** proteon10Mbit(12) */
  | 'proteon10Mbit'
  /** proteon80Mbit(13) */
  | 'proteon80Mbit'
  /** q2931(201) */
  | 'q2931'
  /** qam(226) */
  | 'qam'
  /** qllc(68) */
  | 'qllc'
  /** radioMAC(188) */
  | 'radioMAC'
  /** radsl(95) */
  | 'radsl'
  /** reachDSL(192) */
  | 'reachDSL'
  /** regular1822(2) */
  | 'regular1822'
  /** rfc877x25(5) */
  | 'rfc877x25'
  /** rfc1483(159) */
  | 'rfc1483'
  /** rpr(225) */
  | 'rpr'
  /** rs232(33) */
  | 'rs232'
  /** rsrb(79) */
  | 'rsrb'
  /** sdlc(17) */
  | 'sdlc'
  /** sdsl(96) */
  | 'sdsl'
  /** shdsl(169) */
  | 'shdsl'
  /** sip(31) */
  | 'sip'
  /** sipSig(204) */
  | 'sipSig'
  /** sipTg(203) */
  | 'sipTg'
  /** sixToFour(215) */
  | 'sixToFour'
  /** slip(28) */
  | 'slip'
  /** smdsDxi(43) */
  | 'smdsDxi'
  /** smdsIcip(52) */
  | 'smdsIcip'
  /** softwareLoopback(24) */
  | 'softwareLoopback'
  /** sonet(39) */
  | 'sonet'
  /** sonetOverheadChannel(185) */
  | 'sonetOverheadChannel'
  /** sonetPath(50) */
  | 'sonetPath'
  /** sonetVT(51) */
  | 'sonetVT'
  /** srp(151) */
  | 'srp'
  /** ss7SigLink(156) */
  | 'ss7SigLink'
  /** stackToStack(111) */
  | 'stackToStack'
  /** starLan(11) */
  | 'starLan'
  /** tdlc(116) */
  | 'tdlc'
  /** teLink(200) */
  | 'teLink'
  /** termPad(91) */
  | 'termPad'
  /** tr008(176) */
  | 'tr008'
  /** transpHdlc(123) */
  | 'transpHdlc'
  /** tunnel(131) */
  | 'tunnel'
  /** ultra(29) */
  | 'ultra'
  /** usb(160) */
  | 'usb'
  /** v11(64) */
  | 'v11'
  /** v35(45) */
  | 'v35'
  /** v36(65) */
  | 'v36'
  /** v37(120) */
  | 'v37'
  /** vdsl(97) */
  | 'vdsl'
  /** vdsl2(251) */
  | 'vdsl2'
  /** virtualIpAddress(112) */
  | 'virtualIpAddress'
  /** virtualTg(202) */
  | 'virtualTg'
  /** vmwareNicTeam(272) */
  | 'vmwareNicTeam'
  /** vmwareVirtualNic(258) */
  | 'vmwareVirtualNic'
  /** voiceDID(213) */
  | 'voiceDID'
  /** voiceEBS(245) */
  | 'voiceEBS'
  /** voiceEM(100) */
  | 'voiceEM'
  /** voiceEMFGD(211) */
  | 'voiceEMFGD'
  /** voiceEncap(103) */
  | 'voiceEncap'
  /** voiceFGDEANA(212) */
  | 'voiceFGDEANA'
  /** voiceFGDOS(235) */
  | 'voiceFGDOS'
  /** voiceFXO(101) */
  | 'voiceFXO'
  /** voiceFXS(102) */
  | 'voiceFXS'
  /** voiceOverAtm(152) */
  | 'voiceOverAtm'
  /** voiceOverCable(198) */
  | 'voiceOverCable'
  /** voiceOverFrameRelay(153) */
  | 'voiceOverFrameRelay'
  /** voiceOverIp(104) */
  | 'voiceOverIp'
  /** wwanPP(243) */
  | 'wwanPP'
  /** wwanPP2(244) */
  | 'wwanPP2'
  /** x25huntGroup(122) */
  | 'x25huntGroup'
  /** x25mlp(121) */
  | 'x25mlp'
  /** x25ple(40) */
  | 'x25ple'
  /** x86Laps(242) */
  | 'x86Laps'
  /** x213(93) */
  | 'x213';

/** A language of the craft terminal. */
export type Language =
  /** English. */
  | 'ENGLISH'
  /** French. */
  | 'FRENCH'
  /** Hungarian. */
  | 'HUNGARIAN'
  /** Portuguese. */
  | 'PORTUGUESE'
  /** Russian. */
  | 'RUSSIAN'
  /** Spanish. */
  | 'SPANISH'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** How the system looks for what is named. */
export type Lookup =
  /** Only that one. */
  | 'EXACT'
  /** From that one onward, as many as the system gives at once. */
  | 'PROGRESSIVE';

/** A kind of event of which the agent keeps only the latest few. */
export type MissedKind =
  /** The system's CPU has reported something that is no alarm. */
  | 'AUTONOMOUS_EVENT'
  /** A performance counter has passed its threshold. */
  | 'THRESHOLD_CROSSED';

/** A family of telephone standards. */
export type NationalStandard =
  /** North America's. */
  | 'ANSI'
  /** Europe's. */
  | 'ETSI'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** A new value for a scalar, or for one cell of a table. */
export type ObjectValueInput = {
  /** For a cell: each part of its row's index, written like a value. */
  index?: InputMaybe<Array<Scalars['String']['input']>>;
  /** As the MIB spells it, such as `RFC1213-MIB::sysContact`. */
  object: Scalars['String']['input'];
  /** A number, a label as the MIB spells it, text or an address. Plain octets are hex, or `text:` and then text. Bits are labels joined by commas. */
  value: Scalars['String']['input'];
};

/** What has come of an attempt to change a device. */
export type Outcome =
  /** The device ran the command without error, but nothing has confirmed the change. */
  | 'ACCEPTED'
  /** The device's documented reply, or a read-back, shows the change. */
  | 'APPLIED'
  /** The device reported an error, or the request could not leave the gateway. */
  | 'FAILED'
  /** A dry run: checked, and nothing sent. */
  | 'PLANNED'
  /** Under way. Ask again, or repeat the mutation with the same key. */
  | 'RUNNING'
  /** Sent, and never clearly answered. It may have happened. The gateway will not send it again. */
  | 'UNKNOWN';

/** A slot anywhere in a system. */
export type PlaceInput = {
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** A card must match every part that is given. */
export type PluginFilter = {
  /** Leave out unreachable terminals without an error. Show `unreachableTerminals`, or their part will seem empty. */
  reachableOnly?: InputMaybe<Scalars['Boolean']['input']>;
  /** Only the card with this serial number, in any case. */
  serialNumber?: InputMaybe<Scalars['String']['input']>;
  /** Only the cards in shelves of this number. */
  shelf?: InputMaybe<Scalars['Int']['input']>;
  /** Only cards in these states. Each card that the other parts leave must be asked. */
  statuses?: InputMaybe<Array<PluginStatus>>;
  /** Only this terminal's cards. */
  terminal?: InputMaybe<Scalars['Int']['input']>;
  /** Only these types, by `PluginType.code`. */
  typeCodes?: InputMaybe<Array<Scalars['Int']['input']>>;
  /** Only these types, by `PluginType.name` in any case. */
  typeNames?: InputMaybe<Array<Scalars['String']['input']>>;
};

/** The state of a card. */
export type PluginStatus =
  /** It is the working card of a protected pair. */
  | 'ACTIVE'
  /** It is calibrating itself. */
  | 'CALIBRATION'
  /** It has been switched off. */
  | 'DISABLED'
  /** It has failed. */
  | 'FAILED'
  /** It is working. */
  | 'IN_SERVICE'
  /** It is looped back for a test. */
  | 'LOOPBACK'
  /** The system expects it, and it has been pulled. */
  | 'MISSING'
  /** Its boot code is too old for the system. */
  | 'OLD_BOOT_PROM'
  /** Its software is too old for the system. */
  | 'OLD_SOFTWARE'
  /** It has been taken out of service. */
  | 'OUT_OF_SERVICE'
  /** It is the spare of a protected pair. */
  | 'STANDBY'
  /** The slot is not equipped. */
  | 'UNEQUIPPED'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED'
  /** Its software is being replaced. */
  | 'UPGRADE'
  /** It is not of the type that the slot is provisioned for. */
  | 'WRONG_TYPE';

/** What a bin counts, and for how long. */
export type PmBinType =
  /** Every 15-minute bin at once, on releases before 9.0. They come port by port, with no `start`. */
  | 'ALL_15_MIN'
  /** The ATM layer, for a quarter of an hour. */
  | 'ATM_15_MIN'
  /** The ATM layer, for a day. */
  | 'ATM_DAILY'
  /** The line, for a quarter of an hour. */
  | 'LINE_15_MIN'
  /** The line, for a day. */
  | 'LINE_DAILY'
  /** The path layer, for a quarter of an hour. */
  | 'PATH_15_MIN'
  /** The path layer, for a day. */
  | 'PATH_DAILY'
  /** An optical card's section layer, for a quarter of an hour. */
  | 'SECTION_15_MIN'
  /** An optical card's section layer, for a day. */
  | 'SECTION_DAILY';

/** Which of a card's PM bins to clear. */
export type PmClearScope =
  /** Every bin. */
  | 'ALL'
  /** The bins that are being filled. */
  | 'CURRENT'
  /** Today's bins. */
  | 'CURRENT_DAY';

/** A kind of record in the system's database. */
export type ProvisioningTable =
  /** Pairs of ATM uplinks that protect each other. */
  | 'ATM_PROTECTION_GROUP'
  /** The settings of transceivers' channels, and the carrier masks of ADSL ports. */
  | 'CHANNEL_ATTRIBUTES'
  /** The paths of circuits through the system. */
  | 'CROSS_CONNECT'
  /** GR-303 interfaces to a switch. */
  | 'GR303_GROUP'
  /** Sets of settings that ports share. */
  | 'PORT_PROFILE'
  /** TR-08 interfaces to a switch. */
  | 'TR08_GROUP'
  /** The accounts of the system's users. For admins only. */
  | 'USER_SECURITY'
  /** V5 interfaces to a switch, and their variants. */
  | 'V5';

/** The input of `rebootAgent`. */
export type RebootAgentInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
};

/** A kind of provisioning record. */
export type RecordKind =
  /** Alarm strings. */
  | 'ALARM_STRING'
  /** ATM protection groups. */
  | 'ATM_PROTECTION_GROUP'
  /** Channel attributes. */
  | 'CHANNEL_ATTRIBUTES'
  /** Cross-connects. */
  | 'CROSS_CONNECT'
  /** GR-303 groups. */
  | 'GR303_GROUP'
  /** Port profiles. */
  | 'PORT_PROFILE'
  /** TL1 interfaces. */
  | 'TL1_INTERFACE'
  /** TR-08 groups. */
  | 'TR08_GROUP'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED'
  /** V5 groups and variants. */
  | 'V5';

/** The input of `renumberTerminal`. */
export type RenumberTerminalInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** A number from 2 to 33 that no terminal has. */
  newNumber: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** Its present number, from 2 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `resetPlugin`. */
export type ResetPluginInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The values of `egpNeighEventTrigger`. */
export type Rfc1213Mib_EgpNeighEventTrigger =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** start(1) */
  | 'start'
  /** stop(2) */
  | 'stop';

/** The values of `egpNeighMode`. */
export type Rfc1213Mib_EgpNeighMode =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** active(1) */
  | 'active'
  /** passive(2) */
  | 'passive';

/** The values of `egpNeighState`. */
export type Rfc1213Mib_EgpNeighState =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** acquisition(2) */
  | 'acquisition'
  /** cease(5) */
  | 'cease'
  /** down(3) */
  | 'down'
  /** idle(1) */
  | 'idle'
  /** up(4) */
  | 'up';

/** The values of `ifAdminStatus`. */
export type Rfc1213Mib_IfAdminStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** down(2) */
  | 'down'
  /** testing(3) */
  | 'testing'
  /** up(1) */
  | 'up';

/** The values of `ifOperStatus`. */
export type Rfc1213Mib_IfOperStatus =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** down(2) */
  | 'down'
  /** testing(3) */
  | 'testing'
  /** up(1) */
  | 'up';

/** The values of `ifType`. */
export type Rfc1213Mib_IfType =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** basicISDN(20) */
  | 'basicISDN'
  /** ddn-x25(4) */
  | 'ddn-x25'
  /** ds1(18) */
  | 'ds1'
  /** ds3(30) */
  | 'ds3'
  /** e1(19) */
  | 'e1'
  /** eon(25) */
  | 'eon'
  /** ethernet-3Mbit(26) */
  | 'ethernet-3Mbit'
  /** ethernet-csmacd(6) */
  | 'ethernet-csmacd'
  /** fddi(15) */
  | 'fddi'
  /** frame-relay(32) */
  | 'frame-relay'
  /** hdh1822(3) */
  | 'hdh1822'
  /** hyperchannel(14) */
  | 'hyperchannel'
  /** iso88023-csmacd(7) */
  | 'iso88023-csmacd'
  /** iso88024-tokenBus(8) */
  | 'iso88024-tokenBus'
  /** iso88025-tokenRing(9) */
  | 'iso88025-tokenRing'
  /** iso88026-man(10) */
  | 'iso88026-man'
  /** lapb(16) */
  | 'lapb'
  /** nsip(27) */
  | 'nsip'
  /** other(1) */
  | 'other'
  /** ppp(23) */
  | 'ppp'
  /** primaryISDN(21) */
  | 'primaryISDN'
  /** propPointToPointSerial(22) */
  | 'propPointToPointSerial'
  /** proteon-10Mbit(12) */
  | 'proteon-10Mbit'
  /** proteon-80Mbit(13) */
  | 'proteon-80Mbit'
  /** regular1822(2) */
  | 'regular1822'
  /** rfc877-x25(5) */
  | 'rfc877-x25'
  /** sdlc(17) */
  | 'sdlc'
  /** sip(31) */
  | 'sip'
  /** slip(28) */
  | 'slip'
  /** softwareLoopback(24) */
  | 'softwareLoopback'
  /** starLan(11) */
  | 'starLan'
  /** ultra(29) */
  | 'ultra';

/** The values of `ipForwarding`. */
export type Rfc1213Mib_IpForwarding =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** forwarding(1) */
  | 'forwarding'
  /** not-forwarding(2) */
  | 'not-forwarding';

/** The values of `ipNetToMediaType`. */
export type Rfc1213Mib_IpNetToMediaType =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** dynamic(3) */
  | 'dynamic'
  /** invalid(2) */
  | 'invalid'
  /** other(1) */
  | 'other'
  /** static(4) */
  | 'static';

/** The values of `ipRouteProto`. */
export type Rfc1213Mib_IpRouteProto =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** bbnSpfIgp(12) */
  | 'bbnSpfIgp'
  /** bgp(14) */
  | 'bgp'
  /** ciscoIgrp(11) */
  | 'ciscoIgrp'
  /** egp(5) */
  | 'egp'
  /** es-is(10) */
  | 'es-is'
  /** ggp(6) */
  | 'ggp'
  /** hello(7) */
  | 'hello'
  /** icmp(4) */
  | 'icmp'
  /** is-is(9) */
  | 'is-is'
  /** local(2) */
  | 'local'
  /** netmgmt(3) */
  | 'netmgmt'
  /** ospf(13) */
  | 'ospf'
  /** other(1) */
  | 'other'
  /** rip(8) */
  | 'rip';

/** The values of `ipRouteType`. */
export type Rfc1213Mib_IpRouteType =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** direct(3) */
  | 'direct'
  /** indirect(4) */
  | 'indirect'
  /** invalid(2) */
  | 'invalid'
  /** other(1) */
  | 'other';

/** The values of `snmpEnableAuthenTraps`. */
export type Rfc1213Mib_SnmpEnableAuthenTraps =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** disabled(2) */
  | 'disabled'
  /** enabled(1) */
  | 'enabled';

/** The values of `tcpConnState`. */
export type Rfc1213Mib_TcpConnState =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** closeWait(8) */
  | 'closeWait'
  /** closed(1) */
  | 'closed'
  /** closing(10) */
  | 'closing'
  /** deleteTCB(12) */
  | 'deleteTCB'
  /** established(5) */
  | 'established'
  /** finWait1(6) */
  | 'finWait1'
  /** finWait2(7) */
  | 'finWait2'
  /** lastAck(9) */
  | 'lastAck'
  /** listen(2) */
  | 'listen'
  /** synReceived(4) */
  | 'synReceived'
  /** synSent(3) */
  | 'synSent'
  /** timeWait(11) */
  | 'timeWait';

/** The values of `tcpRtoAlgorithm`. */
export type Rfc1213Mib_TcpRtoAlgorithm =
  /** A number that the MIB has no name for. */
  | 'not in the MIB'
  /** constant(2) */
  | 'constant'
  /** other(1) */
  | 'other'
  /** rsre(3) */
  | 'rsre'
  /** vanj(4) */
  | 'vanj';

/** The input of `rollOverCircuit`. */
export type RollOverCircuitInput = {
  /** Its end toward the subscriber. */
  downstream: CircuitEndInput;
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** What it joins. */
  kind?: CrossConnectKind;
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** The circuit's end toward the network. */
  upstream: CircuitEndInput;
};

/** The input of `runF5Loopback`. */
export type RunF5LoopbackInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The 36 octets of the request, one of which names the card. Their layout is not published. */
  message: Scalars['Hex']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** The IPv4 address that the agent is told has asked. By default, this gateway's. */
  requester?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
};

/** The input of `runLoopDiagnostics`. */
export type RunLoopDiagnosticsInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** The system's internal number for the card's slot, which the gateway cannot check, from 0 to 255. */
  icard: Scalars['Int']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The card's `PluginType.code`, from 0 to 255. */
  pluginType: Scalars['Int']['input'];
  /** The line, counted from 1. */
  port: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** The IPv4 address that the agent is told has asked. By default, this gateway's. */
  requester?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `sendInternalMessage`. */
export type SendInternalMessageInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The vendor's number for the kind of message, from 0 to 255. */
  messageType: Scalars['Int']['input'];
  /** The vendor's number for an exact get, a progressive get or a put, from 0 to 255. */
  operation: Scalars['Int']['input'];
  /** At most 55 octets. */
  payload: Scalars['Hex']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** What is on a serial port. */
export type SerialDevice =
  /** A modem. */
  | 'MODEM'
  /** Anything else, such as a craft terminal. */
  | 'OTHER'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** The input of `setAlarmString`. */
export type SetAlarmStringInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** Up to 254. Leave it out for a card that has no ports. */
  port?: InputMaybe<Scalars['Int']['input']>;
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
  /** From 1 to 20 printable Latin-1 characters. */
  text: Scalars['String']['input'];
};

/** The input of `setChannelAttributes`. */
export type SetChannelAttributesInput = {
  /** The first octet of the channel bits, from 0 to 255. */
  channelBits: Scalars['Int']['input'];
  /** The second octet of the channel bits, from 0 to 255. */
  channelBits2: Scalars['Int']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** The system's internal number for the card's slot, from 0 to 255. */
  icard: Scalars['Int']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The vendor's code for the multiplexing, from 0 to 255. */
  muxCode: Scalars['Int']['input'];
  /** The card's `PluginType.code`, from 0 to 255. */
  pluginType: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
  /** The vendor's code for the conditioning of the signalling that it sends, from 0 to 255. */
  txSignalCondition: Scalars['Int']['input'];
};

/** The input of `setClock`. */
export type SetClockInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** Without it, the gateway's own time. */
  time?: InputMaybe<Scalars['DateTime']['input']>;
};

/** The input of `setGenericRecord`. */
export type SetGenericRecordInput = {
  /** The record, without its key. */
  data: Scalars['Hex']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** The record's key in the system's database. */
  key: Scalars['Hex']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** The system's code for the kind of record, from 0 to 255. */
  specifier: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
};

/** The input of `setObjects`. */
export type SetObjectsInput = {
  /** Its name in the configuration. */
  device: Scalars['String']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** What to set. */
  values: Array<ObjectValueInput>;
};

/** The input of `setPluginProvisioning`. */
export type SetPluginProvisioningInput = {
  /** The whole record, with its version and DB specifier octets. */
  data: Scalars['Hex']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The input of `setProvisioningRecord`. */
export type SetProvisioningRecordInput = {
  /** The whole record, with its version and DB specifier octets. */
  data: Scalars['Hex']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** As `ProvisioningRecord.index` gives it. */
  index: Scalars['Hex']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** `USER_SECURITY` is for admins. */
  table: ProvisioningTable;
};

/** The input of `setTl1Interface`. */
export type SetTl1InterfaceInput = {
  /** The whole record, with its version and DB specifier octets. */
  data: Scalars['Hex']['input'];
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** Refuse unless the record now holds exactly this. */
  expectedData?: InputMaybe<Scalars['Hex']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** From 1 to 6. */
  number: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** How much an alarm matters. */
export type Severity =
  /** The most severe. */
  | 'CRITICAL'
  /** Something has happened, and is no standing fault. */
  | 'EVENT'
  /** Less severe than critical. */
  | 'MAJOR'
  /** The least severe fault. */
  | 'MINOR'
  /** A condition that is no fault. */
  | 'STATUS'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** A slot of a terminal that is named elsewhere. */
export type SlotInput = {
  /** From 1 to 8. */
  shelf: Scalars['Int']['input'];
  /** From 1 to 26. */
  slot: Scalars['Int']['input'];
};

/** What a span joins. */
export type SpanKind =
  /** Two shelves of one terminal, from an expansion shelf's EBC to an ELU. */
  | 'SHELF'
  /** Two terminals, by a pair of transceivers. */
  | 'TERMINAL';

/** The input of `switchProtection`. */
export type SwitchProtectionInput = {
  /** The card that carries the traffic now. */
  active: SlotInput;
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** The card that is to take over. */
  standby: SlotInput;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** A terminal's worst alarm. */
export type TerminalStatus =
  /** A critical alarm stands. Alarms of links do not count. */
  | 'CRITICAL'
  /** The worst alarm is major. */
  | 'MAJOR'
  /** The worst alarm is minor. */
  | 'MINOR'
  /** No alarm stands. */
  | 'NORMAL'
  /** Its links are down, so its alarms and its equipment cannot be read. */
  | 'UNREACHABLE'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** How a TL1 interface is reached. */
export type Tl1Type =
  /** By a serial line. */
  | 'ASYNCHRONOUS'
  /** It is switched off. */
  | 'DISABLED'
  /** By an X.25 permanent virtual circuit. */
  | 'PVC'
  /** By an X.25 switched virtual circuit. */
  | 'SVC'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** What a loop test measures on each tone. */
export type ToneMeasurement =
  /** The channel characteristics function: how much the line weakens the tone. */
  | 'CCF'
  /** The noise on the quiet line. */
  | 'QLN'
  /** The ratio of signal to noise. */
  | 'SNR';

/** A class of the agent's notices to managers. */
export type TrapType =
  /** Of each alarm, in detail. */
  | 'ALARM'
  /** Of a request with a wrong community. */
  | 'AUTHENTICATION'
  /** The agent's own software diagnostics. */
  | 'DIAGNOSTIC'
  /** The UMC1000's high-level notices. */
  | 'HIGH_LEVEL'
  /** Those of every SNMP agent, such as of a restart. */
  | 'STANDARD'
  /** A code that this gateway does not know. */
  | 'UNRECOGNIZED';

/** The input of `updateBerThreshold`. */
export type UpdateBerThresholdInput = {
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** From 4 up to 7, 8 or 10, by class. */
  maintenanceExponent?: InputMaybe<Scalars['Int']['input']>;
  /** From 0 to 15. */
  marginDb?: InputMaybe<Scalars['Int']['input']>;
  /** The class, by the `type.code` of its `BerThreshold`. */
  pluginType: Scalars['Int']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** From 3 up to 6, 7 or 9, by class. It must be below `maintenanceExponent`. */
  redExponent?: InputMaybe<Scalars['Int']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
};

/** The input of `updateSnmpSettings`. */
export type UpdateSnmpSettingsInput = {
  /** Up to 8 characters. The gateway loses the device until its configuration has the new one too. */
  community?: InputMaybe<Scalars['String']['input']>;
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** All the kinds of record whose changes it is to announce as changes of the generic database. */
  genericTraps?: InputMaybe<Array<RecordKind>>;
  /** The IPv4 address of the second manager. */
  host2Address?: InputMaybe<Scalars['String']['input']>;
  /** Whether the second manager gets traps. */
  host2Traps?: InputMaybe<Scalars['Boolean']['input']>;
  /** The IPv4 address of the third manager. */
  host3Address?: InputMaybe<Scalars['String']['input']>;
  /** Whether the third manager gets traps. */
  host3Traps?: InputMaybe<Scalars['Boolean']['input']>;
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** The TCP port of its Telnet server. */
  telnetPort?: InputMaybe<Scalars['Int']['input']>;
  /** The IPv4 address of the first manager. */
  trapAddress?: InputMaybe<Scalars['String']['input']>;
  /** The UDP port that traps go to. */
  trapPort?: InputMaybe<Scalars['Int']['input']>;
  /** All the classes of trap that it is to send. */
  trapTypes?: InputMaybe<Array<TrapType>>;
  /** Whether it answers only the hosts that it trusts. Be sure that this is one. */
  trustedHosts?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The input of `updateSystemSettings`. */
export type UpdateSystemSettingsInput = {
  /** What the alarm cut-off button does. */
  acoMode?: InputMaybe<AcoMode>;
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** 12000, 16000, 8000 for business sets, or 0 for none. */
  pulseMeterToneHz?: InputMaybe<Scalars['Int']['input']>;
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** One of twenty frequencies from 16.7 to 50, such as 20 or 25. */
  ringFrequencyHz?: InputMaybe<Scalars['Float']['input']>;
  /** 60, 65, 85 or 95 volts. */
  ringVoltage?: InputMaybe<Scalars['Int']['input']>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** The vendor makes it writable, and does not say what a write does. */
  temperature?: InputMaybe<Scalars['Int']['input']>;
  /** In the form that `SystemSettings.timingSource` gives. */
  timingSource?: InputMaybe<Scalars['Hex']['input']>;
  /** In hundreds of call-seconds, from 0 to 37. */
  trafficThresholdCcs?: InputMaybe<Scalars['Int']['input']>;
};

/** The input of `updateTerminal`. */
export type UpdateTerminalInput = {
  /** The speed of its serial port. */
  baudRate?: InputMaybe<BaudRate>;
  /** Make the checks, and send nothing. */
  dryRun?: Scalars['Boolean']['input'];
  /** New for each change, and the same for each retry of it. A retry sends nothing to the device. */
  idempotencyKey: Scalars['String']['input'];
  /** At most 20 printable Latin-1 characters. */
  name?: InputMaybe<Scalars['String']['input']>;
  /** For the audit trail. */
  reason?: InputMaybe<Scalars['String']['input']>;
  /** What is connected to its serial port. */
  serialDevice?: InputMaybe<SerialDevice>;
  /** Its name in the configuration. */
  system: Scalars['String']['input'];
  /** From 1 to 33. */
  terminal: Scalars['Int']['input'];
};

/** The kinds of reason why nothing was sent. */
export type UserErrorCode =
  /** The input is out of range, or is something that the device cannot store. */
  | 'INVALID'
  /** The key has been used before with other input. */
  | 'KEY_REUSED'
  /** The device, terminal, card or record does not exist. */
  | 'NOT_FOUND'
  /** The gateway's configuration does not let this device be changed. */
  | 'NOT_WRITABLE'
  /** The device is not in the state that the change needs, or that the caller expected. */
  | 'PRECONDITION_FAILED';

export type StandingAlarmsQueryVariables = Exact<{
  system: Scalars['String']['input'];
}>;


export type StandingAlarmsQuery = { __typename?: 'Query', system?: { __typename?: 'System', alarms?: { __typename?: 'AlarmConnection', totalCount: number, nodes: Array<{ __typename?: 'Alarm', severity: Severity, description?: string | null }> } | null } | null };

export type SilenceAlarmsMutationVariables = Exact<{
  system: Scalars['String']['input'];
  key: Scalars['String']['input'];
}>;


export type SilenceAlarmsMutation = { __typename?: 'Mutation', change?: { __typename?: 'ActivateAcoPayload', operation?: { __typename?: 'Operation', outcome: Outcome, message?: string | null } | null, userErrors: Array<{ __typename?: 'UserError', code: UserErrorCode, message: string }> } | null };

export type RaisedAlarmsSubscriptionVariables = Exact<{
  system: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RaisedAlarmsSubscription = { __typename?: 'Subscription', events:
    | { __typename: 'AgentRestarted', cursor: string }
    | { __typename: 'AlarmCleared', cursor: string }
    | { __typename: 'AlarmRaised', cursor: string, alarm: { __typename?: 'Alarm', severity: Severity, description?: string | null, userText?: string | null } }
    | { __typename: 'AutonomousEvent', cursor: string }
    | { __typename: 'DeviceFound', cursor: string }
    | { __typename: 'DeviceLost', cursor: string }
    | { __typename: 'DiagnosticFinished', cursor: string }
    | { __typename: 'EventsMissed', cursor: string }
    | { __typename: 'OperationFinished', cursor: string }
    | { __typename: 'PassingAlarm', cursor: string }
    | { __typename: 'PluginInserted', cursor: string }
    | { __typename: 'PluginRemoved', cursor: string }
    | { __typename: 'ProvisioningChanged', cursor: string }
    | { __typename: 'ShelfAdded', cursor: string }
    | { __typename: 'ShelfRemoved', cursor: string }
    | { __typename: 'SoftwareMessage', cursor: string }
    | { __typename: 'SpanAdded', cursor: string }
    | { __typename: 'SpanRemoved', cursor: string }
    | { __typename: 'TerminalStatusChanged', cursor: string }
    | { __typename: 'ThresholdCrossed', cursor: string }
    | { __typename: 'TrapReceived', cursor: string }
   };


export const StandingAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"StandingAlarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarms"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"description"}}]}}]}}]}}]}}]} as unknown as DocumentNode<StandingAlarmsQuery, StandingAlarmsQueryVariables>;
export const SilenceAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SilenceAlarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"key"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"change"},"name":{"kind":"Name","value":"activateAco"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"system"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"key"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"type"},"value":{"kind":"EnumValue","value":"STANDARD"}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"operation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"outcome"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}}]} as unknown as DocumentNode<SilenceAlarmsMutation, SilenceAlarmsMutationVariables>;
export const RaisedAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"RaisedAlarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"device"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}},{"kind":"Argument","name":{"kind":"Name","value":"kinds"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"ALARM_RAISED"}]}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AlarmRaised"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarm"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"userText"}}]}}]}}]}}]}}]} as unknown as DocumentNode<RaisedAlarmsSubscription, RaisedAlarmsSubscriptionVariables>;