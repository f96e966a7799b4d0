// What the doctor finds. The JSON form is a promise to scripts: a change to its shape needs a new format number.
export const REPORT_FORMAT = 1;

export interface Finding {
  /** Stable, for scripts. */
  check: string;
  /** A `note` is something that the gateway copes with. */
  status: "ok" | "note" | "problem" | "untested";
  message: string;
  /** What to do. Null only when all is well. */
  advice: string | null;
}

export interface DeviceReport {
  name: string;
  kind: string;
  findings: Finding[];
}

export interface Report {
  format: typeof REPORT_FORMAT;
  /** Whether no finding is a problem. */
  ok: boolean;
  gateway: Finding[];
  devices: DeviceReport[];
}

export type Verdict = Omit<Finding, "check">;

export const ok = (message: string): Verdict => ({ status: "ok", message, advice: null });
export const note = (message: string, advice: string): Verdict => ({ status: "note", message, advice });
export const problem = (message: string, advice: string): Verdict => ({ status: "problem", message, advice });
export const untested = (message: string, advice: string): Verdict => ({ status: "untested", message, advice });

export const REPORT_IT = "Run `umc-gateway capture` on this device, and send the file with a bug report";
export const STOPS_THE_START = "The gateway will not start until that is mended";

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few, and how many more. */
export function listed(items: readonly (string | number)[], most = 5): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

export function reportText({ gateway, devices }: Report): string {
  const sections = [{ name: "Gateway", findings: gateway }, ...devices];
  const all = sections.flatMap(({ findings }) => findings);
  const width = all.reduce((most, { check }) => Math.max(most, check.length), 0);
  const linesOf = ({ check, status, message, advice }: Finding): string[] => {
    const start = `  ${(status === "problem" ? "PROBLEM" : status).padEnd(9)} ${check.padEnd(width)}  `;
    return [`${start}${message}.`, ...(advice ? [`${" ".repeat(start.length)}-> ${advice}.`] : [])];
  };
  const count = (wanted: Finding["status"]): number => all.filter(({ status }) => status === wanted).length;
  const totals = [counted(count("problem"), "problem"), counted(count("note"), "note")];
  return [
    ...sections.flatMap(({ name, findings }) => [name, ...findings.flatMap(linesOf), ""]),
    `${totals.join(", ")}, ${count("ok")} ok, ${count("untested")} untested`,
  ].join("\n");
}
