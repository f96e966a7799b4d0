// ${NAME} and ${file:PATH}, inside the values of a configuration.
import { dirname, resolve } from "node:path";
import { SetupError } from "../errors.ts";
import { readTextFile } from "../text-file.ts";

export interface Placeholders {
  /** The configuration, which paths are relative to. */
  file: string;
  variables: NodeJS.ProcessEnv;
  /** One that cannot be replaced then stays as it is written. */
  areOptional?: boolean;
}

const PLACEHOLDER = /\$\$\{|\$\{(?:(\w+)\}|file:((?:\$\{\w+\}|[^{}])+)\})?/g;
const MALFORMED =
  "has a ${ that does not start a plain ${NAME} or ${file:PATH}. For the characters themselves, write $${";

/** What takes a placeholder's place is not looked through again, so it may hold any character. */
export function expand(value: string, placeholders: Placeholders, complain: (message: string) => void): string {
  return value.replace(PLACEHOLDER, (found, name: string | undefined, path: string | undefined) => {
    if (found === "$${") return "${";
    try {
      if (name !== undefined) return variable(name, placeholders);
      if (path !== undefined) return textOfFile(path, placeholders);
      complain(MALFORMED);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      if (!placeholders.areOptional) complain(error.message);
    }
    return found;
  });
}

function variable(name: string, { variables }: Placeholders): string {
  const value = Object.hasOwn(variables, name) && variables[name];
  if (!value) throw new SetupError(`needs the environment variable ${name}, which is empty or not set`);
  return value;
}

function textOfFile(given: string, placeholders: Placeholders): string {
  const named = given.trim().replace(/\$\{(\w+)\}/g, (_, name: string) => variable(name, placeholders));
  const path = resolve(dirname(placeholders.file), named);
  const text = readTextFile(path).replace(/\n$/, "");
  if (!text) throw new SetupError(`${path}: is empty`);
  return text;
}
