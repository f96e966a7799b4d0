// tsx would do, but it sets the name of every function as that is made, which slows the simulator down a great deal.
import { fileURLToPath } from "node:url";
import { transformFileSync } from "@swc/core";

const options = { jsc: { parser: { syntax: "typescript" }, target: "es2022" }, sourceMaps: "inline" };

export function load(url, context, nextLoad) {
  if (!new URL(url).pathname.endsWith(".ts")) return nextLoad(url, context);
  return { format: "module", source: transformFileSync(fileURLToPath(url), options).code, shortCircuit: true };
}
