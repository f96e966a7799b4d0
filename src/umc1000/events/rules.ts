import type { OutcomeRecorder } from "../../changes/outcome-recorder.ts";
import { messageOf } from "../../errors.ts";
import type { EventRules } from "../../events/rules.ts";
import type { Services } from "../../fleet/services.ts";
import { alarmCategories } from "../protocol/codes.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import {
  alarmNoticeIn,
  changeNoticeIn,
  softwareMessageIn,
  type AlarmNotice,
  type ChangeNotice,
} from "../protocol/trap-contents.ts";
import { numbersOf } from "../reads/tables.ts";
import { AlarmNotices } from "./alarm-notices.ts";
import { alarmsOf } from "./alarm-sightings.ts";
import { ChangeNotices } from "./change-notices.ts";
import { isFinishedTest, TestResults } from "./diagnostic-results.ts";
import { pollSystem, systemNumbers, type Notices } from "./system-changes.ts";

export function eventRules({ clock, log, store }: Services, recorder: OutcomeRecorder): EventRules {
  const testResults = new TestResults(store.operations, recorder);
  const notices = new Map<string, Notices>();
  const noticesOf = (device: string): Notices => {
    if (!notices.has(device))
      notices.set(device, { alarms: new AlarmNotices(clock), changes: new ChangeNotices(clock) });
    return notices.get(device) as Notices;
  };

  return {
    comparison: {
      numbersOf: systemNumbers,
      steadyNumbers: numbersOf(sequences.links),
      alarmsOf,
      noticeIn: (trap) => alarmNoticeIn(trap) ?? changeNoticeIn(trap),
      takeNotice(device, taken) {
        const notice = taken as AlarmNotice | ChangeNotice;
        if ("alarm" in notice) noticesOf(device).alarms.add(notice);
        else noticesOf(device).changes.add(notice);
      },
      async compare(poll, check) {
        const { name } = poll.view;
        await pollSystem(poll, noticesOf(name), check);
        if (poll.found.some(({ kind }) => kind === "AGENT_RESTARTED")) noticesOf(name).alarms.forget();
      },
    },
    eventOfTrap(_, trap) {
      const notice = alarmNoticeIn(trap);
      if (notice?.category === alarmCategories.EVENT) return { kind: "PASSING_ALARM", alarm: notice.alarm };
      const message = softwareMessageIn(trap);
      return message && { kind: "SOFTWARE_MESSAGE", ...message };
    },
    onTrap(devices, trap) {
      testResults.take(devices, trap).catch((error: unknown) => {
        log.warn({ devices, reason: messageOf(error) }, "The result of a test has been lost");
      });
    },
    eventOfOutcome: (operation) => (isFinishedTest(operation) ? { kind: "DIAGNOSTIC_FINISHED", operation } : undefined),
  };
}
