// How long the history's queries take, on an idle gateway.
import { median, percentile, report, shown, timed } from "../figures.ts";
import { DAYS } from "./past.ts";
import { checkAnswer, pages, week, worstLines } from "./questions.ts";

/** Each size's times. They take turns, so that a slow spell of the machine falls on all alike. */
async function timesOf(sizes, questionFor, rounds) {
  const questions = sizes.map(({ past }) => Array.from({ length: rounds }, (_, round) => questionFor(past, round)));
  const times = sizes.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, { gateway }] of sizes.entries()) {
      const { ms, result } = await timed(() => gateway.ask(questions[at][round].query));
      checkAnswer(result, questions[at][round]);
      times[at].push(ms);
    }
  }
  return times;
}

/** Each size is a `past`, and the `gateway` that has it. */
export async function scaling(engine, large, small) {
  for (const [work, questionFor] of Object.entries({ "a week of one port": week, ...pages })) {
    // The first rounds only warm them up.
    const [many, few] = (await timesOf([large, small], questionFor, 60)).map((times) => median(times.slice(20)));
    report(
      `${engine}: ${work}`,
      `${shown(many)} ms beside ${shown(few)}, ${shown(many / few)} times as long`,
      many <= 2 * few,
    );
  }
  const [many, few] = await timesOf([large, small], worstLines, 6);
  report(
    `${engine}: worstLines over a day of all systems, ${shown(large.past.bins / DAYS)} bins`,
    `${shown(median(many))} ms beside ${shown(median(few))}. The slowest of ${many.length} days, the first included, ${shown(percentile(many, 1))} ms`,
    percentile(many, 1) < 1000,
  );
}
