import type { AuthConfig, Role } from "../config/auth.ts";
import { ANONYMOUS, canSee, hasRole, type Caller } from "./access.ts";

export const JWT_PREFIX = "jwt:";

/** The callers that the configuration itself gives their rights. */
export class KnownCallers {
  anonymous: Caller | undefined;
  readonly byToken = new Map<string, Caller>();
  private takesJwts = false;

  /** With no `auth`, every caller has `openRole`. */
  constructor(
    auth: AuthConfig | undefined,
    private readonly openRole: Role,
  ) {
    this.update(auth);
  }

  update(auth: AuthConfig | undefined): void {
    const role = auth ? auth.anonymous : this.openRole;
    this.anonymous = role && { id: ANONYMOUS, name: "anonymous", role, ...(auth && { canSignIn: true }) };
    this.takesJwts = auth?.jwt !== undefined;
    this.byToken.clear();
    for (const { name, token, role, devices } of auth?.tokens ?? []) {
      this.byToken.set(token, { id: `token:${name}`, name, role, devices: devices && new Set(devices) });
    }
  }

  /** For work that goes on in a caller's name. A JWT cannot be asked for again, so what it once allowed stands. */
  stillMay(id: string, role: Role, devices: readonly string[]): boolean {
    if (id.startsWith(JWT_PREFIX)) return this.takesJwts;
    return [this.anonymous, ...this.byToken.values()].some(
      (caller) => caller?.id === id && hasRole(caller, role) && devices.every((device) => canSee(caller, device)),
    );
  }
}
