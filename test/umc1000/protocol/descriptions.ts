import { readdirSync } from "node:fs";

const folder = new URL("../../../src/umc1000/protocol/", import.meta.url);
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .sort();
const exported = new Map();

function collect(name, item) {
  if (typeof item !== "object" || item === null || exported.has(item)) return;
  exported.set(item, name);
  for (const [key, part] of Object.entries(item)) collect(`${name}.${key}`, part);
}
for (const file of files) collect(file, await import(new URL(file, folder).pathname));

const having = (...keys) =>
  [...exported].filter(([item]) => keys.every((key) => key in item)).map(([item, name]) => [name, item]);

// All that the protocol exports, at any depth and each with a name, so that a new description cannot go untested.
export const codecs = having("read", "write");
export const commands = having("effect", "argument");
export const objects = having("name", "oid", "decode");
