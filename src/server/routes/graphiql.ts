import { readdirSync, readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { sendZipped } from "../http/reply.ts";

/** Eight tabs fit one row of a laptop's window. The other examples are in `more/`. */
const examples = new URL("../../../schema/examples/", import.meta.url);
// GraphiQL moves a tab away from under the pointer when it is first pressed, and hides those that do not fit one row.
const STYLE = `<style>
  .graphiql-tab { transform: none !important }
  .graphiql-tabs { flex-wrap: wrap }
  .graphiql-container .graphiql-session-header { height: auto }
  .graphiql-logo { white-space: nowrap }
</style>`;
// GraphiQL takes no variables from its address, and on a first visit it lets the examples hide the address's query.
const OPEN_LINK = `...((link) => link.has("query") && {
  variables: link.get("variables") ?? "",
  defaultTabs: [{ query: link.get("query"), variables: link.get("variables") }],
})(new URLSearchParams(location.search))`;
let page: Promise<Buffer> | undefined;

export function wantsGraphiql({ method, headers }: IncomingMessage): boolean {
  return method === "GET" && (headers.accept?.includes("text/html") ?? false);
}

/** The page holds all of its own scripts and styles: a management network cannot reach a CDN. */
async function render(): Promise<Buffer> {
  // It is 9 MB, which a gateway that never serves it need not load.
  const { renderGraphiQL } = await import("@graphql-yoga/render-graphiql");
  const defaultTabs = readdirSync(examples)
    .filter((name) => name.endsWith(".graphql"))
    .sort()
    .map((name) => ({ query: readFileSync(new URL(name, examples), "utf8") }));
  const options = { title: "umc-gateway", defaultQuery: defaultTabs[0]?.query, defaultTabs };
  const given = JSON.stringify(options);
  const html = renderGraphiQL(options).replace(given, () => `{ ...${given}, ${OPEN_LINK} }`);
  return promisify(gzip)(html.replace("</head>", `${STYLE}</head>`));
}

export async function sendGraphiql(request: IncomingMessage, response: ServerResponse): Promise<void> {
  sendZipped(request, response, await (page ??= render()), {
    "content-type": "text/html; charset=utf-8",
    "x-frame-options": "DENY",
    vary: "Accept, Accept-Encoding",
  });
}
