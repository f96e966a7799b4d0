import { setTimeout } from "node:timers/promises";

/** Waits for a condition, and gives its first truthy value. The deadline only ends a test that would hang. */
export async function until(condition, deadlineMs = 60_000) {
  const deadline = Date.now() + deadlineMs;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await setTimeout(2);
  }
}
