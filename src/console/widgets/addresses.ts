// The address of each view, below the console's own.
export interface CardPlace {
  terminal: number;
  shelf: number;
  slot: number;
}

export interface CardAddress extends CardPlace {
  system: string;
}

/** The router decodes a path before it splits it, and so may a proxy. So a name's own % and / are encoded twice. */
function segment(name: string): string {
  return encodeURIComponent(name).replace(/%(25|2F)/g, "%25$1");
}

export function nameIn(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** "2-1-4" is [2, 1, 4]. Undefined unless it has that many numbers. */
export function numbersIn(label: string, length: number): number[] | undefined {
  const parts = label.trim().split("-");
  return parts.length === length && parts.every((part) => /^\d{1,3}$/.test(part)) ? parts.map(Number) : undefined;
}

export function slotLabel({ terminal, shelf, slot }: CardPlace): string {
  return `${terminal}-${shelf}-${slot}`;
}

export const addressOf = {
  system: (name: string) => `/systems/${segment(name)}`,
  shelf: (name: string, terminal: number, shelf: number) => `/systems/${segment(name)}/shelves/${terminal}-${shelf}`,
  card: (name: string, place: CardPlace) => `/systems/${segment(name)}/cards/${slotLabel(place)}`,
  alarms: (filters: Record<string, string>) => `/alarms?${new URLSearchParams(filters)}`,
  rollout: (id: string) => `/changes/rollouts/${segment(id)}`,
  device: (name: string) => `/devices/${segment(name)}`,
  table: (name: string, module: string, table: string) => `/devices/${segment(name)}/${module}/${table}`,
};
