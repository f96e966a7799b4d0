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

const HistoryRef = defineEnum("MissedKind", "A kind of event of which the agent keeps only the latest few.", histories);

defineEvent("EVENTS_MISSED", "Events came faster than the agent could keep them. Those that it kept follow.", (t) => ({
  of: t.expose("of", { type: HistoryRef, description: "Their kind." }),
  count: t.exposeInt("count", { description: "How many could not be read." }),
}));
