import { readFileSync } from "node:fs";
import { SetupError } from "../../errors.ts";
import { readTextFile } from "../../text-file.ts";
import { Flaws } from "./flaw.ts";
import { parseModules, type ModuleText } from "./parse-modules.ts";

/** How far a module's name may stand before its DEFINITIONS, with comments between them. */
const HEADER_OCTETS = 4096;
const AFTER_A_DEFINED_NAME = String.raw`\s*(?:::=|--|OBJECT[-\s]|(?:MODULE|NOTIFICATION|TRAP)-|\(\s*\d+\s*\)[\s\w()-]*\})`;

/** One file of MIBs. It is parsed once, and only if something in it is needed. */
export class MibFile {
  readonly flaws = new Flaws();
  private parsed: ModuleText[] | undefined;
  private headers: string[] | undefined;

  constructor(readonly path: string) {}

  /** Throws a SetupError if it is no MIB. */
  get modules(): ModuleText[] {
    this.parsed ??= parseModules(this.text(), this.path, this.flaws);
    if (this.parsed.length > 0) return this.parsed;
    throw new SetupError(`${this.path}: is not a MIB: no line says "NAME DEFINITIONS ::= BEGIN"`);
  }

  /** The names of its modules, and perhaps other words. Finding them takes a hundredth of the time of parsing. */
  get names(): string[] {
    if (this.headers) return this.headers;
    const found = this.parsed ? [] : headersIn(this.bytes());
    return (this.headers = found.length > 0 ? found : this.modules.map(({ name }) => name.text));
  }

  mayDefine(name: string): boolean {
    if (this.parsed) return this.parsed.some(({ definitions }) => definitions.has(name));
    const bytes = this.bytes();
    return bytes.includes(name) && new RegExp(`${name}${AFTER_A_DEFINED_NAME}`, "i").test(bytes.toString("latin1"));
  }

  /** Empty if it cannot be read, which parsing then reports. */
  private bytes(): Buffer {
    try {
      return readFileSync(this.path);
    } catch {
      return Buffer.alloc(0);
    }
  }

  /** A web page would load in part, with its strings garbled. */
  private text(): string {
    const text = readTextFile(this.path, "accept");
    if (/^\s*</.test(text) && /&(quot|#34|#x22);/.test(text)) {
      throw new SetupError(`${this.path}: is a web page. Save the MIB's own text`);
    }
    return text;
  }
}

function headersIn(bytes: Buffer): string[] {
  const names: string[] = [];
  for (let at = bytes.indexOf("DEFINITIONS"); at >= 0; at = bytes.indexOf("DEFINITIONS", at + 1)) {
    const code = bytes
      .toString("latin1", Math.max(0, at - HEADER_OCTETS), at)
      .replace(/--.*/g, "")
      .trimEnd();
    const before = code.endsWith("}") ? code.slice(0, code.lastIndexOf("{")).trimEnd() : code;
    names.push(...(/[\w-]+$/.exec(before.slice(-128)) ?? []));
  }
  return names;
}
