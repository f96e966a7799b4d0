import { AuditTrail } from "../changes/audit.ts";
import { Pipeline } from "../changes/pipeline.ts";
import { Feed } from "../events/feed.ts";
import { Pollers } from "../events/pollers.ts";
import { publishOutcome } from "../events/publish.ts";
import { Subscriptions } from "../events/subscriptions.ts";
import { TrapIntake } from "../events/trap-intake.ts";
import { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend } from "../graphql/context.ts";
import { Collectors } from "../history/collectors.ts";
import { Webhooks } from "../webhooks/webhooks.ts";
import { byKind, collectionRules } from "./families.ts";

export interface Parts {
  services: Services;
  fleet: Fleet;
  backend: Backend;
  feed: Feed;
  pollers: Pollers;
  traps: TrapIntake;
  collectors: Collectors;
  webhooks: Webhooks;
}

/** Wires the core to the families. The fleet has no devices yet, and nothing listens or polls. */
export function assemble(services: Services): Parts {
  const fleet = new Fleet(
    byKind((family) => family.cache),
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
  const backend = { pipeline, audit, subscriptions };
  const webhooks = new Webhooks({ services, fleet, backend });

  return { services, fleet, backend, feed, pollers, traps, collectors, webhooks };
}
