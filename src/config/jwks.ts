import { createRemoteJWKSet, customFetch, type FetchImplementation, type JSONWebKeySet } from "jose";
import { messageOf } from "../errors.ts";

/** jose does not say which status it was. */
const fetchOk: FetchImplementation = async (url, options) => {
  const response = await fetch(url, options);
  if (response.status === 200) return response;
  await response.body?.cancel();
  throw new Error(`The answer is HTTP ${response.status}`);
};

/** The keys at `auth.jwt.jwksUrl`, by one request. A failure's message says why, and is safe to show. */
export async function fetchJwks(jwksUrl: string): Promise<JSONWebKeySet> {
  const url = new URL(jwksUrl);
  // fetch refuses these too, but quotes them.
  if (url.username || url.password) throw new Error("The URL cannot hold a user or a password");
  const remote = createRemoteJWKSet(url, { [customFetch]: fetchOk });
  await remote.reload().catch((error: Error) => {
    // fetch says only that it failed.
    const cause = error.name === "TypeError" ? error.cause : undefined;
    throw new Error((cause as NodeJS.ErrnoException | undefined)?.code ?? messageOf(cause ?? error));
  });
  return remote.jwks() as JSONWebKeySet;
}
