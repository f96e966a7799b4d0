import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, readdir, realpath, rm } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SetupError } from "../../errors.ts";

/** A socket's path may have about 100 octets. */
const LONGEST_FOLDER = 80;

/**
 * Keeps other processes out of a folder, and gives the function that lets go. The lock is a listening socket: unlike a
 * process id or a time stamp, it ends exactly when its holder does, also across containers that share the folder.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const real = await realpath(folder);
  const alias = `umc-gateway-${createHash("sha256").update(real).digest("hex").slice(0, 16)}`;
  const taken = new SetupError(`${folder} is in use by another gateway. Give each its own stateDir, or use Redis`);
  const server = createServer((socket) => socket.destroy()).unref();
  const release = (): Promise<void> => new Promise((resolve) => server.close(() => resolve()));

  if (process.platform === "win32") {
    await once(server.listen(`\\\\.\\pipe\\${alias}`), "listening").catch(() => Promise.reject(taken));
    return release;
  }
  const home = Buffer.byteLength(real) <= LONGEST_FOLDER ? real : join(tmpdir(), alias);
  await mkdir(home, { recursive: true });
  // Each listens under a name of its own before it looks for others, so of two that start together one sees the other.
  const own = `lock-${randomBytes(4).toString("hex")}.sock`;
  await once(server.listen(join(home, own)), "listening");
  for (const name of await readdir(home)) {
    if (name === own || !/^lock-\w+\.sock$/.test(name)) continue;
    if (await isHeld(join(home, name))) return release().then(() => Promise.reject(taken));
    await rm(join(home, name), { force: true });
  }
  return release;
}

async function isHeld(path: string): Promise<boolean> {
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
