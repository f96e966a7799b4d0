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
  SafeInt: { input: number; output: number; }
  Counter64: { input: string; output: string; }
  Hex: { input: string; output: string; }
};

/** What a caller may do. Each may do all that the one before may. */
export type Role =
  /** Also makes the dangerous changes, and reads credentials. */
  | 'ADMIN'
  /** Also makes ordinary changes, acknowledges alarms, runs rollouts and reads the audit trail. */
  | 'OPERATOR'
  /** Reads and subscribes. */
  | 'VIEWER';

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

/** What a rollout is doing. */
export type RolloutState =
  /** Ended by a person. */
  | 'CANCELLED'
  /** No step is left. Some may have been skipped, or have failed before it was resumed. */
  | 'FINISHED'
  /** Stopped by a problem, until a person resumes or cancels it. */
  | 'HALTED'
  /** Stopped by a person, until one resumes or cancels it. */
  | 'PAUSED'
  /** A dry run. */
  | 'PLANNED'
  /** Activating cards. */
  | 'RUNNING'
  /** For `notBefore`, or for another rollout to leave its systems. */
  | 'WAITING';

/** How far one card of a rollout has got. */
export type RolloutStepState =
  /** It runs the version, and all was well after the soak. */
  | 'DONE'
  /** It has halted the rollout, and is never sent again. `message` says what was wrong. */
  | 'FAILED'
  /** Not begun. In a dry run: it would be activated. */
  | 'PENDING'
  /** Being checked, restarting or soaking. */
  | 'RUNNING'
  /** Nothing was sent. `message` says why. */
  | 'SKIPPED';

/** The values of `ifOperStatus`. */
export type IfMib_IfOperStatus =
  /** A number that the MIB has no name for. */
  | 'UNRECOGNIZED'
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

export type OverviewQueryVariables = Exact<{ [key: string]: never; }>;


export type OverviewQuery = { __typename?: 'Query', viewer: { __typename?: 'Caller', role: Role }, systems: { __typename?: 'SystemConnection', nodes: Array<{ __typename?: 'System', name: string, cpuVersion?: string | null, terminals?: Array<{ __typename?: 'Terminal', number: number, name?: string | null, status?: TerminalStatus | null, lastKnownUpstream?: { __typename?: 'Terminal', name?: string | null } | null }> | null }> } };

export type AlarmsQueryVariables = Exact<{ [key: string]: never; }>;


export type AlarmsQuery = { __typename?: 'Query', alarms?: { __typename?: 'FleetAlarmConnection', totalCount: number, counts: { __typename?: 'AlarmCounts', critical: number, major: number, minor: number }, missing: Array<{ __typename?: 'MissingPart', systemName: string, terminals?: Array<number> | null, code: string }>, nodes: Array<{ __typename?: 'Alarm', severity: Severity, raisedAt?: string | null, description?: string | null, terminal: { __typename?: 'Terminal', name?: string | null, system: { __typename?: 'System', name: string } }, location?: { __typename?: 'Location', label: string } | null }> } | null };

export type CardsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type CardsQuery = { __typename?: 'Query', plugins?: { __typename?: 'FleetPluginConnection', totalCount: number, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<{ __typename?: 'Plugin', id: string, activeVersion?: string | null, location: { __typename?: 'Location', label: string }, type: { __typename?: 'PluginType', name?: string | null } }> } | null };

export type ShelfQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  terminal?: Scalars['Int']['input'];
  shelf?: Scalars['Int']['input'];
}>;


export type ShelfQuery = { __typename?: 'Query', system?: { __typename?: 'System', terminal?: { __typename?: 'Terminal', name?: string | null, shelf?: { __typename?: 'Shelf', serialNumber?: string | null, type: { __typename?: 'ShelfType', name?: string | null }, slots?: Array<{ __typename?: 'Slot', number: number, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, serialNumber?: string | null, activeVersion?: string | null, type: { __typename?: 'PluginType', name?: string | null } } | null }> | null } | null } | null } | null };

export type HistoryQueryVariables = Exact<{ [key: string]: never; }>;


export type HistoryQuery = { __typename?: 'Query', alarmHistory?: { __typename?: 'AlarmRecordConnection', nodes: Array<{ __typename?: 'AlarmRecord', firstSeenAt: string, clearedAt?: string | null, alarm?: { __typename?: 'Alarm', severity: Severity, description?: string | null } | null }> } | null, auditTrail?: { __typename?: 'OperationConnection', nodes: Array<{ __typename?: 'Operation', requestedAt: string, actor: string, summary?: string | null, outcome: Outcome }> } | null };

export type UpgradeMutationVariables = Exact<{
  key?: Scalars['String']['input'];
  dryRun?: Scalars['Boolean']['input'];
}>;


export type UpgradeMutation = { __typename?: 'Mutation', startRollout?: { __typename?: 'RolloutPayload', rollout?: { __typename?: 'Rollout', state: RolloutState, message?: string | null, steps: { __typename?: 'RolloutStepConnection', nodes: Array<{ __typename?: 'RolloutStep', systemName: string, state: RolloutStepState, message?: string | null, location: { __typename?: 'Location', label: string } }> } } | null, userErrors: Array<{ __typename?: 'UserError', field?: Array<string> | null, message: string }> } | null };

export type LiveAlarmsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type LiveAlarmsSubscription = { __typename?: 'Subscription', events:
    | { __typename: 'AgentRestarted', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AlarmAcknowledged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AlarmCleared', cursor: string, at: string, alarm: { __typename?: 'Alarm', description?: string | null, location?: { __typename?: 'Location', label: string } | null }, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AlarmRaised', cursor: string, at: string, alarm: { __typename?: 'Alarm', severity: Severity, description?: string | null, tl1?: string | null, location?: { __typename?: 'Location', label: string } | null }, device: { __typename?: 'Device', name: string } }
    | { __typename: 'AlarmUnacknowledged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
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
    | { __typename: 'RolloutChanged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'RolloutStepChanged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ShelfAdded', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ShelfRemoved', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'SoftwareMessage', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'SpanAdded', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'SpanRemoved', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'TerminalStatusChanged', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'ThresholdCrossed', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
    | { __typename: 'TrapReceived', cursor: string, at: string, device: { __typename?: 'Device', name: string } }
   };

export type InterfacesQueryVariables = Exact<{ [key: string]: never; }>;


export type InterfacesQuery = { __typename?: 'Query', device?: { __typename?: 'Device', rfc1213Mib?: { __typename?: 'Rfc1213Mib', sysDescr?: string | null, sysUpTime?: number | null } | null, ifMib?: { __typename?: 'IfMib', ifTable?: { __typename?: 'IfMib_IfEntryConnection', totalCount: number, nodes: Array<{ __typename?: 'IfMib_IfEntry', ifIndex?: number | null, ifDescr?: string | null, ifOperStatus?: IfMib_IfOperStatus | null, ifPhysAddress?: string | null, ifInErrors?: number | null }>, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } | null, ifXEntry?: { __typename?: 'IfMib_IfXEntry', ifName?: string | null, ifHCInOctets?: string | null } | null } | null } | null };

export type ActivateSoftwareMutationVariables = Exact<{
  key?: Scalars['String']['input'];
  dryRun?: Scalars['Boolean']['input'];
}>;


export type ActivateSoftwareMutation = { __typename?: 'Mutation', activateSoftware?: { __typename?: 'ActivateSoftwarePayload', operation?: { __typename?: 'Operation', outcome: Outcome, message?: string | null, request: Array<{ __typename?: 'Varbind', oid: string }> } | null, userErrors: Array<{ __typename?: 'UserError', code: UserErrorCode, field?: Array<string> | null, message: string }>, plugin?: { __typename?: 'Plugin', activeVersion?: string | null, standbyVersion?: string | null, status?: PluginStatus | null } | null } | null };

export type FindCardsQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindCardsQuery = { __typename?: 'Query', system?: { __typename?: 'System', plugins?: { __typename?: 'PluginConnection', totalCount: number, pageInfo: { __typename?: 'PageInfo', hasNextPage: boolean, endCursor?: string | null }, nodes: Array<{ __typename?: 'Plugin', activeVersion?: string | null, standbyVersion?: string | null, location: { __typename?: 'Location', label: string } }> } | null } | null };

export type OneLineQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  terminal?: Scalars['Int']['input'];
  shelf?: Scalars['Int']['input'];
  slot?: Scalars['Int']['input'];
  port?: Scalars['Int']['input'];
}>;


export type OneLineQuery = { __typename?: 'Query', system?: { __typename?: 'System', plugin?: { __typename?: 'Plugin', alarmString?: string | null, lineStatus?: { __typename?: 'LineCardStatus', lines?: Array<{ __typename?: 'AdslLine', port: number, downstreamRateKbps?: number | null, downstreamSnrMarginDb?: number | null }> | null } | null, atmStatistics?: { __typename?: 'AtmStatistics', receive: { __typename?: 'AtmCounters', cells?: number | null, discardedCells?: number | null, layout?: { __typename?: 'Layout', source: string } | null } } | null, pmBins?: Array<{ __typename?: 'PmBin', start?: string | null, erroredSeconds?: number | null, unavailableSeconds?: number | null }> | null } | null } | null };

export type ProvisioningQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type ProvisioningQuery = { __typename?: 'Query', system?: { __typename?: 'System', settings: { __typename?: 'SystemSettings', ringVoltage?: number | null, ringFrequencyHz?: number | null, acoMode?: AcoMode | null }, snmpSettings: { __typename?: 'SnmpSettings', trapAddress?: string | null, trapTypes?: Array<TrapType> | null }, provisioning?: { __typename?: 'ProvisioningRecordConnection', totalCount: number, nodes: Array<{ __typename?: 'ProvisioningRecord', index: string, data: string, key?: { __typename?: 'ProvisioningKey', terminal?: number | null, group?: number | null } | null }> } | null } | null };

export type ShelfLinesQueryVariables = Exact<{
  system?: Scalars['String']['input'];
  terminal?: Scalars['Int']['input'];
  shelf?: Scalars['Int']['input'];
}>;


export type ShelfLinesQuery = { __typename?: 'Query', system?: { __typename?: 'System', terminal?: { __typename?: 'Terminal', shelf?: { __typename?: 'Shelf', plugins?: Array<{ __typename?: 'Plugin', slot: number, lineStatus?: { __typename?: 'LineCardStatus', lines?: Array<{ __typename?: 'AdslLine', port: number, downstreamRateKbps?: number | null, downstreamSnrMarginDb?: number | null }> | null } | null, today?: Array<{ __typename?: 'PmBin', port?: number | null, erroredSeconds?: number | null }> | null }> | null } | null } | null } | null };

export type SpansQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type SpansQuery = { __typename?: 'Query', system?: { __typename?: 'System', spans?: Array<{ __typename?: 'Span', near: { __typename?: 'SpanEnd', terminal?: { __typename?: 'Terminal', name?: string | null } | null, location: { __typename?: 'Location', label: string }, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, type: { __typename?: 'PluginType', name?: string | null } } | null }, far: { __typename?: 'SpanEnd', terminal?: { __typename?: 'Terminal', name?: string | null } | null, location: { __typename?: 'Location', label: string }, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, type: { __typename?: 'PluginType', name?: string | null } } | null } }> | null } | null };

export type EndFragment = { __typename?: 'SpanEnd', terminal?: { __typename?: 'Terminal', name?: string | null } | null, location: { __typename?: 'Location', label: string }, plugin?: { __typename?: 'Plugin', status?: PluginStatus | null, type: { __typename?: 'PluginType', name?: string | null } } | null };

export type SystemAlarmsQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type SystemAlarmsQuery = { __typename?: 'Query', system?: { __typename?: 'System', alarms?: { __typename?: 'AlarmConnection', totalCount: number, unreachableTerminals: Array<{ __typename?: 'Terminal', name?: string | null }>, nodes: Array<{ __typename?: 'Alarm', severity: Severity, raisedAt?: string | null, description?: string | null, terminal: { __typename?: 'Terminal', name?: string | null }, location?: { __typename?: 'Location', label: string } | null, pluginType?: { __typename?: 'PluginType', name?: string | null } | null }> } | null } | null };

export type TerminalTrafficQueryVariables = Exact<{
  system?: Scalars['String']['input'];
}>;


export type TerminalTrafficQuery = { __typename?: 'Query', system?: { __typename?: 'System', terminals?: Array<{ __typename?: 'Terminal', name?: string | null, traffic?: { __typename?: 'Traffic', totalCalls: number, blockedCalls: number, usedChannels: number, availableChannels: number } | null }> | null } | null };

export const EndFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"End"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpanEnd"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"plugin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}}]}}]} as unknown as DocumentNode<EndFragment, unknown>;
export const OverviewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Overview"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}}]}},{"kind":"Field","name":{"kind":"Name","value":"systems"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"cpuVersion"}},{"kind":"Field","name":{"kind":"Name","value":"terminals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"lastKnownUpstream"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<OverviewQuery, OverviewQueryVariables>;
export const AlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Alarms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarms"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"20"}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"reachableOnly"},"value":{"kind":"BooleanValue","value":true}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"counts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"critical"}},{"kind":"Field","name":{"kind":"Name","value":"major"}},{"kind":"Field","name":{"kind":"Name","value":"minor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"missing"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"systemName"}},{"kind":"Field","name":{"kind":"Name","value":"terminals"}},{"kind":"Field","name":{"kind":"Name","value":"code"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"raisedAt"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"system"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]}}]}}]}}]} as unknown as DocumentNode<AlarmsQuery, AlarmsQueryVariables>;
export const CardsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Cards"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"activeVersionBelow"},"value":{"kind":"StringValue","value":"9.1","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"standbyVersion"},"value":{"kind":"StringValue","value":"9.1.11","block":false}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"activeVersion"}}]}}]}}]}}]} as unknown as DocumentNode<CardsQuery, CardsQueryVariables>;
export const ShelfDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Shelf"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"shelf"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"serialNumber"}},{"kind":"Field","name":{"kind":"Name","value":"slots"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"plugin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"serialNumber"}},{"kind":"Field","name":{"kind":"Name","value":"activeVersion"}}]}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<ShelfQuery, ShelfQueryVariables>;
export const HistoryDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"History"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarmHistory"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"firstSeenAt"}},{"kind":"Field","name":{"kind":"Name","value":"clearedAt"}},{"kind":"Field","name":{"kind":"Name","value":"alarm"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"description"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"auditTrail"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"actor"}},{"kind":"Field","name":{"kind":"Name","value":"summary"}},{"kind":"Field","name":{"kind":"Name","value":"outcome"}}]}}]}}]}}]} as unknown as DocumentNode<HistoryQuery, HistoryQueryVariables>;
export const UpgradeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"Upgrade"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"key"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"first-rollout","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"dryRun"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":true}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startRollout"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"key"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"dryRun"},"value":{"kind":"Variable","name":{"kind":"Name","value":"dryRun"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"version"},"value":{"kind":"StringValue","value":"9.1.11","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"soakSeconds"},"value":{"kind":"IntValue","value":"5"}},{"kind":"ObjectField","name":{"kind":"Name","value":"cards"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"UGx1Z2luOjItMS00QGVsbQ","block":false},{"kind":"StringValue","value":"UGx1Z2luOjItMS0xMkBlbG0","block":false},{"kind":"StringValue","value":"UGx1Z2luOjUtMS00QGVsbQ","block":false},{"kind":"StringValue","value":"UGx1Z2luOjEtMS0xMUBvYWs","block":false}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rollout"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"steps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"systemName"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}}]} as unknown as DocumentNode<UpgradeMutation, UpgradeMutationVariables>;
export const LiveAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"LiveAlarms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"kinds"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"ALARM_RAISED"},{"kind":"EnumValue","value":"ALARM_CLEARED"}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}},{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"device"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AlarmRaised"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarm"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tl1"}}]}}]}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AlarmCleared"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarm"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<LiveAlarmsSubscription, LiveAlarmsSubscriptionVariables>;
export const InterfacesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Interfaces"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"StringValue","value":"switch-1","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rfc1213Mib"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sysDescr"}},{"kind":"Field","name":{"kind":"Name","value":"sysUpTime"}}]}},{"kind":"Field","name":{"kind":"Name","value":"ifMib"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"ifTable"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"ifIndex"}},{"kind":"Field","name":{"kind":"Name","value":"ifDescr"}},{"kind":"Field","name":{"kind":"Name","value":"ifOperStatus"}},{"kind":"Field","name":{"kind":"Name","value":"ifPhysAddress"}},{"kind":"Field","name":{"kind":"Name","value":"ifInErrors"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"ifXEntry"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"ifIndex"},"value":{"kind":"IntValue","value":"2"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"ifName"}},{"kind":"Field","name":{"kind":"Name","value":"ifHCInOctets"}}]}}]}}]}}]}}]} as unknown as DocumentNode<InterfacesQuery, InterfacesQueryVariables>;
export const ActivateSoftwareDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ActivateSoftware"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"key"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"upgrade-2-1-4","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"dryRun"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":true}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"activateSoftware"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"system"},"value":{"kind":"StringValue","value":"elm","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"key"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"dryRun"},"value":{"kind":"Variable","name":{"kind":"Name","value":"dryRun"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"reason"},"value":{"kind":"StringValue","value":"Trying the gateway","block":false}},{"kind":"ObjectField","name":{"kind":"Name","value":"terminal"},"value":{"kind":"IntValue","value":"2"}},{"kind":"ObjectField","name":{"kind":"Name","value":"shelf"},"value":{"kind":"IntValue","value":"1"}},{"kind":"ObjectField","name":{"kind":"Name","value":"slot"},"value":{"kind":"IntValue","value":"4"}},{"kind":"ObjectField","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"StringValue","value":"9.1.11","block":false}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"operation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"outcome"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"request"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"oid"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"userErrors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"field"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"plugin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"activeVersion"}},{"kind":"Field","name":{"kind":"Name","value":"standbyVersion"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}}]}}]}}]} as unknown as DocumentNode<ActivateSoftwareMutation, ActivateSoftwareMutationVariables>;
export const FindCardsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"FindCards"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"typeNames"},"value":{"kind":"ListValue","values":[{"kind":"StringValue","value":"ADSL 6+0","block":false},{"kind":"StringValue","value":"ADSL 6+6","block":false},{"kind":"StringValue","value":"ADSL 2+6","block":false}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"activeVersion"}},{"kind":"Field","name":{"kind":"Name","value":"standbyVersion"}}]}}]}}]}}]}}]} as unknown as DocumentNode<FindCardsQuery, FindCardsQueryVariables>;
export const OneLineDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OneLine"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"2"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"slot"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"4"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"port"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"3"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugin"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"terminal"},"value":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}}},{"kind":"Argument","name":{"kind":"Name","value":"shelf"},"value":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}}},{"kind":"Argument","name":{"kind":"Name","value":"slot"},"value":{"kind":"Variable","name":{"kind":"Name","value":"slot"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarmString"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"port"},"value":{"kind":"Variable","name":{"kind":"Name","value":"port"}}}]},{"kind":"Field","name":{"kind":"Name","value":"lineStatus"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"port"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamRateKbps"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamSnrMarginDb"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"atmStatistics"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"port"},"value":{"kind":"Variable","name":{"kind":"Name","value":"port"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"receive"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cells"}},{"kind":"Field","name":{"kind":"Name","value":"discardedCells"}},{"kind":"Field","name":{"kind":"Name","value":"layout"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"source"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pmBins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"EnumValue","value":"LINE_15_MIN"}},{"kind":"Argument","name":{"kind":"Name","value":"port"},"value":{"kind":"Variable","name":{"kind":"Name","value":"port"}}},{"kind":"Argument","name":{"kind":"Name","value":"last"},"value":{"kind":"IntValue","value":"96"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"start"}},{"kind":"Field","name":{"kind":"Name","value":"erroredSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"unavailableSeconds"}}]}}]}}]}}]}}]} as unknown as DocumentNode<OneLineQuery, OneLineQueryVariables>;
export const ProvisioningDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Provisioning"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"ringVoltage"}},{"kind":"Field","name":{"kind":"Name","value":"ringFrequencyHz"}},{"kind":"Field","name":{"kind":"Name","value":"acoMode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"snmpSettings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"trapAddress"}},{"kind":"Field","name":{"kind":"Name","value":"trapTypes"}}]}},{"kind":"Field","name":{"kind":"Name","value":"provisioning"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"table"},"value":{"kind":"EnumValue","value":"GR303_GROUP"}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"}},{"kind":"Field","name":{"kind":"Name","value":"group"}}]}},{"kind":"Field","name":{"kind":"Name","value":"index"}},{"kind":"Field","name":{"kind":"Name","value":"data"}}]}}]}}]}}]}}]} as unknown as DocumentNode<ProvisioningQuery, ProvisioningQueryVariables>;
export const ShelfLinesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ShelfLines"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"2"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"terminal"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"shelf"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"number"},"value":{"kind":"Variable","name":{"kind":"Name","value":"shelf"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugins"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"slot"}},{"kind":"Field","name":{"kind":"Name","value":"lineStatus"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"port"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamRateKbps"}},{"kind":"Field","name":{"kind":"Name","value":"downstreamSnrMarginDb"}}]}}]}},{"kind":"Field","alias":{"kind":"Name","value":"today"},"name":{"kind":"Name","value":"pmBins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"EnumValue","value":"LINE_DAILY"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"port"}},{"kind":"Field","name":{"kind":"Name","value":"erroredSeconds"}}]}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<ShelfLinesQuery, ShelfLinesQueryVariables>;
export const SpansDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Spans"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"spans"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"kind"},"value":{"kind":"EnumValue","value":"TERMINAL"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"near"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"End"}}]}},{"kind":"Field","name":{"kind":"Name","value":"far"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"End"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"End"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SpanEnd"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"plugin"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}}]}}]} as unknown as DocumentNode<SpansQuery, SpansQueryVariables>;
export const SystemAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SystemAlarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"elm","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"alarms"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"20"}},{"kind":"Argument","name":{"kind":"Name","value":"where"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"reachableOnly"},"value":{"kind":"BooleanValue","value":true}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"unreachableTerminals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"raisedAt"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"terminal"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pluginType"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<SystemAlarmsQuery, SystemAlarmsQueryVariables>;
export const TerminalTrafficDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"TerminalTraffic"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"system"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},"defaultValue":{"kind":"StringValue","value":"oak","block":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"system"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"system"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"terminals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"traffic"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCalls"}},{"kind":"Field","name":{"kind":"Name","value":"blockedCalls"}},{"kind":"Field","name":{"kind":"Name","value":"usedChannels"}},{"kind":"Field","name":{"kind":"Name","value":"availableChannels"}}]}}]}}]}}]}}]} as unknown as DocumentNode<TerminalTrafficQuery, TerminalTrafficQueryVariables>;