// The token stays in this tab, and goes when the tab does.
import { Observable } from "./observable.ts";

const KEY = "umc-gateway.token";

/** Why the gateway has turned this caller away, once it has. */
export const refusal = new Observable<string | undefined>(undefined);

export function hasToken(): boolean {
  return sessionStorage.getItem(KEY) !== null;
}

export function authorization(): Record<string, string> {
  return hasToken() ? { authorization: `Bearer ${sessionStorage.getItem(KEY)}` } : {};
}

/** Starts the page again, so that nothing is left of what another caller saw. */
export function changeToken(token: string | undefined): void {
  if (token === undefined) sessionStorage.removeItem(KEY);
  else sessionStorage.setItem(KEY, token);
  location.reload();
}
