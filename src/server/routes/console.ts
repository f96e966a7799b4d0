// The console's files, as `npm run build` leaves them. They hold no data, so they need no token.
import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { GatewayError } from "../../errors.ts";
import { refuse, sendZipped, type Route } from "../http/reply.ts";

export const CONSOLE_PATH = "/console/";

const folder = new URL("../../../dist/console/", import.meta.url);
const ASSETS = "assets/";
const types: Record<string, string> = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "base-uri 'self'; form-action 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
};

interface Files {
  page: string;
  /** Compressed, by their paths below the console's. */
  assets: Map<string, Buffer>;
}

async function readFiles(): Promise<Files> {
  const assets = new Map<string, Buffer>();
  for (const name of await readdir(new URL(ASSETS, folder))) {
    assets.set(ASSETS + name, await promisify(gzip)(await readFile(new URL(ASSETS + name, folder))));
  }
  return { page: await readFile(new URL("index.html", folder), "utf8"), assets };
}

/** Every path that is no asset gets the one page, which then shows the view of that address. */
export function consoleRoute(): Route {
  let reading: Promise<Files> | undefined;
  return async (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return refuse(response, 405, new GatewayError("BAD_USER_INPUT", "The API is at /graphql"), {
        allow: "GET, HEAD",
      });
    }
    const files = await (reading ??= readFiles()).catch(() => (reading = undefined));
    if (!files) {
      return refuse(response, 503, new GatewayError("NOT_SUPPORTED", "The console is not built. Run npm run build"));
    }
    const path = request.url?.split("?", 1)[0]?.slice(CONSOLE_PATH.length) ?? "";
    if (!path.startsWith(ASSETS)) {
      // Only the browser knows what prefix a proxy has added, so the way back to the console's root is relative.
      const root = "../".repeat(path.split("/").length - 1) || "./";
      response.writeHead(200, { ...HEADERS, "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" });
      return void response.end(files.page.replace("<head>", `<head><base href="${root}" />`));
    }
    const asset = files.assets.get(path);
    if (!asset) return refuse(response, 404, new GatewayError("BAD_USER_INPUT", "The console has no such file"));
    sendZipped(request, response, asset, {
      ...HEADERS,
      "content-type": `${types[extname(path)] ?? "text/plain"}; charset=utf-8`,
      // Its name has a hash of its content.
      "cache-control": "max-age=31536000, immutable",
    });
  };
}
