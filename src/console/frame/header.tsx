import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { connection } from "../api/events.ts";
import { useObservable } from "../api/observable.ts";
import { useSession } from "../api/session.ts";
import { changeToken, hasToken, refusal } from "../api/token.ts";
import icon from "../icon.svg";
import { useNetwork } from "../network/use-network.ts";
import { Badge } from "../widgets/badge.tsx";
import { count } from "../widgets/format.ts";
import { Failed, Notice } from "../widgets/states.tsx";
import { chooseTheme, theme } from "../widgets/theme.ts";

const pages = {
  "/": "Overview",
  "/alarms": "Alarms",
  "/lines": "Worst lines",
  "/changes": "Changes",
  "/devices": "Other devices",
};

const connectionBadges = {
  connecting: <Badge tone="info">Connecting…</Badge>,
  live: <Badge tone="ok">Live</Badge>,
  down: <Badge tone="lost">Not live</Badge>,
};

export function Header(): ReactNode {
  const [path] = useLocation();
  const current = `/${path.split("/")[1]}`.replace("/systems", "/");
  const { viewer } = useSession();
  const otherTheme = useObservable(theme) === "dark" ? "light" : "dark";
  return (
    <header>
      <button className="skip" onClick={() => document.querySelector("main")?.focus()}>
        Skip to the view
      </button>
      <div className="brand">
        <img src={icon} alt="" width="24" height="24" />
        <span>umc-gateway</span>
      </div>
      <nav aria-label="Views">
        {Object.entries(pages).map(([address, title]) => (
          <Link key={address} href={address} aria-current={address === current ? "page" : undefined}>
            {title}
          </Link>
        ))}
      </nav>
      <div className="session">
        <span role="status">{connectionBadges[useObservable(connection)]}</span>
        <span className="quiet">{[viewer.name, viewer.role.toLowerCase()].filter(Boolean).join(" · ")}</span>
        <button onClick={() => chooseTheme(otherTheme)}>{otherTheme === "dark" ? "Dark theme" : "Light theme"}</button>
        {viewer.canSignIn && <button onClick={() => refusal.set("")}>Sign in</button>}
        {hasToken() && <button onClick={() => changeToken(undefined)}>Sign out</button>}
      </div>
    </header>
  );
}

/** What holds for every view. */
export function Warnings(): ReactNode {
  const { nodes, totalCount } = useSession().devices;
  const { warning } = useNetwork();
  return (
    <>
      {useObservable(connection) === "down" && (
        <Failed title="The live connection is down">
          Reconnecting. What happens meanwhile will be shown once it is back.
        </Failed>
      )}
      {warning && <Notice title={warning} />}
      {totalCount > nodes.length && (
        <Notice title={`Only the first ${count(nodes.length)} of ${count(totalCount)} devices are shown`} />
      )}
    </>
  );
}
