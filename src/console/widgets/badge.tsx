import type { ReactNode } from "react";

export type Tone = "critical" | "major" | "minor" | "ok" | "info" | "lost";

/** Each tone has a shape as well as a colour, and the words say the same again. */
export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>;
}
