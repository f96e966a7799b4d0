import "./shelf.css";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { AlarmsAt } from "../alarms/alarms-at.tsx";
import {
  ShelfFaceDocument,
  type PluginStatus,
  type ModelFragment,
  type SlotPurpose,
} from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import type { Alarm } from "../network/device-state.ts";
import { CardBadge, modelName, touchesEquipment } from "../network/equipment.tsx";
import { SeverityBadge, toneOf, worstOf } from "../network/severity.tsx";
import { siteName, useDeviceState, useWithAlarms } from "../network/use-network.ts";
import { addressOf } from "../widgets/addresses.ts";
import { Loaded } from "../widgets/states.tsx";
import { View } from "../widgets/view.tsx";

/** No event tells of a card's status, so it is read while the shelf is on screen. */
const STATUS_MS = 15_000;
const emptySlots: Record<SlotPurpose, string> = {
  GENERAL: "Empty",
  CONTROL: "Empty, for control",
  POWER: "Empty, for power",
};

export function Shelf(place: { system: string; terminal: number; shelf: number }): ReactNode {
  const { system, terminal, shelf } = place;
  const device = useDeviceState(system);
  const state = useQuery(ShelfFaceDocument, place, {
    everyMs: STATUS_MS,
    refreshOn: (event) => touchesEquipment(event, system),
  });
  const alarms =
    device?.alarms.filter(({ location }) => location?.terminal === terminal && location.shelf === shelf) ?? [];
  const source = useWithAlarms(state, system);
  const others = (
    <nav className="tabs" aria-label="Shelves">
      {state.answer?.data.system?.terminal?.shelves?.map(({ number }) => (
        <Link
          key={number}
          href={addressOf.shelf(system, terminal, number)}
          aria-current={number === shelf ? "page" : undefined}
        >
          Shelf {number}
        </Link>
      ))}
    </nav>
  );
  return (
    <View
      title={`${siteName(device, terminal)}, shelf ${terminal}-${shelf}`}
      trail={[
        ["Overview", "/"],
        [system, addressOf.system(system)],
      ]}
      beside={others}
      source={source}
    >
      <Loaded
        state={state}
        pick={({ system }) => system?.terminal?.shelf?.slots && system.terminal.shelf}
        absent="There is no such shelf."
      >
        {({ type, serialNumber, slots }) => (
          <>
            <div className="shelf">
              <ol aria-label="Slots">
                {slots?.map((slot) => (
                  <Slot
                    key={slot.number}
                    slot={slot}
                    address={addressOf.card(system, { terminal, shelf, slot: slot.number })}
                    alarms={alarms.filter(({ location }) => location?.slot === slot.number)}
                  />
                ))}
              </ol>
              <p>
                {modelName(type)}
                {serialNumber && `, serial number ${serialNumber}`}
              </p>
            </div>
            <AlarmsAt {...place} />
          </>
        )}
      </Loaded>
    </View>
  );
}

interface SlotProps {
  slot: { number: number; purpose: SlotPurpose; plugin?: { type: ModelFragment; status?: PluginStatus | null } | null };
  address: string;
  alarms: Alarm[];
}

function Slot({ slot: { number, purpose, plugin }, address, alarms }: SlotProps): ReactNode {
  const worst = worstOf(alarms);
  const face = (
    <>
      <span className="number">{number}</span>{" "}
      <span className="model">{plugin ? modelName(plugin.type) : emptySlots[purpose]}</span>{" "}
      {worst && <SeverityBadge severity={worst} />}{" "}
      {plugin?.status !== undefined && <CardBadge status={plugin.status} />}
    </>
  );
  return (
    <li className={`${purpose.toLowerCase()} ${worst ? `alarmed ${toneOf(worst)}` : ""}`}>
      {plugin ? (
        <Link className="slot" href={address}>
          {face}
        </Link>
      ) : (
        <span className="slot vacant">{face}</span>
      )}
    </li>
  );
}
