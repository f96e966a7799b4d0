import { GatewayError } from "../../errors.ts";
import type { Oid } from "../../snmp/oid.ts";
import { instanceOf } from "../protocol/object.ts";
import { alarmSequence, sequences } from "../protocol/objects/sequences.ts";
import { numbersOf } from "../reads/tables.ts";
import { AlarmSurvey } from "./alarm-changes.ts";
import type { AlarmNotices } from "./alarm-notices.ts";
import { histories, surveyHistory, surveyProvisioning } from "./counted-changes.ts";
import { plugins, shelves, spans, surveyEquipment } from "./equipment-changes.ts";
import type { Survey } from "../../events/poll.ts";
import { sightOf, surveyTerminals } from "./terminal-changes.ts";

const { acoLinks: _unwatched, ...watched } = sequences;
const scalars = numbersOf(...Object.values(watched));

/** The sequence numbers of a UMC1000. Those of 33 terminals just fit one GET. */
export function systemNumbers(survey: Survey): Oid[] {
  const terminals = [...(sightOf(survey, true)?.statuses.keys() ?? [])];
  return [...scalars, ...terminals.map((terminal) => instanceOf(alarmSequence, [terminal]).oid)];
}

/** Reads what the numbers show to have changed. `check` fetches the numbers of terminals that are new. */
export async function surveySystem(
  survey: Survey,
  notices: AlarmNotices | undefined,
  check: () => Promise<{ numbers: Survey["numbers"] }>,
): Promise<void> {
  const { log } = survey.view.inquiry.fleet.around;
  // A part that cannot be read stays as it is in the baseline, so its changes are found later.
  const attempt = <T>(part: string, work: Promise<T>): Promise<T | undefined> =>
    work.catch((error: unknown) => {
      if (!(error instanceof GatewayError)) throw error;
      survey.complete = false;
      log.warn({ device: survey.view.name, part, reason: error.message }, "A part of the device cannot be watched");
      return undefined;
    });

  await attempt("terminals", surveyTerminals(survey));
  const [before, listed] = [sightOf(survey, false), sightOf(survey, true)];
  if (listed) {
    if (systemNumbers(survey).some((oid) => !(oid in survey.numbers))) {
      survey.numbers = { ...(await check()).numbers, ...survey.numbers };
    }
    // A lost terminal's shelves may leave their table before its status says so.
    const blank = (await attempt("shelves", surveyEquipment(survey, shelves, listed))) ?? [];
    const sight = { ...listed, hidden: new Set([...listed.hidden, ...blank]) };
    await attempt("plugins", surveyEquipment(survey, plugins, sight));
    for (const table of spans) await attempt(table.name, surveyEquipment(survey, table, sight));

    const terminals = new Set([...sight.statuses.keys(), ...(before?.statuses.keys() ?? [])]);
    const alarms = [...terminals.values()]
      .filter((terminal) => !sight.hidden.has(terminal))
      .map((terminal) => {
        const newcomer = before !== undefined && (!before.statuses.has(terminal) || before.hidden.has(terminal));
        return new AlarmSurvey(survey, terminal, sight.statuses.get(terminal), newcomer);
      });
    const moves = alarms.reduce((sum, one) => sum + one.moves, 0);
    await Promise.all(alarms.map((one) => attempt("alarms", one.run(notices, moves))));
  }
  surveyProvisioning(survey);
  for (const history of histories) await attempt(history.name, surveyHistory(survey, history));
}
