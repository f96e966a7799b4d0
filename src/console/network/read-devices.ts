import { allPages, type Answer } from "../api/client.ts";
import { NetworkDocument, type NetworkQuery } from "../api/operations.generated.ts";
import { isKnown, type Alarm, type DeviceState } from "./device-state.ts";

export interface Reading {
  devices: DeviceState[];
  /** What else could not be read, such as the acknowledgements. */
  warning?: string;
}

/** Reads every page. A part that is missing from any one of them counts as missing. */
export async function readDevices(names: string[], keepsHistory: boolean, maxAge: number): Promise<Reading> {
  const pages = await allPages(
    { document: NetworkDocument, variables: { names, keepsHistory } },
    (data) => data.alarms,
    maxAge,
  );
  const lists = pages.map(({ list }) => list);
  const alarms = Map.groupBy(
    lists.flatMap(({ nodes }) => nodes),
    (alarm: Alarm) => alarm.terminal.system.name,
  );
  const missing = Map.groupBy(
    lists.flatMap((list) => list.missing),
    ({ systemName }) => systemName,
  );
  const { data, asOfDevice } = pages[0] as Answer<NetworkQuery>;
  const devices = data.devices.nodes.map(({ name, reachable, system }): DeviceState => {
    const parts = reachable ? (missing.get(name) ?? []) : [];
    const unreadable = parts.find(({ terminals }) => !terminals)?.message;
    return {
      name,
      isSystem: Boolean(system),
      reachable,
      unreadable,
      sites: system?.terminals ?? [],
      cutOff: [...new Set(parts.flatMap(({ terminals }) => terminals ?? []))],
      // The gateway may still have a copy from before the device fell silent.
      alarms: reachable && unreadable === undefined ? (alarms.get(name) ?? []) : [],
      asOf: asOfDevice.get(name),
    };
  });
  // What is missing for a silent system or a cut-off terminal is told in its own place.
  const unknown = new Set(devices.filter((device) => !isKnown(device)).map(({ name }) => name));
  const problem = pages
    .flatMap(({ problems }) => problems)
    .find(({ extensions: { device = "", terminals } }) => !terminals && !unknown.has(device));
  const where = problem?.extensions.device ? ` in ${problem.extensions.device}` : "";
  return { devices, warning: problem && `Not every ${problem.path?.at(-1)} can be read${where}: ${problem.message}` };
}
