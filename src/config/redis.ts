import { z } from "zod";
import { parseNodes, parseUrl } from "../redis-url.ts";
import { complain, flag, listOf, text, whole } from "./values.ts";

const NETWORK_FORM = "redis://host:6379/0, or rediss:// for TLS";
const SOCKET_FORM = "unix:///run/redis.sock?db=0";

const url = text.trim().superRefine((given, context) => {
  if (parseUrl(given)) return;
  const form = /^[^:]*(unix|socket):|\.sock/i.test(given)
    ? `${SOCKET_FORM}, with the socket's full path`
    : NETWORK_FORM;
  const advice = /^[^:]*sentinel/i.test(given)
    ? "For Sentinel, give redis.sentinel in its place"
    : "Give a password with symbols as redis.password";
  complain(context, [], `must be like ${form}. ${advice}`);
});

const node = text.refine((given) => parseNodes(given) !== undefined, {
  error: 'must be like host, host:26379 or "[2001:db8::1]:26379", with no scheme or password',
});

const sentinel = z.strictObject({
  name: text.trim().regex(/^\S+$/, "must have no spaces").describe("The primary's name in `sentinel monitor`."),
  nodes: listOf(node)
    .refine((nodes) => nodes.length > 0, "must list at least one Sentinel")
    .describe("Every Sentinel, as host or host:port. The default port is 26379."),
  username: text.optional().describe("The user on the Sentinels."),
  password: text.optional().describe("The Sentinels' password. They are never sent the primary's."),
  tls: flag.optional().describe("Whether the Sentinels speak TLS, if that differs from redis.tls."),
});

export const redisSchema = z
  .strictObject({
    url: url.optional().describe(`Such as ${NETWORK_FORM}, or ${SOCKET_FORM}.`),
    sentinel: sentinel.optional().describe("The Sentinels that say where the primary is, in place of url."),
    username: text.optional().describe("The user on Redis, in place of one in the URL."),
    password: text.optional().describe("Redis's password, in place of one in the URL."),
    db: whole(0, 2_147_483_647).optional().describe("The database's number, in place of one in the URL."),
    tls: flag.optional().describe("With sentinel: whether the primary and the Sentinels speak TLS."),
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
    const { url, sentinel } = redis;
    if (url === undefined && !sentinel) complain(context, ["url"], "is required, or sentinel in its place");
    if (url !== undefined && sentinel) complain(context, ["sentinel"], "takes the place of url. Give only one of them");
    const isTlsUrl = /^rediss:/i.test(url ?? "");
    if (url !== undefined && redis.tls !== undefined && redis.tls !== isTlsUrl) {
      complain(context, ["tls"], "disagrees with url, which begins with rediss:// for TLS");
    }
    for (const key of ["caFile", "certFile", "keyFile"] as const) {
      if (!redis[key] || (sentinel ? redis.tls || sentinel.tls : isTlsUrl)) continue;
      complain(context, [key], sentinel ? "needs tls: true" : "needs a url that begins with rediss://");
    }
    // The client would leave the user out, and be let in as the default one.
    if (redis.username && !redis.password && !parseUrl(url ?? "")?.password) {
      complain(context, ["password"], "is required with username");
    }
    if (sentinel?.username && !sentinel.password)
      complain(context, ["sentinel", "password"], "is required with username");
    if (redis.certFile && !redis.keyFile) complain(context, ["keyFile"], "is required with certFile");
    if (redis.keyFile && !redis.certFile) complain(context, ["certFile"], "is required with keyFile");
  });
