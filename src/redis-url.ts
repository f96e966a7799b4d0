// The addresses of Redis and its Sentinels as they are typed. Each parser gives undefined for what is not one.
import { isIP, isIPv6 } from "node:net";

const REDIS_PORT = 6379;
const SENTINEL_PORT = 26379;
const SOCKET =
  /^(?:(?:unix|redis\+unix|redis\+socket|redis-socket):(?:\/\/(?:([^/]*)@)?)?)?(\/[^/?#][^?#]*)(?:\?([^#]*))?$/i;
/** What other clients call each parameter of a socket's URL. */
const parameters = new Map<string, "db" | "username" | "password">([
  ["db", "db"],
  ["database", "db"],
  ["virtual_host", "db"],
  ["username", "username"],
  ["user", "username"],
  ["password", "password"],
  ["pass", "password"],
]);

export interface HostAndPort {
  host: string;
  port: number;
}

export type Endpoint = HostAndPort | { path: string };

export interface RedisUrl {
  endpoint: Endpoint;
  db: number;
  username: string | undefined;
  password: string | undefined;
  tls: boolean;
}

export function parseUrl(given: string): RedisUrl | undefined {
  try {
    return socketUrl(given) ?? networkUrl(given);
  } catch {
    return undefined;
  }
}

function networkUrl(given: string): RedisUrl | undefined {
  const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(given);
  if (!/^rediss?:$/.test(protocol) || hostname === "" || !/^\/?\d*$/.test(pathname + search + hash)) return undefined;
  return {
    endpoint: { host: hostname.replace(/^\[|\]$/g, ""), port: Number(port || REDIS_PORT) },
    db: Number(pathname.slice(1)),
    username: decodeURIComponent(username) || undefined,
    password: decodeURIComponent(password) || undefined,
    tls: protocol === "rediss:",
  };
}

/** `URL` refuses a user without a host, which is how these are written. */
function socketUrl(given: string): RedisUrl | undefined {
  const [, login = "", path, query = ""] = SOCKET.exec(given) ?? [];
  // The number in redis.sock/2 is meant as a database, and would be taken for a file.
  if (path === undefined || /\/$|\.sock(et)?[/:]\d+$/.test(path)) return undefined;
  const [username = "", password = ""] = login.split(/:(.*)/);
  const found = { db: "0", username, password };
  for (const pair of query.split("&").filter(Boolean)) {
    const [name = "", value = ""] = pair.split(/=(.*)/);
    const key = parameters.get(name);
    if (!key) return undefined;
    found[key] = value;
  }
  if (!/^\d+$/.test(found.db)) return undefined;
  return {
    endpoint: { path: decodeURIComponent(path) },
    db: Number(found.db),
    username: decodeURIComponent(found.username) || undefined,
    password: decodeURIComponent(found.password) || undefined,
    tls: false,
  };
}

/** One Sentinel, or several with commas between them, as an environment variable has them. */
export function parseNodes(given: string): HostAndPort[] | undefined {
  const nodes = given.split(",").map((node) => parseNode(node.trim()));
  return nodes.every((node) => node !== undefined) ? nodes : undefined;
}

function parseNode(given: string): HostAndPort | undefined {
  if (isIPv6(given)) return { host: given, port: SENTINEL_PORT };
  const [, bracketed, name, digits] = /^(?:\[(.+)\]|([\w.-]+))(?::(\d+))?$/.exec(given) ?? [];
  const [host, port] = [bracketed ?? name ?? "", Number(digits ?? SENTINEL_PORT)];
  const isHost = isIP(host) !== 0 || (name !== undefined && !/^[\d.]+$/.test(name));
  return isHost && port >= 1 && port <= 65535 ? { host, port } : undefined;
}

export function nameOf(endpoint: Endpoint): string {
  if ("path" in endpoint) return endpoint.path;
  return `${isIPv6(endpoint.host) ? `[${endpoint.host}]` : endpoint.host}:${endpoint.port}`;
}
