import type { ReactNode } from "react";
import { isKnown } from "../network/device-state.ts";
import { useAlarmSource, useDeviceState } from "../network/use-network.ts";
import { Empty, Failed, Loading } from "../widgets/states.tsx";
import { Section } from "../widgets/view.tsx";
import { standingRows } from "./alarm-row.tsx";
import { AlarmTable, worstFirst } from "./alarm-table.tsx";

const UNKNOWN = "The alarms here are unknown";

/** The standing alarms of one shelf or card. */
export function AlarmsAt({
  system,
  terminal,
  shelf,
  slot,
}: {
  system: string;
  terminal: number;
  shelf: number;
  slot?: number;
}): ReactNode {
  const device = useDeviceState(system);
  const source = useAlarmSource(system);

  function content(): ReactNode {
    if (device?.reachable === undefined)
      return source.failure ? <Failed title={UNKNOWN}>{source.failure}</Failed> : <Loading />;
    if (!isKnown(device)) return <Failed title={UNKNOWN}>{device.unreadable ?? "The system does not answer."}</Failed>;
    if (device.cutOff.includes(terminal)) return <Failed title={UNKNOWN}>The terminal is cut off.</Failed>;
    if (!device.sites.some(({ number }) => number === terminal))
      return <Empty>The system has no terminal {terminal}.</Empty>;
    const rows = standingRows(device).filter(
      ({ location: at }) => at?.terminal === terminal && at.shelf === shelf && (slot === undefined || at.slot === slot),
    );
    return <AlarmTable isLocal rows={rows.sort(worstFirst)} empty="No alarm stands here." />;
  }

  return (
    <Section title="Alarms" source={source}>
      {content()}
    </Section>
  );
}
