import { X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import { createSecureContext, type ConnectionOptions } from "node:tls";
import { messageOf, SetupError } from "../../errors.ts";
import { readTextFile } from "../../text-file.ts";

export interface RedisSettings {
  url: string;
  prefix: string;
  timeoutMs: number;
  password?: string;
  caFile?: string;
  certFile?: string;
  keyFile?: string;
}

/** Where Redis is, and how to be let in. */
export interface Address {
  host: string;
  port: number;
  database: number;
  username: string | undefined;
  password: string | undefined;
  tls: ConnectionOptions | undefined;
}

export function addressOf(settings: RedisSettings): Address {
  const url = new URL(settings.url);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  return {
    host,
    port: Number(url.port || 6379),
    database: Number(url.pathname.slice(1)),
    username: decodeURIComponent(url.username) || undefined,
    password: settings.password ?? (decodeURIComponent(url.password) || undefined),
    tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host, ...trustOf(settings) } : undefined,
  };
}

function trustOf({ caFile, certFile, keyFile }: RedisSettings): ConnectionOptions {
  const [ca, cert, key] = [caFile, certFile, keyFile].map((file) => file && readTextFile(file));
  try {
    // TLS passes over a CA that it cannot read, and would then blame the server.
    if (ca !== undefined) new X509Certificate(ca);
    return { secureContext: createSecureContext({ ca, cert, key }) };
  } catch (error) {
    const files = [caFile, certFile, keyFile].filter(Boolean).join(", ");
    throw new SetupError(`${files}: cannot be used for TLS to Redis. PEM is needed (${messageOf(error)})`);
  }
}
