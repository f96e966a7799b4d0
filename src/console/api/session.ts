import { createContext, use } from "react";
import type { SessionQuery } from "./operations.generated.ts";

/** Who is looking, and what the gateway is configured with. */
export type Session = SessionQuery;
export type ConfiguredDevice = Session["devices"]["nodes"][number];

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return use(SessionContext) as Session;
}

export function useConfiguredDevice(name: string): ConfiguredDevice | undefined {
  return useSession().devices.nodes.find((device) => device.name === name);
}

export function useMay(mutation: string): boolean {
  return useSession().viewer.mutations.includes(mutation);
}

/** The `max-age` at which whatever the polls read is served from their copies, even if one poll is late. */
export function polledMaxAge({ pollSeconds }: Pick<ConfiguredDevice, "pollSeconds">): number {
  return 2 * pollSeconds + 10;
}

export function usePolledMaxAge(name: string): number {
  return polledMaxAge(useConfiguredDevice(name) ?? { pollSeconds: 0 });
}
