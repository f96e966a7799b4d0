// The words and signs for the states of devices, terminals and cards.
import type { ReactNode } from "react";
import type { Event } from "../api/events.ts";
import type { ModelFragment, PluginStatus, TerminalStatus } from "../api/operations.generated.ts";
import { Badge, type Tone } from "../widgets/badge.tsx";
import { words } from "../widgets/format.ts";
import { changesReach, type DeviceState } from "./device-state.ts";

const terminalTones: Record<TerminalStatus, Tone> = {
  NORMAL: "ok",
  MINOR: "minor",
  MAJOR: "major",
  CRITICAL: "critical",
  UNREACHABLE: "lost",
  UNRECOGNIZED: "info",
};

const cardTones: Partial<Record<PluginStatus, Tone>> = {
  IN_SERVICE: "ok",
  ACTIVE: "ok",
  FAILED: "critical",
  MISSING: "lost",
  WRONG_TYPE: "major",
  OLD_SOFTWARE: "minor",
  OLD_BOOT_PROM: "minor",
  OUT_OF_SERVICE: "minor",
};

export function Reachability({ device }: { device: DeviceState }): ReactNode {
  if (device.reachable === undefined) return <Badge tone="info">Checking…</Badge>;
  return device.reachable ? <Badge tone="ok">Answering</Badge> : <Badge tone="lost">Not answering</Badge>;
}

export function terminalTone(status?: TerminalStatus | null): Tone {
  return status ? terminalTones[status] : "info";
}

export function TerminalBadge({ status }: { status?: TerminalStatus | null }): ReactNode {
  return <Badge tone={terminalTone(status)}>{status === "UNREACHABLE" ? "Cut off" : words(status ?? "UNKNOWN")}</Badge>;
}

export function CardBadge({ status }: { status?: PluginStatus | null }): ReactNode {
  return <Badge tone={(status && cardTones[status]) ?? "info"}>{words(status ?? "UNKNOWN")}</Badge>;
}

export function modelName({ name, code }: ModelFragment): string {
  return name ?? `Type ${code}`;
}

/** Whether the event may have changed what equipment this system has, or whether that can be read. */
export function touchesEquipment(event: Event, system: string): boolean {
  if (event.device.name !== system) return false;
  return changesReach(event) || /^(Plugin|Shelf|Span|Device|Agent)/.test(event.__typename);
}
