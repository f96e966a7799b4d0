import { GraphQLNonNull, GraphQLObjectType, GraphQLString, type GraphQLFieldConfig, type GraphQLSchema } from "graphql";
import { GatewayError } from "../../errors.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { Context } from "../context.ts";
import { subgraphSdl } from "./sdl.ts";

const served = new WeakSet<ReadContext>();

export function serviceField(schema: GraphQLSchema): GraphQLFieldConfig<unknown, Context> {
  // With a vendor's folder of MIBs it is many megabytes, and a router that is given a file never asks for it.
  let sdl: string | undefined;
  const service = new GraphQLObjectType<unknown, Context>({
    name: "_Service",
    description: "The gateway as a subgraph.",
    fields: {
      sdl: {
        type: new GraphQLNonNull(GraphQLString),
        description: "Its schema, with federation's directives. A request may ask for it once.",
        resolve(_parent, _args, { reads }) {
          // The limits count it as one field, so aliases could make a response of gigabytes.
          if (served.has(reads)) throw new GatewayError("LIMIT_EXCEEDED", "A request may ask for the SDL only once");
          served.add(reads);
          return (sdl ??= subgraphSdl(schema));
        },
      },
    },
  });
  return {
    type: new GraphQLNonNull(service),
    description: "For composing a supergraph.",
    extensions: { cacheable: true },
    resolve: () => ({}),
  };
}
