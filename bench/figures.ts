export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { ms: performance.now() - start, result };
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => percentile(values, 0.5);

export async function medianMs(rounds, work) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push((await timed(() => work(round))).ms);
  return median(times);
}

export const shown = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
export const megabytes = (bytes) => `${shown(bytes / 2 ** 20)} MB`;

/** One line of the report. `met` is left out where there is no target. */
export function report(work, figures, met = undefined) {
  console.log(`| ${work} | ${figures} | ${met === undefined ? "" : met ? "met" : "NOT MET"} |`);
  if (met === false) process.exitCode = 1;
}
