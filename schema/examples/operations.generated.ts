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
  | 'THRESHOLD_CROSSED';

/** Which record of the generic database to give for a key. */
export type GenericLookup =
  /** The default. */
  | 'DEFAULT'
  /** The key's record, or else the default. */
  | 'EXACT'
  /** The key's record, or else the one with the next key. */
  | 'PROGRESSIVE';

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
  /** Sent, and never answered. It may have happened. The gateway will not send it again. */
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

export type OverviewQueryVariables = Exact<{ [key: string]: never; }>;


export type OverviewQuery = { __typename?: 'Query', systems: { __typename?: 'SystemConnection', nodes: Array<{ __typename?: 'System', name: string, cpuVersion?: string | null, terminals?: Array<{ __typename?: 'Terminal', number: number, name?: string | null, status?: TerminalStatus | null, upstream?: { __typename?: 'Terminal', name?: string | null } | null }> | null }> } };

export type AlarmsQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type AlarmsQuery = { __typename?: 'Query', system?: { __typename?: 'System', alarms?: { __typename?: 'AlarmConnection', totalCount: number, unreachableTerminals: Array<{ __typename?: 'Terminal', name?: string | null }>, nodes: Array<{ __typename?: 'Alarm', severity: Severity, raisedAt?: string | null, description?: string | null, terminal: { __typename?: 'Terminal', name?: string | null }, location?: { __typename?: 'Location', label: string } | null, pluginType?: { __typename?: 'PluginType', name?: string | null } | null }> } | null } | null };

export type ShelfQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  terminal?: Scalars['Int']['input'];
  shelf?: Scalars['Int']['input'];
}>;


export type ShelfQuery = { __typename?: 'Query', system?: { __typename?: 'System', terminal?: { __typename?: 'Terminal', name?: string | null, shelf?: { __typename?: 'Shelf', serialNumber?: string | null, type: { __typename?: 'ShelfType', name?: string | null }, plugins?: Array<{ __typename?: 'Plugin', slot: number, status?: PluginStatus | null, serialNumber?: string | null, activeVersion?: string | null, type: { __typename?: 'PluginType', name?: string | null } }> | null } | null } | null } | null };

export type FindCardsQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindCardsQuery = { __typename?: 'Query', system?: { __typename?: 'System', plugins?: { __typename?: 'PluginConnection', totalCount: number, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<{ __typename?: 'Plugin', activeVersion?: string | null, standbyVersion?: string | null, location: { __typename?: 'Location', label: string } }> } | null } | null };

export type SpansQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type SpansQuery = { __typename?: 'Query', system?: { __typename?: 'System', spans?: Array<{ __typename?: 'Span', near: { __typename?: 'SpanEnd', terminal?: { __typename?: 'Terminal', name?: string | null } | null, location: { __typename?: 'Location', label: string }, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, type: { __typename?: 'PluginType', name?: string | null } } | null }, far: { __typename?: 'SpanEnd', terminal?: { __typename?: 'Terminal', name?: string | null } | null, location: { __typename?: 'Location', label: string }, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, type: { __typename?: 'PluginType', name?: string | null } } | null } }> | null } | null };

export type EndFragment = { __typename?: 'SpanEnd', terminal?: { __typename?: 'Terminal', name?: string | null } | null, location: { __typename?: 'Location', label: string }, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, type: { __typename?: 'PluginType', name?: string | null } } | null };

export type WorstLinesQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  terminal?: Scalars['Int']['input'];
  shelf?: Scalars['Int']['input'];
}>;


export type WorstLinesQuery = { __typename?: 'Query', system?: { __typename?: 'System', terminal?: { __typename?: 'Terminal', shelf?: { __typename?: 'Shelf', plugins?: Array<{ __typename?: 'Plugin', slot: number, lineStatus?: { __typename?: 'LineCardStatus', lines?: Array<{ __typename?: 'AdslLine', port: number, downstreamRateKbps?: number | null, downstreamSnrMarginDb?: number | null }> | null } | null, today?: Array<{ __typename?: 'PmBin', port?: number | null, erroredSeconds?: number | null }> | null }> | null } | null } | null } | null };

export type OneLineQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  terminal?: Scalars['Int']['input'];
  shelf?: Scalars['Int']['input'];
  slot?: Scalars['Int']['input'];
  port?: Scalars['Int']['input'];
}>;


export type OneLineQuery = { __typename?: 'Query', system?: { __typename?: 'System', plugin?: { __typename?: 'Plugin', alarmString?: string | null, lineStatus?: { __typename?: 'LineCardStatus', lines?: Array<{ __typename?: 'AdslLine', port: number, downstreamRateKbps?: number | null, downstreamSnrMarginDb?: number | null }> | null } | null, atmStatistics?: { __typename?: 'AtmStatistics', receive: { __typename?: 'AtmCounters', cells?: number | null, discardedCells?: number | null, layout?: { __typename?: 'Layout', source: string } | null } } | null, pmBins?: Array<{ __typename?: 'PmBin', start?: string | null, erroredSeconds?: number | null, unavailableSeconds?: number | null }> | null } | null } | null };

export type TerminalTrafficQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type TerminalTrafficQuery = { __typename?: 'Query', system?: { __typename?: 'System', terminals?: Array<{ __typename?: 'Terminal', name?: string | null, traffic?: { __typename?: 'Traffic', totalCalls: number, blockedCalls: number, usedChannels: number, availableChannels: number } | null }> | null } | null };

export type ProvisioningQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type ProvisioningQuery = { __typename?: 'Query', system?: { __typename?: 'System', settings: { __typename?: 'SystemSettings', ringVoltage?: number | null, ringFrequencyHz?: number | null, acoMode?: AcoMode | null }, snmpSettings: { __typename?: 'SnmpSettings', trapAddress?: string | null, trapTypes?: Array<TrapType> | null }, provisioning?: { __typename?: 'ProvisioningRecordConnection', totalCount: number, nodes: Array<{ __typename?: 'ProvisioningRecord', index: string, data: string }> } | null } | null };

export type LiveAlarmsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type LiveAlarmsSubscription = { __typename?: 'Subscription', events:
    | { __typename: 'AgentRestarted', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AlarmCleared', cursor: string, at: string, alarm: { __typename?: 'Alarm', description?: string | null, location?: { __typename?: 'Location', label: string } | null }, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AlarmRaised', cursor: string, at: string, alarm: { __typename?: 'Alarm', severity: Severity, description?: string | null, tl1?: string | null, location?: { __typename?: 'Location', label: string } | null }, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AutonomousEvent', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'DeviceFound', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'DeviceLost', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'DiagnosticFinished', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'EventsMissed', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'OperationFinished', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'PassingAlarm', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'PluginInserted', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'PluginRemoved', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ProvisioningChanged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ShelfAdded', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ShelfRemoved', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'SoftwareMessage', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'SpanAdded', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'SpanRemoved', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'TerminalStatusChanged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ThresholdCrossed', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
   };

export const EndFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"End"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpanEnd"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"plugin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}}]}}]} as unknown as DocumentNode<EndFragment, unknown>;
export const OverviewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Overview"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"systems"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"cpuVersion"}},{"kind":"Field","name":{"kind":"Name","value":"terminals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"upstream"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<OverviewQuery, OverviewQueryVariables>;
export const AlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Alarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarms"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"20"}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"reachableOnly"},"value":{"kind":"BooleanValue","value":true}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"unreachableTerminals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"raisedAt"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pluginType"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<AlarmsQuery, AlarmsQueryVariables>;
export const ShelfDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Shelf"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"shelf"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"serialNumber"}},{"kind":"Field","name":{"kind":"Name","value":"plugins"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"slot"}},{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"serialNumber"}},{"kind":"Field","name":{"kind":"Name","value":"activeVersion"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<ShelfQuery, ShelfQueryVariables>;
export const FindCardsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"FindCards"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"typeNames"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"ADSL 6+0","block":false},{"kind":"StringValue","value":"ADSL 6+6","block":false},{"kind":"StringValue","value":"ADSL 2+6","block":false}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"activeVersion"}},{"kind":"Field","name":{"kind":"Name","value":"standbyVersion"}}]}}]}}]}}]}}]} as unknown as DocumentNode<FindCardsQuery, FindCardsQueryVariables>;
export const SpansDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Spans"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"spans"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"kind"},"value":{"kind":"EnumValue","value":"TERMINAL"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"near"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"End"}}]}},{"kind":"Field","name":{"kind":"Name","value":"far"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"End"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"End"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpanEnd"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"plugin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}}]}}]} as unknown as DocumentNode<SpansQuery, SpansQueryVariables>;
export const WorstLinesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"WorstLines"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"2"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"shelf"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugins"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"slot"}},{"kind":"Field","name":{"kind":"Name","value":"lineStatus"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"port"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamRateKbps"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamSnrMarginDb"}}]}}]}},{"kind":"Field","alias":{"kind":"Name","value":"today"},"name":{"kind":"Name","value":"pmBins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"EnumValue","value":"LINE_DAILY"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"port"}},{"kind":"Field","name":{"kind":"Name","value":"erroredSeconds"}}]}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<WorstLinesQuery, WorstLinesQueryVariables>;
export const OneLineDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OneLine"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"2"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"slot"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"4"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"port"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"3"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugin"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"terminal"},"value":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}}},{"kind":"Argument","name":{"kind":"Name","value":"shelf"},"value":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}}},{"kind":"Argument","name":{"kind":"Name","value":"slot"},"value":{"kind":"Variable","name":{"kind":"Name","value":"slot"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarmString"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"port"},"value":{"kind":"Variable","name":{"kind":"Name","value":"port"}}}]},{"kind":"Field","name":{"kind":"Name","value":"lineStatus"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"port"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamRateKbps"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamSnrMarginDb"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"atmStatistics"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"port"},"value":{"kind":"Variable","name":{"kind":"Name","value":"port"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"receive"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cells"}},{"kind":"Field","name":{"kind":"Name","value":"discardedCells"}},{"kind":"Field","name":{"kind":"Name","value":"layout"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"source"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pmBins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"EnumValue","value":"LINE_15_MIN"}},{"kind":"Argument","name":{"kind":"Name","value":"port"},"value":{"kind":"Variable","name":{"kind":"Name","value":"port"}}},{"kind":"Argument","name":{"kind":"Name","value":"last"},"value":{"kind":"IntValue","value":"96"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"start"}},{"kind":"Field","name":{"kind":"Name","value":"erroredSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"unavailableSeconds"}}]}}]}}]}}]}}]} as unknown as DocumentNode<OneLineQuery, OneLineQueryVariables>;
export const TerminalTrafficDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"TerminalTraffic"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"oak","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"traffic"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCalls"}},{"kind":"Field","name":{"kind":"Name","value":"blockedCalls"}},{"kind":"Field","name":{"kind":"Name","value":"usedChannels"}},{"kind":"Field","name":{"kind":"Name","value":"availableChannels"}}]}}]}}]}}]}}]} as unknown as DocumentNode<TerminalTrafficQuery, TerminalTrafficQueryVariables>;
export const ProvisioningDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Provisioning"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"ringVoltage"}},{"kind":"Field","name":{"kind":"Name","value":"ringFrequencyHz"}},{"kind":"Field","name":{"kind":"Name","value":"acoMode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"snmpSettings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"trapAddress"}},{"kind":"Field","name":{"kind":"Name","value":"trapTypes"}}]}},{"kind":"Field","name":{"kind":"Name","value":"provisioning"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"table"},"value":{"kind":"EnumValue","value":"CROSS_CONNECT"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"index"}},{"kind":"Field","name":{"kind":"Name","value":"data"}}]}}]}}]}}]}}]} as unknown as DocumentNode<ProvisioningQuery, ProvisioningQueryVariables>;
export const LiveAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"LiveAlarms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"kinds"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"ALARM_RAISED"},{"kind":"EnumValue","value":"ALARM_CLEARED"}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"device"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AlarmRaised"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarm"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tl1"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AlarmCleared"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarm"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<LiveAlarmsSubscription, LiveAlarmsSubscriptionVariables>;