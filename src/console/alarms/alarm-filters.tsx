// What the standing alarms and their history have in common.
import "./alarms.css";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import type { Severity } from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import { severities } from "../network/severity.tsx";
import { useChoice } from "../widgets/filters.tsx";
import { words } from "../widgets/format.ts";

const tabs = { "/alarms": "Standing", "/alarms/history": "History" };
const options = { "": "All", ...Object.fromEntries(severities.map((severity) => [severity, words(severity)])) };

export function AlarmTabs(): ReactNode {
  const [path] = useLocation();
  if (!useSession().keepsHistory) return null;
  return (
    <nav className="tabs" aria-label="Alarms">
      {Object.entries(tabs).map(([address, title]) => (
        <Link key={address} href={address} aria-current={address === path ? "page" : undefined}>
          {title}
        </Link>
      ))}
    </nav>
  );
}

export function useSeverityChoice(): [Severity | undefined, ReactNode] {
  const [severity, control] = useChoice<string>("Severity", options, "");
  return [severities.find((known) => known === severity), control];
}
