import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdir, realpath } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Whether a gateway of an earlier release is still writing the folder's journal. It listens on a socket in the folder, or
 * in the temporary folder where the path would be too long for one.
 */
export async function isJournalInUse(folder: string): Promise<boolean> {
  const real = await realpath(folder).catch(() => undefined);
  if (real === undefined) return false;
  const alias = `umc-gateway-${createHash("sha256").update(real).digest("hex").slice(0, 16)}`;
  if (process.platform === "win32") return isListening(`\\\\.\\pipe\\${alias}`);
  for (const home of [real, join(tmpdir(), alias)]) {
    for (const name of await readdir(home).catch(() => [])) {
      if (/^lock-\w+\.sock$/.test(name) && (await isListening(join(home, name)))) return true;
    }
  }
  return false;
}

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return !["ECONNREFUSED", "ENOENT"].includes((error as NodeJS.ErrnoException).code ?? "");
  } finally {
    socket.destroy();
  }
}
