import { SetupError } from "../../errors.ts";
import { DatabaseFault } from "./engine.ts";

export const DISK_FULL = "its disk is full";

/** By the codes of Node, SQLite and PostgreSQL. */
const reasons: [RegExp, string][] = [
  [/^(ENOSPC|EDQUOT|SQLITE_FULL|53100)/, DISK_FULL],
  [/^(EROFS|SQLITE_READONLY|25006)/, "it is read-only"],
  [/^(EACCES|EPERM|42501)/, "the gateway may not write to it"],
  [/^(ENOTDIR|EEXIST|SQLITE_IOERR|SQLITE_CANTOPEN|58)/, "its files cannot be written"],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB|XX00[12])/, "it is damaged"],
  [/^SQLITE_THREAD/, "SQLite cannot run. The package may have been packed for another platform"],
  [/^28/, "it refuses the gateway's user or password"],
  [/^3D000/, "it does not exist"],
  [/^(57014|55P03|SQLITE_BUSY)/, "it took too long"],
  [/^(E[A-Z_]+$|08|57P|53300|25P03|$)/, "it cannot be reached"],
];

/** Fit for any caller. The error's own message may name a server or a path, and is for the log. */
export function reasonFor(error: unknown): string {
  if (error instanceof DatabaseFault) return error.message;
  if (error instanceof SetupError) return "it cannot be used, and the gateway's log says why";
  const { code = "" } = error as { code?: string };
  return reasons.find(([codes]) => codes.test(code))?.[1] ?? `it refuses (${code})`;
}
