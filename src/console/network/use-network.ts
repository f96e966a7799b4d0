import { createContext, use } from "react";
import type { Query } from "../api/client.ts";
import { useObservable } from "../api/observable.ts";
import { NetworkDocument } from "../api/operations.generated.ts";
import { useSession } from "../api/session.ts";
import type { Source } from "../widgets/view.tsx";
import { isKnown, type DeviceState } from "./device-state.ts";
import type { Network, NetworkStore } from "./network-store.ts";

export const NetworkContext = createContext<NetworkStore | undefined>(undefined);

export function useNetworkStore(): NetworkStore {
  return use(NetworkContext) as NetworkStore;
}

export function useNetwork(): Network {
  return useObservable(useNetworkStore().network);
}

export function useDeviceState(name: string): DeviceState | undefined {
  return useNetwork().devices.get(name);
}

/** For a view of these devices. It is as old as the oldest of them. */
export function useNetworkSource(devices: readonly DeviceState[], names?: string[]): Source {
  const { failure } = useNetwork();
  const query = { document: NetworkDocument, variables: { names, keepsHistory: useSession().keepsHistory } } as Query;
  const asOf = Math.min(...devices.filter(isKnown).map((device) => device.asOf ?? Infinity));
  return { query, failure, answer: asOf === Infinity ? undefined : { asOf } };
}

export function useAlarmSource(system: string): Source {
  const device = useDeviceState(system);
  return useNetworkSource(device ? [device] : [], [system]);
}

/** For a view that shows a system's alarms beside its own answer, and so is as old as the older. */
export function useWithAlarms(own: Source, system: string): Source {
  const { answer, failure } = useAlarmSource(system);
  return {
    query: own.query,
    answer: own.answer && { asOf: Math.min(own.answer.asOf, answer?.asOf ?? Infinity) },
    failure: own.failure ?? failure,
  };
}

/** `given` is the name that an alarm carries. */
export function siteName(device: DeviceState | undefined, terminal: number, given?: string | null): string {
  return device?.sites.find(({ number }) => number === terminal)?.name || given || `Terminal ${terminal}`;
}
