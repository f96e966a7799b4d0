import { z } from "zod";
import { complain, text, whole } from "./values.ts";

function isRedisUrl(given: string): boolean {
  try {
    const { protocol, hostname, username, password, pathname, search, hash } = new URL(given);
    decodeURIComponent(`${username}:${password}`);
    return /^rediss?:$/.test(protocol) && hostname !== "" && /^\/?\d*$/.test(pathname + search + hash);
  } catch {
    return false;
  }
}

export const redisSchema = z
  .strictObject({
    url: text
      .trim()
      .refine(isRedisUrl, {
        error: "must be like redis://host:6379/0, or rediss:// for TLS. Give a password with symbols as redis.password",
      })
      .describe("Such as redis://host:6379/0, or rediss:// for TLS."),
    password: text.optional().describe("In place of one in the URL."),
    prefix: text
      .trim()
      .regex(/^[^\s{}]+$/, "must have no spaces or braces")
      .default("umc")
      .describe("Begins every key. Gateways with different prefixes share nothing."),
    timeoutMs: whole(100, 600_000).default(1000).describe("How long Redis may be silent before it counts as away."),
    caFile: text.optional().describe("The certificates to trust in place of the system's, in PEM."),
    certFile: text.optional().describe("The gateway's own certificate, for a server that asks for one."),
    keyFile: text.optional().describe("The private key of certFile."),
  })
  .superRefine((redis, context) => {
    for (const key of ["caFile", "certFile", "keyFile"] as const) {
      if (redis[key] && !/^rediss:/i.test(redis.url))
        complain(context, [key], "needs a url that begins with rediss://");
    }
    if (redis.certFile && !redis.keyFile) complain(context, ["keyFile"], "is required with certFile");
    if (redis.keyFile && !redis.certFile) complain(context, ["certFile"], "is required with keyFile");
  });
