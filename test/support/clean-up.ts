import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const cleanUps = [];

/** Stops all that has been started. It follows every test, and a test of many rounds calls it after each. */
export async function endTest() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

/** Runs when the test ends, however it ends. */
export function afterTest(cleanUp) {
  cleanUps.push(cleanUp);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "umc-test-"));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
