import type { GraphQLSchema } from "graphql";
import { AuditTrail } from "../changes/audit.ts";
import { Pipeline } from "../changes/pipeline.ts";
import type { DeviceConfig } from "../config/device.ts";
import { Feed } from "../events/feed.ts";
import { Pollers } from "../events/pollers.ts";
import { publishOutcome } from "../events/publish.ts";
import { Subscriptions } from "../events/subscriptions.ts";
import { TrapIntake } from "../events/trap-intake.ts";
import { Device } from "../fleet/device.ts";
import { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend } from "../graphql/context.ts";
import { Collectors } from "../history/collectors.ts";
import { byKind, collectionRules, loadFiles } from "./families.ts";

export interface Parts {
  services: Services;
  schema: GraphQLSchema;
  fleet: Fleet;
  backend: Backend;
  feed: Feed;
  pollers: Pollers;
  traps: TrapIntake;
  collectors: Collectors;
}

/** Wires the core to the families. Nothing listens or polls yet. */
export function assemble(configs: readonly DeviceConfig[], services: Services): Parts {
  const files = loadFiles(configs);
  for (const warning of files.warnings) services.log.warn(warning);
  const schema = files.schema();

  const cacheRules = byKind((family) => family.cache);
  const fleet = new Fleet(
    configs.map((config) => new Device(config, files.of(config), cacheRules, services)),
    services,
  );
  const { devices } = fleet;

  const changeRules = byKind((family) => family.changes);
  const pipeline = new Pipeline(devices, changeRules, services);
  const audit = new AuditTrail(services.store.operations, pipeline.confirmer, changeRules);

  const eventRules = byKind((family) => family.events(services, pipeline.recorder));
  pipeline.recorder.listeners.add((operation) => publishOutcome(services, eventRules, operation));
  const feed = new Feed(services);
  const pollers = new Pollers(devices, eventRules, services);
  const traps = new TrapIntake(devices, eventRules, pollers, services);
  const subscriptions = new Subscriptions(feed, pollers, services);
  const collectors = new Collectors(devices, collectionRules, services);

  return { services, schema, fleet, backend: { pipeline, audit, subscriptions }, feed, pollers, traps, collectors };
}
