import type { OutcomeRecorder } from "../../changes/outcome-recorder.ts";
import { messageOf } from "../../errors.ts";
import type { EventRules } from "../../events/rules.ts";
import type { Services } from "../../fleet/services.ts";
import { alarmCategories } from "../protocol/codes.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { alarmNoticeIn, softwareMessageIn, type AlarmNotice } from "../protocol/trap-contents.ts";
import { numbersOf } from "../reads/tables.ts";
import { AlarmNotices } from "./alarm-notices.ts";
import { alarmsOf } from "./alarm-sightings.ts";
import { isFinishedTest, TestResults } from "./diagnostic-results.ts";
import { pollSystem, systemNumbers } from "./system-changes.ts";

export function eventRules({ clock, log, store }: Services, recorder: OutcomeRecorder): EventRules {
  const testResults = new TestResults(store.operations, recorder);
  const notices = new Map<string, AlarmNotices>();
  const noticesOf = (device: string): AlarmNotices => {
    if (!notices.has(device)) notices.set(device, new AlarmNotices(clock));
    return notices.get(device) as AlarmNotices;
  };

  return {
    comparison: {
      numbersOf: systemNumbers,
      steadyNumbers: numbersOf(sequences.links),
      alarmsOf,
      noticeIn: alarmNoticeIn,
      takeNotice: (device, notice) => noticesOf(device).add(notice as AlarmNotice),
      async compare(poll, check) {
        const { name } = poll.view;
        await pollSystem(poll, poll.hinted ? noticesOf(name) : undefined, check);
        if (poll.found.some(({ kind }) => kind === "AGENT_RESTARTED")) notices.get(name)?.forget();
      },
    },
    eventOfTrap(_, trap) {
      const notice = alarmNoticeIn(trap);
      if (notice?.category === alarmCategories.EVENT) return { kind: "PASSING_ALARM", alarm: notice.alarm };
      const text = softwareMessageIn(trap);
      return text === undefined ? undefined : { kind: "SOFTWARE_MESSAGE", text };
    },
    onTrap(devices, trap) {
      testResults.take(devices, trap).catch((error: unknown) => {
        log.warn({ devices, reason: messageOf(error) }, "The result of a test has been lost");
      });
    },
    eventOfOutcome: (operation) => (isFinishedTest(operation) ? { kind: "DIAGNOSTIC_FINISHED", operation } : undefined),
  };
}
