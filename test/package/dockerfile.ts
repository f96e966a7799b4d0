import { readFileSync } from "node:fs";

/** Each stage's instructions, as a word and the rest of its line. */
export const stages = readFileSync("docker/Dockerfile", "utf8")
  .split(/^FROM .*/m)
  .slice(1)
  .map((stage) => [...stage.matchAll(/^([A-Z]+) (.*)/gm)].map(([, word, rest]) => [word, rest]));

export const image = Object.fromEntries(stages.at(-1));

/** A command in exec form, which Docker runs with no shell. */
export function commandOf(instruction) {
  const words = JSON.parse(image[instruction].replace(/^[^[]*/, ""));
  return words.map((word) => (word === "node" ? process.execPath : word));
}
