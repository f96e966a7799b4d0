/** sysUpTime counts hundredths of a second, and starts again after 497 days. */
const WRAP_MS = 2 ** 32 * 10;
/** Covers an agent that counts whole seconds, and clocks that differ between gateways. */
const SLACK_MS = 2000;
/** How far an agent's clock may run from ours. */
const DRIFT = 0.01;

/** An agent's uptime, and when by our clock it was asked for and answered. */
export interface UptimeSample {
  ticks: number;
  askedAt: number;
  answeredAt: number;
}

/**
 * Whether the agent may have restarted between two samples. A larger uptime proves nothing by itself: the agent may
 * have restarted and then run for longer than it had before.
 */
export function restartedBetween(a: UptimeSample, b: UptimeSample): boolean {
  const { later, longest, shortest, counted } = between(a, b);
  if (counted < 0) return counted + WRAP_MS > longest || counted + WRAP_MS < shortest - SLACK_MS;
  const youngEnough = later.ticks * 10 <= longest;
  return youngEnough && counted + 20 < shortest;
}

/** Whether two samples can be of one agent: it has run on from one to the other, or has started in between. */
export function fitOneAgent(a: UptimeSample, b: UptimeSample): boolean {
  const { later, longest, shortest, counted } = between(a, b);
  const ran = (counted + WRAP_MS) % WRAP_MS;
  return later.ticks * 10 <= longest || (ran <= longest && ran >= shortest - SLACK_MS);
}

/** The most and the least time that can have passed, and what the agent has counted. */
function between(
  a: UptimeSample,
  b: UptimeSample,
): { later: UptimeSample; longest: number; shortest: number; counted: number } {
  const [earlier, later] = a.askedAt <= b.askedAt ? [a, b] : [b, a];
  return {
    later,
    longest: (later.answeredAt - earlier.askedAt) * (1 + DRIFT) + SLACK_MS,
    shortest: (later.askedAt - earlier.answeredAt) * (1 - DRIFT),
    counted: (later.ticks - earlier.ticks) * 10,
  };
}
