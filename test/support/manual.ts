import { readFileSync } from "node:fs";

/** The code blocks of one language on a page of the manual. */
export function blocksOf(page, language) {
  const blocks = readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"));
  return [...blocks].map(([, body]) => body);
}
