import type { GraphQLResolveInfo } from "graphql";
import { GatewayError } from "../../../errors.ts";
import { builder, type InputBuilder, type Ref } from "../../../graphql/builder.ts";
import { defineConnection } from "../../../graphql/connection.ts";
import { addCaveat, type Context } from "../../../graphql/context.ts";
import type { Field } from "../../../graphql/mutation.ts";
import type { Page } from "../../../graphql/paging.ts";
import type { Gap } from "../../reads/fleet/gaps.ts";

const MissingPartRef = builder.objectRef<Gap>("MissingPart").implement({
  description: "What could not be read, and so is not in a list.",
  fields: (t) => ({
    systemName: t.exposeString("systemName", { description: "The system's name in the configuration." }),
    terminals: t.exposeIntList("terminals", {
      nullable: true,
      description: "The numbers of the terminals that are cut off. Null when it is the whole system.",
    }),
    code: t.string({ description: "An error code, such as DEVICE_UNREACHABLE.", resolve: ({ error }) => error.code }),
    message: t.string({ description: "The reason, for a person.", resolve: ({ error }) => error.message }),
  }),
});

export function defineFleetConnection<T extends object, More = unknown>(
  type: Ref<T>,
): Ref<Page<T> & { missing: Gap[] } & More> {
  const connection = defineConnection<T, Page<T> & { missing: Gap[] } & More>(type, { prefix: "Fleet" });
  builder.objectField(connection as unknown as Ref<{ missing: Gap[] }>, "missing", (t) =>
    t.expose("missing", {
      type: [MissingPartRef],
      description: "What could not be read, by system. It is on no page, and in no count.",
    }),
  );
  return connection;
}

export function fleetFilterFields(t: InputBuilder): {
  systems: Field<string[] | null | undefined>;
  reachableOnly: Field<boolean | null | undefined>;
} {
  return {
    systems: t.stringList({ description: "Only these systems, by name. A name that is no system's matches nothing." }),
    reachableOnly: t.boolean({
      description:
        "Accept a list with parts missing, and get no error for them. Show `missing`, or they will seem empty.",
    }),
  };
}

/** One error, however much is missing. It has the code and the details of the first part. */
export function reportMissing(missing: Gap[], context: Context, info: GraphQLResolveInfo): void {
  const [first, ...others] = missing;
  if (!first) return;
  const { code, message, details } = first.error;
  const who = others.length > 0 ? `${missing.length} systems, which \`missing\` lists` : first.systemName;
  const text =
    `This list lacks all or part of ${who}. ${first.systemName}: ${message}. ` +
    "To accept that, ask with where: {reachableOnly: true}";
  addCaveat(context, info, new GatewayError(code, text, { ...details, device: first.systemName }));
}
