import { once } from "node:events";
import { createServer } from "node:http";
import { getStitchedSchemaFromSupergraphSdl } from "@graphql-tools/federation";
import { composeServices } from "@theguild/federation-composition";
import { parse } from "graphql";
import { createSchema, createYoga } from "graphql-yoga";
import { afterTest } from "../../support/clean-up.ts";
import { clientOf } from "../../support/rig.ts";

const FEDERATION = `
  directive @link(url: String!, import: [String!]) repeatable on SCHEMA
  directive @key(fields: String!, resolvable: Boolean) repeatable on OBJECT
  directive @shareable repeatable on OBJECT | FIELD_DEFINITION
  directive @override(from: String!) on FIELD_DEFINITION
  directive @requires(fields: String!) on FIELD_DEFINITION
  directive @external on FIELD_DEFINITION
  scalar _Any
  union _Entity = Plugin
  type _Service { sdl: String! }
  extend type Query { _entities(representations: [_Any!]!): [_Entity]! _service: _Service! }`;

async function serve(schema) {
  const server = createServer(createYoga({ schema, logging: false, maskedErrors: false })).listen(0, "127.0.0.1");
  afterTest(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return clientOf(`http://127.0.0.1:${server.address().port}/graphql`);
}

/** A partner's subgraph. Its `Plugin` resolvers are given the representation. */
export function startPeer(sdl, resolvers) {
  const own = { _service: () => ({ sdl }), _entities: (_, { representations }) => representations };
  const Query = { ...resolvers.Query, ...own };
  return serve(createSchema({ typeDefs: [sdl, FEDERATION], resolvers: { ...resolvers, Query } }));
}

/** Composes what each subgraph says of itself, and routes with the caller's Authorization header. */
export async function startRouter(subgraphs, token = undefined) {
  const services = [];
  for (const [name, { url, data }] of Object.entries(subgraphs)) {
    const { _service } = await data("{ _service { sdl } }", { token });
    services.push({ name, url, typeDefs: parse(_service.sdl) });
  }
  const { errors, supergraphSdl } = composeServices(services);
  expect(errors).toBeUndefined();
  const headers = ({ context }) => ({ authorization: context.request.headers.get("authorization") ?? "" });
  return serve(getStitchedSchemaFromSupergraphSdl({ supergraphSdl, httpExecutorOpts: { headers } }));
}
