// A change is kept from its sending until the gateway has said what came of it, whatever happens to the page.
import { createContext, use, useState, type ReactNode } from "react";
import { API_URL } from "../api/client.ts";
import { useSession } from "../api/session.ts";
import { slotLabel } from "../widgets/addresses.ts";
import { Notice } from "../widgets/states.tsx";
import { ChangeDialog } from "./change-dialog.tsx";
import type { Change } from "./change.ts";

const BeginContext = createContext<(change: Change) => void>(() => {});

/** While an earlier change to the card has no outcome, it shows that one instead. */
export function useBeginChange(): (change: Change) => void {
  return use(BeginContext);
}

function cardOf({ place }: Change): string {
  return `${slotLabel(place)} in ${place.system}`;
}

/** It stands above the views, so that leaving one loses no key. */
export function OpenChanges({ children }: { children: ReactNode }): ReactNode {
  // Each caller has keys of its own. Under another's name, the same key would be a second change.
  const storageKey = `umc-gateway.changes ${API_URL} ${JSON.stringify(useSession().viewer.name)}`;
  const stored = (): Change[] => JSON.parse(sessionStorage.getItem(storageKey) ?? "[]") as Change[];
  const [open, setOpen] = useState(stored);
  const [shown, setShown] = useState(open.at(-1));

  function store({ key }: Change, ...kept: Change[]): void {
    const changes = [...stored().filter((other) => other.key !== key), ...kept];
    sessionStorage.setItem(storageKey, JSON.stringify(changes));
    setOpen(changes);
  }

  return (
    <BeginContext value={(change) => setShown(open.find((other) => cardOf(other) === cardOf(change)) ?? change)}>
      {open
        .filter(({ key }) => key !== shown?.key)
        .map((change) => (
          <Notice key={change.key} tone="lost" title={<>A change to {cardOf(change)} has no outcome yet</>}>
            <button onClick={() => setShown(change)}>Show it</button>
          </Notice>
        ))}
      {children}
      {shown && (
        <ChangeDialog
          key={shown.key}
          change={shown}
          wasSent={open.some(({ key }) => key === shown.key)}
          onSend={(change) => store(change, change)}
          onSettled={() => store(shown)}
          onClose={() => setShown(undefined)}
        />
      )}
    </BeginContext>
  );
}
