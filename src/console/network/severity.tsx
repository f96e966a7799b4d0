import type { ReactNode } from "react";
import type { Severity } from "../api/operations.generated.ts";
import { Badge, type Tone } from "../widgets/badge.tsx";
import { count, words } from "../widgets/format.ts";

/** The worst first. */
export const severities: readonly Severity[] = ["CRITICAL", "MAJOR", "MINOR", "EVENT", "STATUS", "UNRECOGNIZED"];
const tones = ["critical", "major", "minor", "info"] as const;

export function toneOf(severity: Severity): Tone {
  return tones[severities.indexOf(severity)] ?? "info";
}

export function worstOf(alarms: readonly { severity: Severity }[]): Severity | undefined {
  return severities.find((severity) => alarms.some((alarm) => alarm.severity === severity));
}

/** Critical, major, minor and other. */
export function countsOf(alarms: readonly { severity: Severity }[]): number[] {
  return tones.map((tone) => alarms.filter(({ severity }) => toneOf(severity) === tone).length);
}

export function SeverityBadge({ severity }: { severity: Severity }): ReactNode {
  return <Badge tone={toneOf(severity)}>{words(severity)}</Badge>;
}

export function AlarmCounts({ alarms }: { alarms: readonly { severity: Severity }[] }): ReactNode {
  const counts = countsOf(alarms);
  return tones.map((tone, at) => {
    const number = counts[at] ?? 0;
    return number > 0 && <Badge key={tone} tone={tone}>{`${count(number)} ${tone === "info" ? "other" : tone}`}</Badge>;
  });
}
