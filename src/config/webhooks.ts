import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { z } from "zod";
import { checkScopeIsGiven, roles } from "./auth.ts";
import { choice, complain, listOf, text, unique } from "./values.ts";

const SECRET_PREFIX = "whsec_";
/** The least that Standard Webhooks allows. */
const SHORTEST_KEY_BYTES = 24;

export function keyIn(secret: string): Buffer {
  return Buffer.from(secret.slice(SECRET_PREFIX.length), "base64");
}

/** Node decodes anything, and a receiver's library would then have another key or none. */
function isSecret(secret: string): boolean {
  const key = keyIn(secret);
  return key.length >= SHORTEST_KEY_BYTES && secret === SECRET_PREFIX + key.toString("base64");
}

function isReceiverUrl(given: string): boolean {
  const url = URL.parse(given);
  if (!url || !/^https?:\/\/[^\s/\\][^\s#]*$/i.test(given) || url.port === "0") return false;
  try {
    decodeURIComponent(`${url.username}:${url.password}`);
    return true;
  } catch {
    return false;
  }
}

const webhook = z
  .strictObject({
    name: text
      .trim()
      .normalize()
      .regex(/^\P{C}{1,100}$/u, "must be at most 100 characters, with no invisible ones")
      .describe("Its place in the events is kept under this name."),
    url: text
      .trim()
      .refine(isReceiverUrl, "must be like https://tickets.example/umc, with any space, # or % percent-encoded")
      .describe("Where to post. A user and password in it are sent as Basic authentication."),
    secret: text
      .trim()
      .refine(
        isSecret,
        `must be whsec_ and at least ${SHORTEST_KEY_BYTES} bytes in base64. To make one: echo whsec_$(openssl rand -base64 32)`,
      )
      .describe("Signs each delivery: whsec_ and a key in base64, as in Standard Webhooks."),
    role: choice(roles).default("viewer").describe("The role that its subscription has."),
    devices: listOf(text.normalize()).optional().describe("The devices that exist for it. Without it, all."),
    subscription: text
      .optional()
      .describe("A file with one GraphQL subscription. Without it, every event with its plain fields."),
  })
  .superRefine(checkScopeIsGiven);

export const webhooksSchema = z.array(webhook).superRefine(unique("name"));

export type WebhookConfig = z.output<typeof webhook>;

/** It is checked with the keys, while their lines are still known. */
export function subscriptionsExistBeside(
  file: string,
): (config: { webhooks: WebhookConfig[] }, context: z.RefinementCtx) => void {
  return ({ webhooks }, context) =>
    webhooks.forEach(({ subscription }, at) => {
      if (!subscription || isFile(resolve(dirname(file), subscription))) return;
      const problem = subscription.includes("{")
        ? "must name a file. Put the subscription itself in one"
        : `names ${resolve(dirname(file), subscription)}, which is not a file that can be read`;
      complain(context, ["webhooks", at, "subscription"], problem);
    });
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
