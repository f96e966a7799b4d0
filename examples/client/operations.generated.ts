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
    | { __typename: 'AlarmAcknowledged', cursor: string }
    | { __typename: 'AlarmCleared', cursor: string }
    | { __typename: 'AlarmRaised', cursor: string, alarm: { __typename?: 'Alarm', severity: Severity, description?: string | null, userText?: string | null } }
    | { __typename: 'AlarmUnacknowledged', cursor: string }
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
    | { __typename: 'RolloutChanged', cursor: string }
    | { __typename: 'RolloutStepChanged', cursor: string }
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