import type { ReactNode } from "react";
import { useSession } from "../api/session.ts";
import type { DeviceState } from "../network/device-state.ts";
import { AlarmCounts } from "../network/severity.tsx";
import { siteName, useNetwork, useNetworkSource } from "../network/use-network.ts";
import { Deferred } from "../widgets/deferred.tsx";
import { useChoice, useParameter, useSystemChoice } from "../widgets/filters.tsx";
import { plural, someOf } from "../widgets/format.ts";
import { Failed, Loading, Notice, Retrying } from "../widgets/states.tsx";
import { View } from "../widgets/view.tsx";
import { AlarmTabs, useSeverityChoice } from "./alarm-filters.tsx";
import { standingRows, type StandingRow } from "./alarm-row.tsx";
import { AlarmTable, newestFirst, worstFirst } from "./alarm-table.tsx";
import { downloadCsv } from "./csv.ts";

const FIRST_SCREEN = 20;

/** The parts of a system whose alarms are in no list. */
function gapsIn(device: DeviceState): { system: string; site?: string; text: string }[] {
  const { name: system, reachable, unreadable, cutOff } = device;
  if (reachable === undefined) return [{ system, text: "has not been read yet" }];
  if (!reachable) return [{ system, text: "does not answer" }];
  if (unreadable !== undefined) return [{ system, text: "cannot be read" }];
  return cutOff.map((terminal) => ({ system, site: siteName(device, terminal), text: "is cut off" }));
}

function sentenceOf({ system, site, text }: ReturnType<typeof gapsIn>[number]): string {
  return `${site ? `${site} in ${system}` : system} ${text}`;
}

export function StandingAlarms(): ReactNode {
  const { devices, failure, warning } = useNetwork();
  const { keepsHistory } = useSession();
  const [names, systemChoice] = useSystemChoice();
  const [severity, severityChoice] = useSeverityChoice();
  const [acknowledged, acknowledgedChoice] = useChoice("Acknowledged", { "": "Either", no: "No", yes: "Yes" }, "");
  const [order, orderChoice] = useChoice("Order", { worst: "Worst first", newest: "Newest first" }, "worst");
  const [typed, setTyped] = useParameter("text");
  const text = typed.trim().toLowerCase();

  const systems = [...devices.values()].filter(({ name, isSystem }) => isSystem && (names?.includes(name) ?? true));
  const source = useNetworkSource(systems, names);
  const matches = (row: StandingRow): boolean =>
    (!severity || row.severity === severity) &&
    (!acknowledged || Boolean(row.acknowledgement) === (acknowledged === "yes")) &&
    (!text || [row.text, row.system, row.site, row.location?.label].some((part) => part?.toLowerCase().includes(text)));
  const all = systems.flatMap(standingRows);
  const rows = all.filter(matches).sort(order === "worst" ? worstFirst : newestFirst);
  const gaps = systems.flatMap(gapsIn);
  const isLoading = systems.length > 0 && systems.every(({ reachable }) => reachable === undefined);
  // A file must not pass for whole either.
  const exported = (): Parameters<typeof downloadCsv>[1] => [
    ...gaps.map((gap) => ({ ...gap, severity: "UNKNOWN", text: `Alarms are missing: ${sentenceOf(gap)}` })),
    ...[failure && `This may be out of date: ${failure}`, warning].flatMap((text) =>
      text ? { severity: "UNKNOWN", text } : [],
    ),
    ...rows.map((row) => ({ ...row, asOf: devices.get(row.system)?.asOf })),
  ];
  const nothing =
    all.length > 0 ? "No alarm matches these filters." : gaps.length > 0 ? "No alarm is known." : "No alarm stands.";
  const isUnknownName = names !== undefined && systems.length === 0;
  const tableOf = (some: StandingRow[]): ReactNode => <AlarmTable rows={some} empty={nothing} />;

  return (
    <View title="Alarms" beside={<AlarmTabs />} source={source}>
      <div className="filters">
        <label className="grow">
          Text
          <input
            type="search"
            placeholder="Description, system, site or place"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        {severityChoice}
        {systemChoice}
        {keepsHistory && acknowledgedChoice}
        {orderChoice}
        <button disabled={isLoading || isUnknownName} onClick={() => downloadCsv("alarms", exported())}>
          Export CSV
        </button>
      </div>
      {isUnknownName ? (
        <Failed title="There is no system of this name">{names[0]}</Failed>
      ) : isLoading ? (
        failure ? (
          <Retrying failure={failure} />
        ) : (
          <Loading />
        )
      ) : (
        <>
          {gaps.length > 0 && <Notice title="This list is incomplete">{someOf(gaps.map(sentenceOf))}.</Notice>}
          <p className="badges">
            <strong role="status">{plural(rows.length, "alarm")}</strong>
            <AlarmCounts alarms={rows} />
          </p>
          <Deferred atFirst={tableOf(rows.slice(0, FIRST_SCREEN))}>{tableOf(rows)}</Deferred>
        </>
      )}
    </View>
  );
}
