import "./overview.css";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import { standingRows } from "../alarms/alarm-row.tsx";
import { AlarmTable, newestFirst } from "../alarms/alarm-table.tsx";
import { isKnown, type DeviceState } from "../network/device-state.ts";
import { countsOf } from "../network/severity.tsx";
import { useNetwork, useNetworkSource } from "../network/use-network.ts";
import { addressOf } from "../widgets/addresses.ts";
import { Badge, type Tone } from "../widgets/badge.tsx";
import { Deferred } from "../widgets/deferred.tsx";
import { count, plural, someOf } from "../widgets/format.ts";
import { Empty, Notice, Retrying } from "../widgets/states.tsx";
import { Section, View } from "../widgets/view.tsx";
import { SerialSearch } from "./serial-search.tsx";
import { sitesMatching, Tile } from "./tile.tsx";

const NEWEST = 6;
const FIRST_SCREEN = 24;

/** What cannot be seen comes before any alarm, since anything may be wrong there. */
function badnessOf(system: DeviceState): number[] {
  const isLost = system.reachable === false || system.unreadable !== undefined;
  return [Number(isLost), system.cutOff.length, ...countsOf(system.alarms)];
}

function worstFirst(systems: DeviceState[]): DeviceState[] {
  return systems
    .map((system) => ({ system, badness: badnessOf(system) }))
    .sort((a, b) => b.badness.map((part, at) => part - (a.badness[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ system }) => system);
}

export function Overview(): ReactNode {
  const { devices, failure } = useNetwork();
  const systems = [...devices.values()].filter(({ isSystem }) => isSystem);
  const source = useNetworkSource(systems);
  const [parameters, setParameters] = useSearchParams();
  const [typed, serial] = [parameters.get("search") ?? "", parameters.get("serial")];
  const text = typed.trim().toLowerCase();
  const shown = systems.filter((system) => system.name.toLowerCase().includes(text) || sitesMatching(system, text));
  const tiles = worstFirst(shown).map((system) => (
    <Tile key={system.name} system={system} found={sitesMatching(system, text)} />
  ));
  const unsearched = systems.filter(({ sites }) => sites.length === 0).map(({ name }) => name);
  const newest = systems.flatMap(standingRows).sort(newestFirst).slice(0, NEWEST);

  return (
    <View title="Overview" source={source}>
      {failure && !source.answer && <Retrying failure={failure} />}
      {systems.length > 0 && <Totals systems={systems} />}
      <form
        className="search"
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          // Looking for a serial number can be much work for the devices, so it waits to be asked for.
          if (typed.trim() && shown.length === 0) setParameters({ search: typed, serial: typed.trim() });
        }}
      >
        <input
          type="search"
          aria-label="Search for a system, a site or a serial number"
          placeholder="Search for a system, a site or a serial number"
          value={typed}
          onChange={({ target }) => setParameters(target.value ? { search: target.value } : {}, { replace: true })}
        />
        {text && !serial && (
          <button type="button" onClick={() => setParameters({ search: typed, serial: typed.trim() })}>
            Find this serial number
          </button>
        )}
      </form>
      {serial && <SerialSearch serial={serial} />}
      <ul className="tiles" aria-label="Systems">
        <Deferred atFirst={tiles.slice(0, FIRST_SCREEN)}>{tiles}</Deferred>
      </ul>
      {systems.length === 0 && (
        <Empty>
          There is no UMC1000 here. See the <Link href="/devices">other devices</Link>.
        </Empty>
      )}
      {text && unsearched.length > 0 && (
        <Notice title="Not every site can be searched">The sites of {someOf(unsearched)} are unknown.</Notice>
      )}
      {systems.length > 0 && shown.length === 0 && !serial && (
        <Empty>No system or site of that name was found. Press Enter to look for a card with that serial number.</Empty>
      )}
      {!text && newest.length > 0 && (
        <Section title="Newest alarms">
          <AlarmTable rows={newest} />
        </Section>
      )}
    </View>
  );
}

function Totals({ systems }: { systems: DeviceState[] }): ReactNode {
  const counts = countsOf(systems.flatMap(({ alarms }) => alarms));
  const known = systems.filter(isKnown);
  const cutOff = known.reduce((sum, system) => sum + system.cutOff.length, 0);
  const [silent, unread] = [false, undefined].map(
    (state) => systems.filter(({ reachable }) => reachable === state).length,
  ) as [number, number];
  const isWhole = known.length === systems.length && cutOff === 0;
  const alarms: [Tone, string][] = [
    ["critical", "Critical"],
    ["major", "Major"],
    ["minor", "Minor"],
  ];
  return (
    <div className="totals">
      {alarms.map(([tone, title], at) => (
        <Link key={tone} href={addressOf.alarms({ severity: tone.toUpperCase() })}>
          <Badge tone={tone}>{title}</Badge>
          <strong>{known.length > 0 ? count(counts[at] ?? 0) : "–"}</strong>
          <span className="quiet">{isWhole ? "standing" : "standing, as far as is known"}</span>
        </Link>
      ))}
      <div>
        <Badge tone={silent > 0 ? "lost" : unread > 0 ? "info" : "ok"}>Answering</Badge>
        <strong>{unread === systems.length ? "–" : count(systems.length - silent - unread)}</strong>
        <span className="quiet">
          of {plural(systems.length, "system")}
          {unread > 0 && `, ${count(unread)} not yet checked`}
          {cutOff > 0 && `, with ${plural(cutOff, "terminal")} cut off`}
        </span>
      </div>
    </div>
  );
}
