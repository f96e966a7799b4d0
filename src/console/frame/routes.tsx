import { useEffect, useRef, type ReactNode } from "react";
import { Link, Route, Switch, useLocation } from "wouter";
import { AlarmHistory } from "../alarms/alarm-history.tsx";
import { StandingAlarms } from "../alarms/standing-alarms.tsx";
import { Card } from "../card/card.tsx";
import { Changes } from "../changes/changes.tsx";
import { Rollout } from "../changes/rollout.tsx";
import { Device } from "../devices/device.tsx";
import { Devices } from "../devices/devices.tsx";
import { MibTable } from "../devices/mib-table.tsx";
import { WorstLines } from "../lines/worst-lines.tsx";
import { Overview } from "../overview/overview.tsx";
import { Shelf } from "../shelf/shelf.tsx";
import { System } from "../system/system.tsx";
import { nameIn, numbersIn } from "../widgets/addresses.ts";
import { Empty } from "../widgets/states.tsx";
import { View } from "../widgets/view.tsx";

const notFound = (
  <View title="Not found">
    <Empty>
      The console has no view at this address. Start from the <Link href="/">overview</Link>.
    </Empty>
  </View>
);

export function Routes(): ReactNode {
  const [path] = useLocation();
  const shownPath = useRef(path);
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    // As after a link to another page, the eye and the keyboard start at the top.
    scrollTo(0, 0);
    document.querySelector("h1")?.focus({ preventScroll: true });
  }, [path]);
  return (
    // The key gives each card and each device a state of its own.
    <Switch key={path}>
      <Route path="/" component={Overview} />
      <Route path="/alarms" component={StandingAlarms} />
      <Route path="/alarms/history" component={AlarmHistory} />
      <Route path="/systems/:name">{({ name }) => <System name={nameIn(name)} />}</Route>
      <Route path="/systems/:name/shelves/:place">
        {({ name, place }) => {
          const [terminal, shelf] = numbersIn(place, 2) ?? [];
          return terminal && shelf ? <Shelf system={nameIn(name)} terminal={terminal} shelf={shelf} /> : notFound;
        }}
      </Route>
      <Route path="/systems/:name/cards/:place">
        {({ name, place }) => {
          const [terminal, shelf, slot] = numbersIn(place, 3) ?? [];
          return terminal && shelf && slot ? (
            <Card place={{ system: nameIn(name), terminal, shelf, slot }} />
          ) : (
            notFound
          );
        }}
      </Route>
      <Route path="/lines" component={WorstLines} />
      <Route path="/changes" component={Changes} />
      <Route path="/changes/rollouts/:id">{({ id }) => <Rollout id={nameIn(id)} />}</Route>
      <Route path="/devices" component={Devices} />
      <Route path="/devices/:name">{({ name }) => <Device name={nameIn(name)} />}</Route>
      <Route path="/devices/:name/:module/:table">
        {({ name, module, table }) => <MibTable device={nameIn(name)} module={module} table={table} />}
      </Route>
      <Route>{notFound}</Route>
    </Switch>
  );
}
