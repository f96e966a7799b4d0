import { memo, type ReactNode } from "react";
import { isKnown, type DeviceState } from "../network/device-state.ts";
import { Reachability, terminalTone } from "../network/equipment.tsx";
import { AlarmCounts, toneOf, worstOf } from "../network/severity.tsx";
import { Badge, type Tone } from "../widgets/badge.tsx";
import { plural } from "../widgets/format.ts";
import { SystemLink } from "../widgets/place-link.tsx";

export function sitesMatching({ sites }: DeviceState, search: string): string {
  const matching = search ? sites.filter(({ name }) => name?.toLowerCase().includes(search)) : [];
  return matching.map(({ name, number }) => `${name} (${number})`).join(", ");
}

function toneOfSystem(system: DeviceState): Tone {
  if (system.reachable === undefined) return "info";
  if (!isKnown(system) || system.cutOff.length > 0) return "lost";
  const worst = worstOf(system.alarms);
  return worst ? toneOf(worst) : "ok";
}

export const Tile = memo(function Tile({ system, found }: { system: DeviceState; found: string }): ReactNode {
  const { name, reachable, unreadable, sites, cutOff, alarms } = system;
  return (
    <li className={`tile panel ${toneOfSystem(system)}`}>
      <div className="heading">
        <h2>
          <SystemLink name={name} />
        </h2>
        <Reachability device={system} />
      </div>
      {reachable === false && <p>Its alarms are unknown until it answers again.</p>}
      {reachable && unreadable !== undefined && <p>Its alarms cannot be read. {unreadable}</p>}
      {isKnown(system) && (
        <>
          <div className="badges">
            {cutOff.length > 0 && <Badge tone="lost">{plural(cutOff.length, "terminal")} cut off</Badge>}
            <AlarmCounts alarms={alarms} />
            {alarms.length + cutOff.length === 0 && <Badge tone="ok">No alarms</Badge>}
          </div>
          <div className="sites">
            <span className="marks" aria-hidden>
              {sites.map(({ number, name, status }) => (
                <i key={number} className={terminalTone(status)} title={name ?? undefined} />
              ))}
            </span>
            <span className="quiet">{plural(sites.length, "terminal")}</span>
          </div>
        </>
      )}
      {found && <p>Sites: {found}</p>}
    </li>
  );
});
