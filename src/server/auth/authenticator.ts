import { hash } from "node:crypto";
import { errors, jwtVerify, type JWTPayload } from "jose";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import type { Clock } from "../../clock.ts";
import { roles, type AuthConfig, type Role } from "../../config/auth.ts";
import { GatewayError, messageOf } from "../../errors.ts";
import type { Caller } from "../../fleet/access.ts";
import { JWT_PREFIX, KnownCallers } from "../../fleet/known-callers.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import { SigningKeys, uncheckable } from "./signing-keys.ts";

/** How far the issuer's clock may be ahead of ours. */
const SKEW_SECONDS = 60;
/** In characters of tokens. */
const KEPT_TOKENS = 4_000_000;

type Jwt = NonNullable<AuthConfig["jwt"]>;
type Verifier = Pick<SigningKeys, "verify" | "keysInUse">;

/** A JWT that these keys have found good. */
interface Verified {
  caller: Caller;
  keys: object;
}

function bySecret(secret: string): Verifier {
  const key = new TextEncoder().encode(secret);
  const algorithms = ["HS256", "HS384", "HS512"];
  return { verify: (token, options) => jwtVerify(token, key, { ...options, algorithms }), keysInUse: key };
}

function unauthenticated(message: string): GatewayError {
  return new GatewayError("UNAUTHENTICATED", message);
}

// Looking a token up by its digest takes no longer for a near miss than for a far one.
function digestOf(token: string): string {
  return hash("sha256", token, "base64");
}

/** Tells who is calling from an Authorization header, over HTTP and WebSocket alike. */
export class Authenticator {
  private readonly tokens = new Map<string, Caller>();
  /** To check a signature takes longer than a small query does. */
  private readonly verified = new LRUCache<string, Verified>({ maxSize: KEPT_TOKENS });
  private readonly anonymous: Caller | undefined;
  private readonly verifier: Verifier | undefined;

  /** With no `auth`, every caller has `openRole`. The keys that an `earlier` one has fetched are kept. */
  constructor(
    private readonly auth: AuthConfig | undefined,
    openRole: Role,
    private readonly clock: Clock,
    private readonly log: Logger,
    earlier?: Authenticator,
  ) {
    const known = new KnownCallers(auth, openRole);
    this.anonymous = known.anonymous;
    for (const [token, caller] of known.byToken) this.tokens.set(digestOf(token), caller);
    const { jwksUrl, secret } = auth?.jwt ?? {};
    const kept = earlier?.auth?.jwt?.jwksUrl === jwksUrl ? earlier?.verifier : undefined;
    if (jwksUrl) this.verifier = kept ?? new SigningKeys(jwksUrl, clock, log);
    if (secret) this.verifier = bySecret(secret);
  }

  /** A token that is wrong is refused even where a caller with none would be let in. */
  callerOf(authorization: string | undefined): MaybePromise<Caller> {
    if (!this.auth || !authorization) {
      if (this.anonymous) return this.anonymous;
      throw unauthenticated("Send a token, as Authorization: Bearer …");
    }
    const token = /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
    if (!token) throw unauthenticated("The Authorization header must be: Bearer, a space, and the token");
    const digest = digestOf(token);
    const known = this.tokens.get(digest);
    if (known) return known;
    if (!this.auth.jwt || !this.verifier) throw unauthenticated("The token is not valid");
    const keys = this.verifier.keysInUse;
    const before = this.verified.get(digest);
    if (before && before.keys === keys) return this.unexpired(before.caller);
    return this.verify(token, this.auth.jwt, this.verifier).then((caller) => {
      if (keys) this.verified.set(digest, { caller, keys }, { size: token.length + 200 });
      return caller;
    });
  }

  /** No tolerance here: a new token cures one that ends early, but nothing cures tokens that all begin too late. */
  private unexpired(caller: Caller): Caller {
    if ((caller.expiresAt ?? Infinity) <= this.clock.now()) throw unauthenticated("The token has expired");
    return caller;
  }

  private async verify(token: string, jwt: Jwt, verifier: Verifier): Promise<Caller> {
    const { issuer, audience } = jwt;
    const options = { issuer, audience, currentDate: new Date(this.clock.now()), clockTolerance: SKEW_SECONDS };
    try {
      return this.unexpired(callerFrom((await verifier.verify(token, options)).payload, jwt));
    } catch (error) {
      if (error instanceof GatewayError) throw error;
      if (error instanceof errors.JWTExpired) throw unauthenticated("The token has expired");
      if (error instanceof errors.JWTClaimValidationFailed) {
        const early = error.claim === "nbf" && error.reason === "check_failed";
        throw unauthenticated(
          early
            ? "The token is not valid yet. Compare its issuer's clock with the gateway's"
            : `The token's ${error.claim} is wrong`,
        );
      }
      if (error instanceof errors.JOSEError && !(error instanceof errors.JWKSInvalid)) {
        throw unauthenticated("The token is not valid");
      }
      this.log.error({ reason: messageOf(error) }, "A key at auth.jwt.jwksUrl cannot be used");
      // The token may be good, and a client takes UNAUTHENTICATED as final.
      throw uncheckable("cannot be used");
    }
  }
}

function callerFrom(payload: JWTPayload, jwt: Jwt): Caller {
  const { sub, exp } = payload;
  const { roleClaim, devicesClaim } = jwt;
  if (typeof sub !== "string" || !sub) throw unauthenticated("The token has no sub claim to say whose it is");
  const claimed = rolesIn(claimOf(payload, roleClaim), jwt.roles);
  const role = roles.findLast((known) => claimed.includes(known));
  const expected = jwt.roles ? "the gateway's auth.jwt.roles" : roles.join(", ");
  if (!role) throw unauthenticated(`The token's ${roleClaim} claim names none of ${expected}`);

  const scope = claimOf(payload, devicesClaim);
  const names = [scope].flat();
  // A scope that cannot be understood must not become "all".
  if (scope !== undefined && !names.every((name) => typeof name === "string")) {
    throw unauthenticated(`The token's ${devicesClaim} claim must be a list of names`);
  }
  const devices = scope === undefined ? undefined : new Set(names as string[]);
  return { id: JWT_PREFIX + sub, name: sub, role, devices, expiresAt: exp === undefined ? undefined : exp * 1000 };
}

/** A text may hold several names, as OAuth's `scope` does. One that is a name as a whole, such as a group's, is not split. */
function rolesIn(claim: unknown, byName: Jwt["roles"]): unknown[] {
  if (!byName) return [claim].flat();
  const names = typeof claim === "string" && !Object.hasOwn(byName, claim) ? claim.split(" ") : [claim].flat();
  return names.map((name) => typeof name === "string" && byName[name]);
}

/** A claim by its name, or else by a dotted path such as realm_access.roles. */
function claimOf(payload: JWTPayload, name: string): unknown {
  if (name in payload) return payload[name];
  return name.split(".").reduce<unknown>((within, key) => (within as JWTPayload | undefined)?.[key], payload);
}
