import { z } from "zod";
import { choice, complain, listOf, text, unique } from "./values.ts";

/** Each may do all that the ones before it may. */
export const roles = ["viewer", "operator", "admin"] as const;
export type Role = (typeof roles)[number];

/** For a token or a webhook. A key that is there and empty must not pass for "all devices". */
export function checkScopeIsGiven(holder: { devices?: string[] }, context: z.RefinementCtx): void {
  if ("devices" in holder && !holder.devices)
    complain(context, ["devices"], "is empty. Write [] for none, or leave the key out for all");
}

const token = z
  .strictObject({
    name: text.trim().describe("Who the audit trail says the caller was."),
    token: text.trim().regex(/^[\x21-\x7e]+$/, "must be printable ASCII with no spaces"),
    role: choice(roles).describe("Each role may do all that the ones before it may."),
    devices: listOf(text.normalize()).optional().describe("The devices that exist for this caller. Without it, all."),
  })
  .superRefine(checkScopeIsGiven);

const jwt = z
  .strictObject({
    jwksUrl: z.url({ protocol: /^https?$/, error: "must be an https or http URL" }).optional(),
    secret: text.min(32, "must be at least 32 characters long").optional(),
    issuer: text.optional(),
    audience: text.optional(),
    roleClaim: text.default("role"),
    roles: z
      .record(z.string(), choice(roles))
      .optional()
      .describe("The issuer's names in that claim, each with its role here. Then no other name counts."),
    devicesClaim: text.default("devices"),
  })
  .superRefine((jwt, context) => {
    if (!jwt.jwksUrl === !jwt.secret) complain(context, [], "needs either jwksUrl or secret, and not both");
    if ("roles" in jwt && Object.keys(jwt.roles ?? {}).length === 0) {
      complain(context, ["roles"], "is empty. Leave the key out if the issuer says viewer, operator or admin");
    }
    for (const key of ["issuer", "audience"] as const) {
      if (key in jwt && !jwt[key]) complain(context, [key], "is empty. Leave the key out if it is not to be checked");
    }
  });

export const authSchema = z.strictObject({
  tokens: z.array(token).superRefine(unique("token")).default([]).describe("Fixed bearer tokens."),
  jwt: jwt.optional().describe("Accepts JSON Web Tokens, checked by jwksUrl or secret."),
  anonymous: choice(roles).optional().describe("The role of a caller with no token. Without it, none."),
});

export type AuthConfig = z.output<typeof authSchema>;
