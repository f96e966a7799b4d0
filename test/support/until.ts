import { setTimeout } from "node:timers/promises";

const LONGEST_PAUSE_MS = 20;

/** Waits for a condition, and gives its first truthy value. The deadline only ends a test that would hang. */
export async function until(condition, deadlineMs = 60_000) {
  const deadline = Date.now() + deadlineMs;
  for (let pauseMs = 1; ; pauseMs = Math.min(pauseMs * 1.3, LONGEST_PAUSE_MS)) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await setTimeout(pauseMs);
  }
}
