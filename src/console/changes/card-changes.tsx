import { useState, type ReactNode } from "react";
import { PartnersDocument, type CardFactsFragment, type SlotInput } from "../api/operations.generated.ts";
import { useConfiguredDevice, useMay } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { CardBadge, modelName } from "../network/equipment.tsx";
import { slotLabel, type CardAddress } from "../widgets/addresses.ts";
import { Dialog } from "../widgets/dialog.tsx";
import { Empty, Loaded } from "../widgets/states.tsx";
import { newKey, type Action } from "./change.ts";
import { useBeginChange } from "./open-changes.tsx";

interface Props {
  place: CardAddress;
  card: CardFactsFragment;
}

/** The changes that this caller may make to this card. */
export function CardChanges({ place, site, card }: Props & { site: string }): ReactNode {
  const beginChange = useBeginChange();
  const [isChoosing, setChoosing] = useState(false);
  const may = {
    activate: useMay("activateSoftware"),
    reset: useMay("resetPlugin"),
    switch: useMay("switchProtection"),
  };
  const isWritable = useConfiguredDevice(place.system)?.writable;
  const { type, status, serialNumber, standbyVersion } = card;
  const isPaired = type.capabilities?.abilities.includes("PROTECTION") || status === "ACTIVE" || status === "STANDBY";
  const begin = (action: Action): void => {
    setChoosing(false);
    beginChange({ action, place, card: { model: modelName(type), site, serialNumber }, key: newKey() });
  };

  if (!Object.values(may).includes(true)) return null;
  if (!isWritable)
    return (
      <p className="quiet">
        This system is not <code>writable</code> in the gateway's configuration.
      </p>
    );
  return (
    <div className="buttons">
      {may.activate && standbyVersion && (
        <button onClick={() => begin({ kind: "activateSoftware", expectedVersion: standbyVersion })}>
          Activate {standbyVersion}…
        </button>
      )}
      {may.reset && <button onClick={() => begin({ kind: "resetPlugin" })}>Reset…</button>}
      {may.switch && isPaired && <button onClick={() => setChoosing(true)}>Switch protection…</button>}
      {isChoosing && <ChoosePartner place={place} card={card} onChoose={begin} onClose={() => setChoosing(false)} />}
    </div>
  );
}

/** The system does not tell which cards are a pair, so a person does. */
function ChoosePartner({
  place,
  card,
  onChoose,
  onClose,
}: Props & { onChoose: (action: Action) => void; onClose: () => void }): ReactNode {
  const { system, terminal, shelf, slot } = place;
  const state = useQuery(PartnersDocument, { system, terminal, type: card.type.code });
  const isStandby = card.status === "STANDBY";
  const choose = (other: SlotInput): void => {
    const [active, standby] = isStandby ? [other, { shelf, slot }] : [{ shelf, slot }, other];
    onChoose({ kind: "switchProtection", active, standby });
  };
  return (
    <Dialog
      title={
        isStandby
          ? `Which card does ${slotLabel(place)} take over from?`
          : `Which card takes over from ${slotLabel(place)}?`
      }
      onClose={onClose}
    >
      <Loaded state={state} pick={(data) => data.system?.plugins?.nodes}>
        {(cards) => {
          const partners = cards
            .map((other) => ({ status: other.status, at: { shelf: other.shelf.number, slot: other.slot } }))
            .filter(({ at }) => at.shelf !== shelf || at.slot !== slot)
            .filter(({ status }) =>
              isStandby ? status !== "STANDBY" : status === "STANDBY" || status === "IN_SERVICE",
            );
          if (partners.length === 0)
            return <Empty>This terminal has no other card of this type that could be its partner.</Empty>;
          return (
            <div className="buttons">
              {partners.map(({ at, status }) => (
                <button key={slotLabel({ terminal, ...at })} onClick={() => choose(at)}>
                  {slotLabel({ terminal, ...at })} <CardBadge status={status} />
                </button>
              ))}
            </div>
          );
        }}
      </Loaded>
      <div className="buttons">
        <button onClick={onClose}>Cancel</button>
      </div>
    </Dialog>
  );
}
