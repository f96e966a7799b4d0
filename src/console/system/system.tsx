import "./system.css";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { SystemTreeDocument } from "../api/operations.generated.ts";
import { usePolledMaxAge } from "../api/session.ts";
import { useQuery } from "../api/use-query.ts";
import { isKnown, type DeviceState } from "../network/device-state.ts";
import { Reachability, TerminalBadge, terminalTone, touchesEquipment } from "../network/equipment.tsx";
import { AlarmCounts } from "../network/severity.tsx";
import { useDeviceState, useWithAlarms } from "../network/use-network.ts";
import { addressOf } from "../widgets/addresses.ts";
import { Badge } from "../widgets/badge.tsx";
import { plural } from "../widgets/format.ts";
import { PlaceLink } from "../widgets/place-link.tsx";
import { Failed, Loaded } from "../widgets/states.tsx";
import { View } from "../widgets/view.tsx";
import { treesOf, type Branch } from "./tree.ts";

const EXCHANGE = 1;

export function System({ name }: { name: string }): ReactNode {
  const device = useDeviceState(name);
  const state = useQuery(
    SystemTreeDocument,
    { name },
    {
      maxAge: usePolledMaxAge(name),
      everyMs: 30_000,
      refreshOn: (event) =>
        touchesEquipment(event, name) ||
        (event.device.name === name && /^(Terminal|Provisioning)/.test(event.__typename)),
    },
  );
  const source = useWithAlarms(state, name);
  const beside = device?.isSystem && (
    <div className="badges">
      <Reachability device={device} />
      {device.cutOff.length > 0 && <Badge tone="lost">{plural(device.cutOff.length, "terminal")} cut off</Badge>}
      <AlarmCounts alarms={device.alarms} />
      <Link href={addressOf.alarms({ system: name })}>Its alarms</Link>
    </div>
  );
  return (
    <View title={name} trail={[["Overview", "/"]]} beside={beside} source={source}>
      {device?.reachable === false ? (
        <Failed title="The system does not answer">Its terminals will be shown as soon as it does.</Failed>
      ) : (
        <Loaded
          state={state}
          pick={({ system }) => system?.terminals && { terminals: system.terminals, spans: system.spans ?? [] }}
          absent="There is no system of this name."
          expects={({ extensions }) => extensions.terminals !== undefined}
        >
          {({ terminals, spans }) => (
            <div className="tree panel" tabIndex={0} role="group" aria-label="Terminals">
              <Branches branches={treesOf(terminals, spans)} system={name} device={device} />
            </div>
          )}
        </Loaded>
      )}
    </View>
  );
}

interface Props {
  system: string;
  device?: DeviceState;
}

function Branches({ branches, ...props }: Props & { branches: Branch[] }): ReactNode {
  return (
    <ul>
      {branches.map((branch) => (
        <li key={branch.terminal.number} className={branch.terminal.status === "UNREACHABLE" ? "cut" : undefined}>
          <TerminalBox branch={branch} {...props} />
          {branch.branches.length > 0 && <Branches branches={branch.branches} {...props} />}
        </li>
      ))}
    </ul>
  );
}

function TerminalBox({ branch: { terminal, spans }, system, device }: Props & { branch: Branch }): ReactNode {
  const { number, name, status, shelves, lastKnownUpstream } = terminal;
  const alarms = device && isKnown(device) ? device.alarms.filter((alarm) => alarm.terminal.number === number) : [];
  return (
    <div className={`terminal ${terminalTone(status)}`}>
      <div className="heading">
        <h2>
          <span className="quiet">{number}</span> {name || `Terminal ${number}`}
        </h2>
        <TerminalBadge status={status} />
      </div>
      {alarms.length > 0 && (
        <div className="badges">
          <AlarmCounts alarms={alarms} />
        </div>
      )}
      {status === "UNREACHABLE" && <p>Its alarms and equipment are unknown.</p>}
      {!lastKnownUpstream && number !== EXCHANGE && <p>Which terminal feeds it is unknown.</p>}
      {spans.map(({ id, near, far }) => (
        <p key={id} className="quiet">
          Span <PlaceLink system={system} place={near.location} /> to <PlaceLink system={system} place={far.location} />
        </p>
      ))}
      {shelves && (
        <div className="shelves">
          {shelves.map((shelf) => (
            <Link
              key={shelf.number}
              className="button"
              href={addressOf.shelf(system, number, shelf.number)}
              aria-label={`Shelf ${shelf.number} of terminal ${number}`}
            >
              Shelf {shelf.number}
            </Link>
          ))}
        </div>
      )}
    </div>
  );
}
