// A plugin for codegen.yml: the JSON Schema of a kind of file, for editors.
// The gateway reads every value as text, while an editor sees YAML's numbers and booleans. So each is widened to both.
import { z } from "zod";
import { configSchema } from "../src/cli/config.ts";
import { layoutSchema } from "../src/umc1000/config/layout.ts";

const variable = { type: "string", pattern: "\\$\\{(\\w+|file:[^}]+)\\}" };
const files = {
  config: { title: "umc-gateway configuration", schema: configSchema, anywhere: [variable] },
  layout: { title: "umc-gateway layout", schema: layoutSchema, anywhere: [] },
};

/** What src/config/device.ts takes for these words. */
const spellings = { 1: "(v|snmpv)?1", "2c": "(v|snmpv)?2c?", 3: "(v|snmpv)?3", sha: "sha(-?1)?", aes: "aes(-?128)?" };
const spellingOf = (word) => spellings[word] ?? word.replace(/^(sha|aes)(\d+)/, "$1-?$2-?");

function inAnyCase(words) {
  const pattern = words.join("|").replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
  return { type: "string", pattern: `^(${pattern})$` };
}

function formsOf(node, anywhere) {
  if (node.type === "object" && !node.properties) {
    return [{ ...node, additionalProperties: widen(node.additionalProperties, anywhere) }];
  }
  if (node.type === "object") {
    const properties = Object.entries(node.properties).map(([key, inner]) => {
      const blank = node.required?.includes(key) ? [] : [{ type: "null" }];
      return [key, widen(inner, anywhere, blank)];
    });
    return [{ ...node, properties: Object.fromEntries(properties) }];
  }
  if (node.type === "array") {
    const alone = node.items.type === "object" ? [] : formsOf(node.items, anywhere);
    return [{ ...node, items: widen(node.items, anywhere) }, ...alone];
  }
  return [node, ...otherFormsOf(node), ...anywhere];
}

function otherFormsOf({ type, enum: words }) {
  if (type === "integer") return [{ type: "string", pattern: "^\\s*([+-]?\\d+|0[xX][\\da-fA-F]+)\\s*$" }];
  if (type === "boolean") return [inAnyCase(["true", "yes", "on", "false", "no", "off"])];
  if (!words) return [{ type: "number" }, { type: "boolean" }];
  const numbers = words.map((word) => parseInt(word)).filter(Number.isInteger);
  return [inAnyCase(words.map(spellingOf)), ...(numbers.length > 0 ? [{ enum: numbers }] : [])];
}

function widen({ description, default: fallback, format: _format, ...node }, anywhere, more = []) {
  const forms = [...formsOf(node, anywhere), ...more];
  return { description, default: fallback, ...(forms.length > 1 ? { anyOf: forms } : forms[0]) };
}

export function plugin(_schema, _documents, { file }) {
  const { title, schema, anywhere } = files[file];
  const { $schema, ...strict } = z.toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any" });
  return `${JSON.stringify({ $schema, title, ...widen(strict, anywhere) }, null, 2)}\n`;
}
