import { X509Certificate } from "node:crypto";
import { createSecureContext, type SecureContext } from "node:tls";
import { messageOf, SetupError } from "../../errors.ts";
import { readTextFile } from "../../text-file.ts";
import { nameOf, parseNodes, parseUrl, type Endpoint } from "../../redis-url.ts";

export interface RedisSettings {
  /** Either this or `sentinel` is given. */
  url?: string;
  sentinel?: { name: string; nodes: string[]; username?: string; password?: string; tls?: boolean };
  prefix: string;
  timeoutMs: number;
  username?: string;
  password?: string;
  db?: number;
  tls?: boolean;
  caFile?: string;
  certFile?: string;
  keyFile?: string;
}

/** Where a server is, and how to be let in. */
export interface Address {
  endpoint: Endpoint;
  database?: number;
  username: string | undefined;
  password: string | undefined;
  tls: SecureContext | undefined;
}

/** The Sentinels, and how to be let in to whichever server they name. */
export interface SentinelGroup {
  name: string;
  nodes: Address[];
  primary: Omit<Address, "endpoint">;
}

export function addressOf(settings: RedisSettings): Address | SentinelGroup {
  const { sentinel } = settings;
  const url = parseUrl(settings.url ?? "");
  const trustIf = (tls: boolean | undefined): SecureContext | undefined => (tls ? trustOf(settings) : undefined);
  const primary = {
    database: settings.db ?? url?.db,
    username: settings.username ?? url?.username,
    password: settings.password ?? url?.password,
    tls: trustIf(url?.tls ?? settings.tls),
  };
  if (url) return { ...primary, endpoint: url.endpoint };
  if (!sentinel) throw new SetupError("redis needs url or sentinel");

  const login = {
    username: sentinel.username,
    password: sentinel.password,
    tls: trustIf(sentinel.tls ?? settings.tls),
  };
  const endpoints = sentinel.nodes.flatMap((node) => parseNodes(node) ?? []);
  const distinct = new Map(endpoints.map((endpoint) => [nameOf(endpoint), { ...login, endpoint }]));
  return { name: sentinel.name, nodes: [...distinct.values()], primary };
}

function trustOf({ caFile, certFile, keyFile }: RedisSettings): SecureContext {
  const [ca, cert, key] = [caFile, certFile, keyFile].map((file) => file && readTextFile(file));
  try {
    // TLS passes over a CA that it cannot read, and would then blame the server.
    if (ca !== undefined) new X509Certificate(ca);
    return createSecureContext({ ca, cert, key });
  } catch (error) {
    const files = [caFile, certFile, keyFile].filter(Boolean).join(", ");
    throw new SetupError(`${files}: cannot be used for TLS to Redis. PEM is needed (${messageOf(error)})`);
  }
}
