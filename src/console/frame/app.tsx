import "./frame.css";
import { useEffect, useState, type ReactNode } from "react";
import { Router } from "wouter";
import { followEvents } from "../api/events.ts";
import { useObservable } from "../api/observable.ts";
import { SessionDocument } from "../api/operations.generated.ts";
import { SessionContext, type Session } from "../api/session.ts";
import { refusal } from "../api/token.ts";
import { useQuery } from "../api/use-query.ts";
import { OpenChanges } from "../changes/open-changes.tsx";
import { NetworkStore } from "../network/network-store.ts";
import { NetworkContext } from "../network/use-network.ts";
import { Loaded } from "../widgets/states.tsx";
import { Header, Warnings } from "./header.tsx";
import { Routes } from "./routes.tsx";
import { SignIn } from "./sign-in.tsx";

const ROOT = decodeURI(new URL(document.baseURI).pathname).replace(/\/$/, "");
/** A gateway that has restarted may have other devices. */
const SESSION_MS = 60_000;

export function App(): ReactNode {
  const refused = useObservable(refusal);
  return <Router base={ROOT}>{refused === undefined ? <Admitted /> : <SignIn reason={refused} />}</Router>;
}

function Admitted(): ReactNode {
  const state = useQuery(SessionDocument, {}, { everyMs: SESSION_MS });
  return (
    <Loaded state={state} pick={(session) => session}>
      {(session) => <Console key={JSON.stringify(session)} session={session} />}
    </Loaded>
  );
}

function Console({ session }: { session: Session }): ReactNode {
  const [store] = useState(() => new NetworkStore(session));
  const { keepsHistory } = session;
  useEffect(() => followEvents({ keepsHistory }), [keepsHistory]);
  useEffect(() => store.start(), [store]);
  return (
    <SessionContext value={session}>
      <NetworkContext value={store}>
        <Header />
        <main tabIndex={-1}>
          <Warnings />
          <OpenChanges>
            <Routes />
          </OpenChanges>
        </main>
        <footer>Times are in {Intl.DateTimeFormat().resolvedOptions().timeZone}.</footer>
      </NetworkContext>
    </SessionContext>
  );
}
