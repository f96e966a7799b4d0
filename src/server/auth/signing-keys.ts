import { createLocalJWKSet, decodeJwt, errors, jwtVerify } from "jose";
import type { JWTVerifyGetKey, JWTVerifyOptions, JWTVerifyResult } from "jose";
import type { Logger } from "pino";
import type { Clock } from "../../clock.ts";
import { fetchJwks } from "../../config/jwks.ts";
import { GatewayError, messageOf } from "../../errors.ts";

/** How long a key that the issuer has withdrawn may still be accepted. */
const KEPT_MS = 600_000;
/** Anyone can send a token that asks for a fetch. So there are this many in a row, and then one for each pause. */
const FETCHES_IN_A_ROW = 5;
const PAUSE_MS = 5000;

interface Fetched {
  keys: JWTVerifyGetKey;
  /** Which fetch it was, counted from 1. */
  number: number;
  at: number;
}

/** The keys at `auth.jwt.jwksUrl`. */
export class SigningKeys {
  private held: Fetched | undefined;
  private underWay: Promise<Fetched> | undefined;
  private fetches = 0;
  /** When the fetches so far have all had their pauses. */
  private restedAt = 0;

  constructor(
    private readonly url: string,
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {}

  /** Stands for the keys that `verify` would try first. Undefined when they must be fetched. */
  get keysInUse(): object | undefined {
    return this.current;
  }

  private get current(): Fetched | undefined {
    const { held } = this;
    return held && this.clock.now() - held.at < KEPT_MS ? held : undefined;
  }

  /** A client takes a refusal as final. So a signature is called wrong only by keys that were fetched after it came. */
  async verify(token: string, options: JWTVerifyOptions): Promise<JWTVerifyResult> {
    const { fetches } = this;
    let fetched = this.current;
    // This throws at what is no JWT, such as a mistyped static token, which no key could make right.
    if (!fetched) decodeJwt(token);
    fetched ??= await this.refresh();
    for (;;) {
      try {
        return await verifyByAny(token, fetched.keys, options);
      } catch (error) {
        const unknown = error instanceof errors.JWKSNoMatchingKey || isWrongSignature(error);
        if (!unknown || fetched.number > fetches || isHopeless(token, options)) throw error;
      }
      fetched = this.held && this.held !== fetched ? this.held : await this.refresh();
    }
  }

  private refresh(): Promise<Fetched> {
    return (this.underWay ??= this.fetch().finally(() => (this.underWay = undefined)));
  }

  private async fetch(): Promise<Fetched> {
    const at = this.clock.now();
    if (this.restedAt - at > (FETCHES_IN_A_ROW - 1) * PAUSE_MS) throw uncheckable("cannot be fetched again so soon");
    this.restedAt = Math.max(this.restedAt, at) + PAUSE_MS;
    const number = ++this.fetches;
    try {
      return (this.held = { keys: createLocalJWKSet(await fetchJwks(this.url)), number, at });
    } catch (error) {
      this.log.error({ reason: messageOf(error) }, "The keys at auth.jwt.jwksUrl cannot be fetched");
      throw uncheckable("cannot be fetched");
    }
  }
}

export function uncheckable(why: string): GatewayError {
  return new GatewayError("STORE_UNAVAILABLE", `The token cannot be checked: its issuer's keys ${why}`);
}

/** Whether the token would be refused whichever key had signed it. */
function isHopeless(token: string, { issuer, currentDate = new Date() }: JWTVerifyOptions): boolean {
  const { iss, exp = Infinity } = decodeJwt(token);
  return exp * 1000 <= currentDate.getTime() || (issuer !== undefined && iss !== issuer);
}

function isWrongSignature(error: unknown): boolean {
  return error instanceof errors.JWSSignatureVerificationFailed;
}

/** While an issuer changes keys it lists two, and a token with no kid could be from either. */
async function verifyByAny(token: string, keys: JWTVerifyGetKey, options: JWTVerifyOptions): Promise<JWTVerifyResult> {
  try {
    return await jwtVerify(token, keys, options);
  } catch (candidates) {
    if (!(candidates instanceof errors.JWKSMultipleMatchingKeys)) throw candidates;
    for await (const key of candidates) {
      try {
        return await jwtVerify(token, key, options);
      } catch (error) {
        if (!isWrongSignature(error)) throw error;
      }
    }
    throw new errors.JWSSignatureVerificationFailed();
  }
}
