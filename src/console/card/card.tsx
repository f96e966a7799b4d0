import "./card.css";
import type { ReactNode } from "react";
import { AlarmsAt } from "../alarms/alarms-at.tsx";
import { hasFailed } from "../api/client.ts";
import { CardDocument } from "../api/operations.generated.ts";
import { useConfiguredDevice } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { CardChanges } from "../changes/card-changes.tsx";
import { isOperationEvent, Operations } from "../changes/operations.tsx";
import { CardBadge, modelName, touchesEquipment } from "../network/equipment.tsx";
import { siteName, useDeviceState } from "../network/use-network.ts";
import { addressOf, slotLabel, type CardAddress } from "../widgets/addresses.ts";
import { Loaded } from "../widgets/states.tsx";
import { Facts, View } from "../widgets/view.tsx";
import { CellRates } from "./cell-rates.tsx";
import { PmHistory } from "./pm-history.tsx";

const STATUS_MS = 15_000;

export function Card({ place }: { place: CardAddress }): ReactNode {
  const { system, terminal, shelf, slot } = place;
  const site = siteName(useDeviceState(system), terminal);
  const isSystem = Boolean(useConfiguredDevice(system)?.system);
  const state = useQuery(CardDocument, place, {
    everyMs: STATUS_MS,
    refreshOn: (event) => touchesEquipment(event, system) || (isOperationEvent(event) && event.device.name === system),
  });
  const card = state.answer?.data.system?.plugin;
  const capabilities = card?.type.capabilities;
  return (
    <View
      title={`${card ? modelName(card.type) : "Card"} in ${slotLabel(place)}`}
      trail={[
        ["Overview", "/"],
        [system, addressOf.system(system)],
        [`${site}, shelf ${terminal}-${shelf}`, addressOf.shelf(system, terminal, shelf)],
      ]}
      beside={card && <CardBadge status={card.status} />}
      source={state}
    >
      <Loaded
        state={state}
        pick={() => card}
        absent={isSystem ? "There is no card at this place." : "There is no system of this name."}
      >
        {(card, answer) => (
          <div className="panel">
            <Facts
              facts={{
                "Serial number": card.serialNumber,
                "Assembly number": card.assemblyNumber,
                "CLEI code": card.cleiCode,
                Hardware: card.hardwareVersion,
                "Boot code": card.bootVersion,
                "Active software": card.activeVersion,
                "Standby software":
                  card.standbyVersion ?? (card.activeVersion && !hasFailed(answer, "standbyVersion") ? "None" : null),
              }}
            />
            <CardChanges place={place} site={site} card={card} />
          </div>
        )}
      </Loaded>
      {/* What the gateway keeps can be shown while the system is down, and after the card has gone. */}
      {isSystem && (state.answer ?? state.failure) && (
        <>
          <AlarmsAt {...place} />
          <PmHistory place={place} card={card} />
          {capabilities?.abilities.includes("ATM_STATISTICS") && <CellRates place={place} ports={capabilities.ports} />}
          <Operations title="Operations" where={{ devices: [system], terminal, shelf, slot }} />
        </>
      )}
    </View>
  );
}
