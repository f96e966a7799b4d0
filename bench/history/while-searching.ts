import { checkAnswer, filteredEvents, week, worstLines } from "./questions.ts";
import { reportDisturbance, warmUp, warmWindow } from "./warm-load.ts";

const SEARCHES = { worstLines, "a week of one port": week, "a page of events": filteredEvents };

/** One caller asks again as soon as it is answered, from before the window until after it. */
async function windowWith(gateway, question) {
  const answers = [];
  let isOver = false;
  const searching = async () => {
    while (!isOver) answers.push(await gateway.ask(question.query));
  };
  const [, window] = await Promise.all([searching(), warmWindow(gateway).finally(() => (isOver = true))]);
  // Only now, since the check would take a core from the gateway.
  for (const answer of answers) checkAnswer(answer, question);
  return { ...window, answers: answers.length };
}

export async function whileSearching(engine, { gateway, past }) {
  await warmUp(gateway);
  const baseline = [];
  const windows = new Map(Object.keys(SEARCHES).map((name) => [name, []]));
  for (let round = 0; round < 3; round++) {
    baseline.push(await warmWindow(gateway));
    for (const [name, own] of windows) own.push(await windowWith(gateway, SEARCHES[name](past, round)));
  }
  for (const [name, own] of windows) {
    const answers = own.reduce((sum, window) => sum + window.answers, 0);
    reportDisturbance(
      `${engine}: a warm shelf, while ${name} is asked back to back`,
      own,
      baseline,
      `${answers} were answered`,
    );
  }
}
