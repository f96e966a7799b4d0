import type { ReactNode } from "react";
import type { Outcome } from "../api/operations.generated.ts";
import { Badge, type Tone } from "../widgets/badge.tsx";

/** UNKNOWN comes first: it is the one that needs a person. */
export const outcomes: Record<Outcome, { tone: Tone; name: string; meaning: string }> = {
  UNKNOWN: {
    tone: "lost",
    name: "Unknown: it may have happened",
    meaning:
      "It was sent, and the system never clearly answered. The gateway will not send it again. Look at the equipment " +
      "before you try again, since a second activation or switch would undo the first.",
  },
  FAILED: {
    tone: "critical",
    name: "Failed",
    meaning: "The system refused it, or it was never sent. It is safe to try again once the cause is mended.",
  },
  ACCEPTED: {
    tone: "minor",
    name: "Accepted, not confirmed",
    meaning: "The system took it without an error, but nothing shows the change yet. Do not send it again.",
  },
  RUNNING: { tone: "info", name: "Under way", meaning: "The gateway is still at work on it." },
  APPLIED: { tone: "ok", name: "Done", meaning: "The system shows the change." },
  PLANNED: { tone: "info", name: "Dry run", meaning: "It was checked, and nothing was sent." },
};

export function OutcomeBadge({ outcome }: { outcome: Outcome }): ReactNode {
  return <Badge tone={outcomes[outcome].tone}>{outcomes[outcome].name}</Badge>;
}
