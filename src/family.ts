// A family is a kind of equipment. Each folder of the core is handed its own part of this description, by cli/.
import type { GraphQLSchema } from "graphql";
import type { ChangeRules } from "./changes/change.ts";
import type { OutcomeRecorder } from "./changes/outcome-recorder.ts";
import type { Pipeline } from "./changes/pipeline.ts";
import type { Setting } from "./changes/set-request.ts";
import type { FamilyConfig } from "./config/config.ts";
import type { DeviceConfig } from "./config/device.ts";
import type { FamilyDoctor } from "./doctor/family-doctor.ts";
import type { EventRules } from "./events/rules.ts";
import type { CacheRules, DeviceFiles } from "./fleet/device.ts";
import type { Fleet } from "./fleet/fleet.ts";
import type { KnownCallers } from "./fleet/known-callers.ts";
import type { Services } from "./fleet/services.ts";
import type { CollectionRules } from "./history/rules.ts";
import type { Oid } from "./snmp/oid.ts";

export interface Family {
  /** Its `kind`, and its keys in the configuration. */
  config: FamilyConfig;
  /** Reads the files that its keys name, at the start and at each reload. It is given every device, of any kind. */
  load(devices: readonly DeviceConfig[]): LoadedFiles;
  /** Without it, copies only age. */
  cache?: CacheRules;
  /** Without it, no change of the family's may await anything. */
  changes?: ChangeRules;
  events(services: Services, recorder: OutcomeRecorder): EventRules;
  /** Without it, nothing is collected. */
  collection?: CollectionRules;
  /** Starts what it does with no request, such as carrying rollouts on. */
  background?(parts: FamilyParts): { close(): void } | undefined;
  doctor: FamilyDoctor;
}

/** What a family's work in the background is handed. */
export interface FamilyParts {
  services: Services;
  fleet: Fleet;
  pipeline: Pipeline;
  callers: KnownCallers;
}

export interface LoadedFiles {
  filesOf(device: DeviceConfig): Partial<DeviceFiles>;
  warnings?: readonly string[];
  /** Adds the types that follow from the files. A family's fixed types are defined as it is imported. */
  extendSchema?(schema: GraphQLSchema): GraphQLSchema;
  /** Takes the place of `load` at a reload, where unchanged files are worth keeping. */
  loadAgain?(devices: readonly DeviceConfig[]): LoadedFiles;
}

/** What one family's MIB does not say about using it safely. It holds for every device that lists that MIB. */
export interface MibHazards {
  /** The family's `kind`, the name of its MIB module, and the root of its objects. A device with any of them gets no GETBULK. */
  kind: string;
  module: string;
  subtree: Oid;
  /** A read of these has an effect, so no GET or walk may touch them. */
  dangerous: readonly Oid[];
  credentials: readonly Oid[];
  /** Tables that are served only by key. A walk finds them empty. */
  keyedTables: readonly Oid[];
  /** The family's own fields that list what a walk of these tables cannot. */
  typedFields: ReadonlyMap<Oid, string>;
  /** The object that the gateway sets around every SET within the subtree, and how. */
  guard: { oid: Oid; wrap(settings: readonly Setting[]): Setting[] };
}
