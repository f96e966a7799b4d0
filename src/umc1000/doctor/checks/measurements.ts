// What reading a few measurements can show of the commands' arguments, and of a layout.
import { isDeepStrictEqual } from "node:util";
import { counted, listed, note, ok, problem, REPORT_IT, untested } from "../../../doctor/report.ts";
import { GatewayError, orError } from "../../../errors.ts";
import { loadLayout } from "../../config/layout.ts";
import { assumptions } from "../../protocol/assumptions.ts";
import { decode } from "../../protocol/codec.ts";
import { entriesFor, type RecordOrigin } from "../../protocol/layout.ts";
import * as histories from "../../protocol/objects/histories.ts";
import { elementLengths } from "../../reads/measurements/line-status.ts";
import type { Examination, SystemCheck } from "../examination.ts";
import type { Answered } from "../samples.ts";
import { rawRecords } from "../transcript.ts";
import { firstLeaves, typeCode } from "./records.ts";

const noSamples = untested(
  "No measurement could be asked for",
  "It takes a card in service, and firmware with these commands",
);

function recordsIn({ transcript }: Pick<Answered, "transcript">): Buffer[] {
  const records = orError(() => rawRecords(transcript));
  return records instanceof GatewayError ? [] : records;
}

// A line that was never tested has no results to give.
const isAnswered = (sample: Answered): boolean =>
  recordsIn(sample).length > 0 || (sample.kind === "dropTest" && typeof sample.transcript.end === "string");

export const versionOctet: SystemCheck = async (exam) => {
  const samples = await exam.samples();
  const version = `a Version octet of ${assumptions.argumentVersion}`;
  if (samples.length === 0) return noSamples;
  if (samples.some((sample) => recordsIn(sample).length > 0)) return ok(`Reading commands take ${version}`);
  return problem(`None of ${counted(samples.length, "command")} with ${version} gave a record`, REPORT_IT);
};

export const measurements: SystemCheck = async (exam) => {
  const samples = await exam.samples();
  if (samples.length === 0) return noSamples;
  const failed = samples.filter((sample) => !isAnswered(sample));
  if (failed.length === 0) return ok(`All ${counted(samples.length, "sampled measurement")} came back`);
  const names = failed.map(({ label, card }) => (card ? `${label} (type ${typeCode(card.type)})` : label));
  return note(
    `No answer for ${listed([...new Set(names)], 10)}`,
    "The gateway reports these as errors. If such a card has no such measurement, say what it has under cardTypes",
  );
};

export const binTime: SystemCheck = async (exam) => {
  const samples = await exam.samples();
  const bins = samples.filter(({ binType }) => binType === "LINE_15_MIN");
  if (bins.length === 0) return untested("No PM bin could be asked for", "It takes a set clock, and a card with bins");
  const answered = bins.filter(isAnswered);
  // Each card's are newest first, so this one has finished.
  const oldest = bins.findLast((bin, at) => bins[at + 1]?.card !== bin.card && isAnswered(bin));
  if (answered.length === 0) {
    const message = `The agent gives no PM bin for a time in seconds since ${assumptions.epochYear}`;
    return problem(message, `Check the clock first. ${REPORT_IT}`);
  }
  if (oldest && !isDeepStrictEqual(recordsIn({ transcript: await oldest.ask() }), recordsIn(oldest))) {
    return problem("A bin that should have finished still changes, so the time picks another bin", REPORT_IT);
  }
  const differ = (bin: Answered, other?: Answered): boolean =>
    other !== undefined &&
    other.card === bin.card &&
    recordsIn(other).length === recordsIn(bin).length &&
    !isDeepStrictEqual(recordsIn(bin), recordsIn(other));
  if (oldest && answered.some((bin, at) => differ(bin, answered[at + 1]))) {
    return ok("Different times give different bins, and a finished one stays the same. No read shows which is which");
  }
  return untested(
    "The last hour's bins do not differ: the lines are quiet, or the time is ignored",
    "Run again when a line has errors, and compare its bins with the craft interface's",
  );
};

interface Seen extends RecordOrigin {
  octets: number;
  ports?: number;
}

async function recordsSeen(exam: Examination): Promise<Seen[]> {
  const seen = (await exam.samples()).flatMap((sample): Seen[] =>
    recordsIn(sample).map(({ length }) => ({ ...sample, octets: length })),
  );
  for (const kind of ["thresholdCrossing", "autonomousEvent"] as const) {
    for (const { value } of await firstLeaves(exam.reader, histories[kind])) {
      const record = orError(() => decode<{ data: Buffer }>(histories[`${kind}Record`], histories[kind].decode(value)));
      if (!(record instanceof GatewayError)) seen.push({ kind, octets: record.data.length });
    }
  }
  return seen;
}

export const layoutFit: SystemCheck = async (exam) => {
  const file = exam.reader.config.layout;
  if (!file)
    return untested("No layout is configured, so the CPU's records are served raw", "See docs/operators/layouts.md");
  const layout = loadLayout(file);
  const covered = (await recordsSeen(exam)).filter((seen) => entriesFor(layout, seen).length > 0);
  const misfits = covered.flatMap((seen) => {
    const { kind, binType, pluginType, octets, ports = 1 } = seen;
    const entries = entriesFor(layout, seen);
    const lengths = entries.map(({ length }) => length);
    const fitting = kind === "adslLine" ? elementLengths(entries, ports, octets) : lengths.filter((n) => n === octets);
    if (fitting.length === 1) return [];
    const what = [kind, binType, pluginType !== undefined && `of type ${typeCode(pluginType)}`].filter(Boolean);
    const size = kind === "adslLine" ? `${octets} octets for ${counted(ports, "port")}` : `${octets} octets`;
    return [
      `${what.join(" ")} has ${size}, ${fitting.length > 1 ? "which fits two entries" : `not ${lengths.join(" or ")}`}`,
    ];
  });
  if (misfits.length > 0) {
    const message = `The layout does not fit: ${listed([...new Set(misfits)])}`;
    return problem(message, "Correct those entries, or narrow their `when`. A capture holds the records' octets");
  }
  const tried = new Set(covered.flatMap((seen) => entriesFor(layout, seen)));
  if (tried.size === 0)
    return untested("No record that the layout describes was read", "Query one, and see its errors");
  const untried = [...new Set(layout.records.filter((entry) => !tried.has(entry)).map(({ record }) => record))];
  const rest = untried.length > 0 ? `. Not tried: ${untried.join(", ")}` : "";
  return ok(`The layout's lengths fit ${counted(covered.length, "record")}${rest}`);
};
