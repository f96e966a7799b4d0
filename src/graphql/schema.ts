import { specifiedDirectives, type GraphQLSchema } from "graphql";
import "./scalars.ts";
import "./device.ts";
import "./operation.ts";
import "./audit-trail.ts";
import "./viewer.ts";
import { builder } from "./builder.ts";
import { defineEventsMissed } from "./core-events.ts";
import { deferDirective } from "./defer.ts";
import { defineEnum } from "./enums.ts";
import { defineEventHistory } from "./event-history.ts";
import { eventKinds } from "./event.ts";
import { defineSubscription } from "./subscription.ts";

let schema: GraphQLSchema | undefined;

/** The types that do not depend on the configuration. A family defines its own as its files are imported. */
export function fixedSchema(): GraphQLSchema {
  if (schema) return schema;
  builder.queryType({ description: "No query ever changes a device." });
  builder.mutationType({
    description: "Each change is sent to its device at most once, however often its mutation is repeated.",
  });
  defineEventsMissed();
  const EventKindRef = defineEnum("EventKind", "A type of event.", eventKinds);
  defineSubscription(EventKindRef);
  defineEventHistory(EventKindRef);
  return (schema = builder.toSchema({ directives: [...specifiedDirectives, deferDirective] }));
}
