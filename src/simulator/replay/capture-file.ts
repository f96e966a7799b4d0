// A recording as text, with one answer to a line. docs/operators/first-contact.md describes the format.
import { SetupError } from "../../errors.ts";
import { arcsOf, childOf, compareArcs, compareOids, isBelow } from "../../snmp/oid.ts";
import { readTextFile } from "../../text-file.ts";
import { isOid, outcomeIn, outcomeText } from "./outcome-text.ts";
import { isValue, type Block, type Entry, type RecordedCommands, type Recording } from "./recording.ts";

const FORMAT = 1;
const TITLE = "umc-gateway capture";

export function captureText({ remarks, blocks }: Recording): string {
  const comment = (text: string): string => `# ${text.replace(/[^ -~]/g, "?")}`;
  const lines = blocks
    .toSorted((a, b) => compareOids(a.oid, b.oid))
    .flatMap(({ kind, oid, label, entries }) => [
      `${kind} ${oid}${label ? ` ${comment(label)}` : ""}`,
      ...entries
        .toSorted((a, b) => compareArcs(a.index, b.index))
        .map(({ index, outcome }) => `  ${index.join(".")} ${outcomeText(outcome)}`),
    ]);
  return [`${TITLE} ${FORMAT}`, ...remarks.map(comment), ...lines, "end", ""].join("\n");
}

export function readCapture(path: string, commands: RecordedCommands): Recording {
  const lines = readTextFile(path).trimEnd().split("\n");
  const mistake = (at: number, what: string): SetupError => new SetupError(`${path}:${at + 1}: ${what}`);
  const format = Number(new RegExp(`^${TITLE} (\\d{1,9})\\s*$`).exec(lines[0] ?? "")?.[1]);
  if (format > FORMAT) throw mistake(0, `has format ${format}, from a newer release. This one reads format ${FORMAT}`);
  if (format !== FORMAT) throw mistake(0, `is not a capture, which begins with "${TITLE} ${FORMAT}"`);
  const last = lines.length - 1;
  if (lines[last]?.trim() !== "end") throw mistake(last, 'is the last line and not "end", so the file is cut short');

  const recording: Recording = { remarks: [], blocks: [] };
  for (let at = 1; at < last; at++) {
    const flaw = takeLine(recording, commands, (lines[at] ?? "").trim());
    if (flaw) throw mistake(at, flaw);
  }
  return recording;
}

/** Gives what is wrong with the line, if anything is. */
function takeLine({ remarks, blocks }: Recording, commands: RecordedCommands, line: string): string | undefined {
  if (line.startsWith("#")) remarks.push(line.slice(1).trim());
  if (line.startsWith("#") || line === "") return undefined;
  const latest = blocks.at(-1);

  const [, kind, oid = "", label] = /^(all|some|command) +([\d.]+)(?: +# ?(.*))?$/.exec(line) ?? [];
  if (kind) {
    const block: Block = { kind: kind as Block["kind"], oid, label, entries: [] };
    blocks.push(block);
    return headingFlaw(block, latest) ?? commands.flawOf(block);
  }
  const [, index, words = ""] = /^([\d.]+) +(\S.*)$/.exec(line) ?? [];
  if (!index) return 'is neither a heading ("all", "some" or "command", and an OID) nor an index with its answer';
  if (!latest) return "has an answer before any heading";
  if (!isOid(`${latest.kind === "command" ? commands.responses : latest.oid}.${index}`)) return "has a malformed index";
  const outcome = outcomeIn(words);
  if (!outcome) return "has an answer of an unknown type, or a value that does not fit its type";
  const entry = { index: arcsOf(index), outcome };
  const flaw = entryFlaw(entry, latest);
  latest.entries.push(entry);
  return flaw;
}

function headingFlaw({ oid }: Block, before: Block | undefined): string | undefined {
  if (!isOid(oid) || childOf("", arcsOf(oid)) !== `.${oid}`) return "has a malformed OID";
  if (before && (compareOids(before.oid, oid) >= 0 || isBelow(oid, before.oid))) {
    return "repeats an object, or is out of order. Headings go in the order of their OIDs";
  }
  return undefined;
}

function entryFlaw({ index, outcome }: Entry, { kind, entries }: Block): string | undefined {
  const before = entries.at(-1);
  if (before && compareArcs(before.index, index) >= 0) return "repeats an index, or is out of order";
  if (kind === "all" && !isValue(outcome)) return `has no value, which is allowed under "some" and not under "all"`;
  return kind === "command" && index.length > 1 ? "has an index that is not a fragment's number" : undefined;
}
