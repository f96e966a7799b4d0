import type { HistoryKind } from "../../fleet/events/event.ts";
import { defineEnum } from "../enums.ts";
import { defineEvent } from "./event.ts";

const histories: Record<HistoryKind, string> = {
  THRESHOLD_CROSSED: "A performance counter has passed its threshold.",
  AUTONOMOUS_EVENT: "The system's CPU has reported something that is no alarm.",
};

for (const [kind, description] of Object.entries(histories)) {
  defineEvent(kind as HistoryKind, description, (t) => ({
    number: t.exposeInt("number", { description: "The agent's count of these since it started." }),
    raw: t.expose("raw", { type: "Hex", description: "The agent's record. The vendor has not published its layout." }),
  }));
}

const MissedKindRef = defineEnum("MissedKind", "A kind of event that can come too fast to be kept.", {
  ...histories,
  TRAP: "What only a trap tells: a passing alarm, a software message, or another device's trap.",
});

defineEvent("EVENTS_MISSED", "Events came faster than the agent or the gateway could keep them.", (t) => ({
  of: t.expose("of", { type: MissedKindRef, description: "Their kind." }),
  count: t.exposeInt("count", { description: "How many are missing." }),
}));
