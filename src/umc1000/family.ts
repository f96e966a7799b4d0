import "./schema/schema.ts";
import type { Family } from "../family.ts";
import { redactedRequests } from "./changes/agent.ts";
import { isMet, mayCause, targetOf } from "./changes/expectations.ts";
import { config } from "./config/keys.ts";
import { loadLayout } from "./config/layout.ts";
import { planCapture } from "./doctor/capture/plan.ts";
import { checks } from "./doctor/checks.ts";
import { eventRules } from "./events/rules.ts";
import { collectBins } from "./history/collect-bins.ts";
import type { Layout } from "./protocol/layout.ts";
import { usualSequences } from "./reads/tables.ts";
import { Runner } from "./rollouts/runner.ts";

declare module "../fleet/device.ts" {
  interface DeviceFiles {
    layout?: Layout;
  }
}

export const umc1000: Family = {
  config,
  load() {
    const layouts = new Map<string, Layout>();
    return {
      filesOf({ layout: file }) {
        if (file === undefined) return {};
        if (!layouts.has(file)) layouts.set(file, loadLayout(file));
        return { layout: layouts.get(file) };
      },
    };
  },
  cache: { sequenceNumbers: usualSequences, settingsOf: ({ cardTypes }) => cardTypes },
  changes: { isMet, targetOf, mayCause, redactedRequests },
  events: eventRules,
  collection: { collects: ({ collect }) => collect.length > 0, round: collectBins },
  background(parts) {
    const { history } = parts.services.store;
    return history && new Runner(parts, history.rollouts);
  },
  doctor: { checks, planCapture },
};
