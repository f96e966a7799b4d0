import { z } from "zod";
import { text, whole } from "./values.ts";

function isPostgresUrl(given: string): boolean {
  // A URL with a user and no host, as for a unix socket, is one to libpq alone.
  const url = URL.parse(given.replace("@/", "@localhost/"));
  if (!url || !/^postgres(ql)?:\/\//i.test(given) || url.hash || /@|\/.*\//.test(url.pathname)) return false;
  try {
    decodeURIComponent(`${url.username}:${url.password}${url.pathname}`);
    return true;
  } catch {
    return false;
  }
}

export const databaseSchema = z.strictObject({
  url: text
    .trim()
    .refine(isPostgresUrl, {
      error: "must be like postgres://user@host:5432/name. Give a password with symbols as database.password",
    })
    .describe("Such as postgres://umc@db.example/umc. Add ?sslmode=verify-full for TLS."),
  password: text.optional().describe("In place of one in the URL."),
  timeoutMs: whole(1000, 600_000).default(5000).describe("How long PostgreSQL may be silent before it counts as away."),
});
