// Reads and checks the webhooks' subscriptions. It starts nothing, so a mistake leaves what is running as it is.
import { fileURLToPath } from "node:url";
import { getArgumentValues, GraphQLError, Kind, OperationTypeNode, validate } from "graphql";
import type { DocumentNode, GraphQLField, GraphQLObjectType, GraphQLSchema } from "graphql";
import { collectFields } from "graphql/execution/collectFields.js";
import type { Config } from "../config/config.ts";
import type { Limits } from "../config/limits.ts";
import type { WebhookConfig } from "../config/webhooks.ts";
import { GatewayError, SetupError } from "../errors.ts";
import { canSee, hasRole, type Caller } from "../fleet/access.ts";
import { requestOf } from "../server/execution/execute.ts";
import type { Request } from "../server/execution/plan.ts";
import { parseWithin } from "../server/limits/document.ts";
import type { BacklogFilter } from "../store/database/webhook-places.ts";
import { readTextFile } from "../text-file.ts";

const DEFAULT_SUBSCRIPTION = fileURLToPath(new URL("../../schema/default-webhook.graphql", import.meta.url));

export interface PreparedWebhook {
  config: WebhookConfig;
  /** The same for as long as its keys and its subscription are. It holds the secret. */
  fingerprint: string;
  caller: Caller;
  document: DocumentNode;
  request: Request;
  backlogFilter: BacklogFilter;
}

type Settings = Pick<Config, "webhooks" | "devices" | "limits">;

/** Throws one `SetupError` with the mistakes of all files. */
export function prepareWebhooks(settings: Settings, schema: GraphQLSchema): PreparedWebhook[] {
  const problems = new Set<string>();
  const prepared = settings.webhooks.flatMap((config) => {
    const file = config.subscription ?? DEFAULT_SUBSCRIPTION;
    try {
      return prepare(config, readTextFile(file, "refuse", withoutComments), settings, schema);
    } catch (error) {
      const mistakes: unknown[] = error instanceof AggregateError ? error.errors : [error];
      for (const mistake of mistakes) problems.add(describe(file, mistake));
      return [];
    }
  });
  if (problems.size > 0) throw new SetupError([...problems].join("\n"));
  return prepared;
}

function withoutComments(text: string): string {
  return text.replace(/("(?:\\.|[^"\\\n])*")|#.*/g, "$1");
}

function describe(file: string, mistake: unknown): string {
  if (mistake instanceof SetupError) return mistake.message;
  if (mistake instanceof GatewayError) return `${file}:1: ${mistake.message}`;
  if (mistake instanceof GraphQLError) return `${file}:${mistake.locations?.[0]?.line ?? 1}: ${mistake.message}`;
  throw mistake;
}

function prepare(config: WebhookConfig, text: string, settings: Settings, schema: GraphQLSchema): PreparedWebhook {
  const { name, role } = config;
  const caller = { id: `webhook:${name}`, name, role, devices: config.devices && new Set(config.devices) };
  const document = parseWithin(settings.limits, text);
  const request = requestIn(document, schema, settings.limits);
  const isKnown = (device: string): boolean =>
    canSee(caller, device) && settings.devices.some((one) => one.name === device);
  const { device, kinds } = argumentsOf(request, isKnown);
  const backlogFilter: BacklogFilter = {
    format: 1,
    devices: device == null ? config.devices : [device],
    kinds: kinds ?? undefined,
    owned: hasRole(caller, "operator"),
  };
  return { config, fingerprint: JSON.stringify([config, text]), caller, document, request, backlogFilter };
}

function requestIn(document: DocumentNode, schema: GraphQLSchema, limits: Limits): Request {
  const [operation, second] = document.definitions.filter((one) => one.kind === Kind.OPERATION_DEFINITION);
  if (second) throw new GraphQLError("A webhook has one operation, and this is a second", { nodes: second });
  if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) {
    throw new GraphQLError("A webhook needs a subscription, such as: subscription { events { at } }", {
      nodes: operation,
    });
  }
  const mistakes = validate(schema, document);
  if (mistakes.length > 0) throw new AggregateError(mistakes);
  const request = requestOf({ schema, document, contextValue: { reads: { limits } } });
  if ("schema" in request) return request;
  throw new AggregateError(request.errors ?? []);
}

interface Arguments {
  device?: string | null;
  after?: string | null;
  kinds?: string[] | null;
}

function argumentsOf(request: Request, isKnown: (device: string) => boolean): Arguments {
  const { schema, fragments, variableValues, operation } = request;
  const type = schema.getSubscriptionType() as GraphQLObjectType;
  const [[field] = []] = collectFields(schema, fragments, variableValues, type, operation.selectionSet).values();
  if (!field) throw new GraphQLError("The subscription skips its only field", { nodes: operation });
  const definition = type.getFields()[field.name.value] as GraphQLField<unknown, unknown>;
  const given: Arguments = getArgumentValues(definition, field, variableValues);
  const mistakeIn = (argument: string, message: string): GraphQLError =>
    new GraphQLError(message, { nodes: field.arguments?.find(({ name }) => name.value === argument) });
  if (given.after != null) throw mistakeIn("after", "A webhook keeps its own place. Leave `after` out");
  if (given.device != null && !isKnown(given.device)) {
    throw mistakeIn("device", `"${given.device}" is not one of the webhook's devices`);
  }
  return given;
}
