// What the gateway is measured beside: Yoga and Pothos with their defaults over the same data, and bare node:http.
import { once } from "node:events";
import { createServer } from "node:http";
import SchemaBuilder from "@pothos/core";
import { createYoga } from "graphql-yoga";

function schemaOver(cards) {
  const builder = new SchemaBuilder({});
  const object = (name, fields) => builder.objectRef(name).implement({ fields });
  const int = (t) => t.arg.int();
  const Type = object("PluginType", (t) => ({ name: t.exposeString("name") }));
  const Location = object("Location", (t) => ({ label: t.exposeString("label") }));
  const Plugin = object("Plugin", (t) => ({
    slot: t.exposeInt("slot"),
    location: t.expose("location", { type: Location }),
    type: t.expose("type", { type: Type }),
    ...Object.fromEntries(["status", "serialNumber", "activeVersion"].map((name) => [name, t.exposeString(name)])),
  }));
  const shelves = new Map();
  for (const card of cards) {
    const key = card.location.label.replace(/-\d+$/, "");
    shelves.set(key, [...(shelves.get(key) ?? []), card]);
  }
  const list = (name, field) =>
    object(name, (t) => ({ [field]: t.field({ type: [Plugin], resolve: (plugins) => plugins }) }));
  const [Shelf, Connection] = [list("Shelf", "plugins"), list("PluginConnection", "nodes")];
  const Terminal = object("Terminal", (t) => ({
    shelf: t.field({
      type: Shelf,
      args: { number: int(t) },
      resolve: ({ terminal }, { number }) => shelves.get(`${terminal}-${number}`),
    }),
  }));
  const System = object("System", (t) => ({
    terminal: t.field({ type: Terminal, args: { number: int(t) }, resolve: (_, { number }) => ({ terminal: number }) }),
    plugins: t.field({ type: Connection, args: { first: int(t) }, resolve: (_, { first }) => cards.slice(0, first) }),
  }));
  builder.queryType({
    fields: (t) => ({ system: t.field({ type: System, args: { name: t.arg.string() }, resolve: () => ({}) }) }),
  });
  return builder.toSchema();
}

const handlers = {
  yoga: (cards) => createYoga({ schema: schemaOver(cards) }),
  http(text) {
    const bytes = Buffer.from(text);
    return (request, response) =>
      request
        .resume()
        .on("end", () =>
          response.writeHead(200, { "content-type": "application/json", "content-length": bytes.length }).end(bytes),
        );
  },
};

process.on("message", async ({ id, name, args }) => {
  const server = createServer(handlers[name](...args));
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.send({ id, result: `http://127.0.0.1:${server.address().port}/graphql` });
});
process.on("disconnect", () => process.exit());
