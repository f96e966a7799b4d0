import type { ReactNode } from "react";
import { allPages } from "../api/client.ts";
import { AlarmHistoryDocument, type AlarmHistoryFilter } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { useNetwork } from "../network/use-network.ts";
import { Pager, useChoice, useCursor, useSystemChoice } from "../widgets/filters.tsx";
import { Failed, Loaded } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { ranges, Time, useRange } from "../widgets/time.tsx";
import { useAction } from "../widgets/use-action.ts";
import { View } from "../widgets/view.tsx";
import { AlarmTabs, useSeverityChoice } from "./alarm-filters.tsx";
import { Acknowledged, alarmColumns, pastRow, type PastRow } from "./alarm-row.tsx";
import { downloadCsv } from "./csv.ts";

function clearedCell({ clearedAt, cleared }: PastRow): ReactNode {
  return clearedAt ? <Time at={clearedAt} /> : <strong>{cleared}</strong>;
}

export function AlarmHistory(): ReactNode {
  const { devices } = useNetwork();
  const [systems, systemChoice] = useSystemChoice();
  const [severity, severityChoice] = useSeverityChoice();
  const [period, periodChoice] = useChoice("Period", { "": "All that is kept", ...ranges }, "");
  const [isCleared, clearedChoice] = useChoice("Cleared", { "": "Either", yes: "Yes", no: "No" }, "");
  const { from } = useRange(period || "24h");
  const where: AlarmHistoryFilter = {
    systems,
    severities: severity && [severity],
    from: period ? from : undefined,
    cleared: isCleared ? isCleared === "yes" : undefined,
  };
  const state = useQuery(
    AlarmHistoryDocument,
    { where, first: 100, after: useCursor() },
    { everyMs: 60_000, refreshOn: ({ __typename }) => __typename.startsWith("Alarm") },
  );
  const { busy, failure, run } = useAction();

  async function exportAll(): Promise<void> {
    const pages = await allPages(
      { document: AlarmHistoryDocument, variables: { where, first: 2000 } },
      (data) => data.alarmHistory,
    );
    downloadCsv(
      "alarm-history",
      pages.flatMap(({ list, asOf }) => list.nodes.map((record) => ({ ...pastRow(record, devices), asOf }))),
    );
  }

  return (
    <View title="Alarm history" beside={<AlarmTabs />} source={state}>
      <div className="filters">
        {periodChoice}
        {severityChoice}
        {systemChoice}
        {clearedChoice}
        <button disabled={busy} onClick={() => run(exportAll)}>
          {busy ? "Exporting…" : "Export CSV"}
        </button>
      </div>
      {failure && <Failed title="Nothing was exported">{failure}</Failed>}
      <Loaded state={state} pick={(data) => data.alarmHistory}>
        {({ nodes, pageInfo }) => (
          <>
            <Table<PastRow>
              label="Past alarms"
              rows={nodes.map((record) => pastRow(record, devices))}
              keyOf={({ id }) => id}
              empty="No such alarm is on record."
              columns={[
                ...Object.values(alarmColumns),
                { title: "Cleared", cell: clearedCell },
                {
                  title: "Acknowledged",
                  cell: ({ acknowledgement }) => <Acknowledged acknowledgement={acknowledgement} />,
                },
              ]}
            />
            <Pager pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </View>
  );
}
