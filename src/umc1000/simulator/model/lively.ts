// Alarms that come and go by themselves.
import { Random } from "../../../simulator/random.ts";
import type { NewAlarm } from "./alarms.ts";
import { types } from "./hardware.ts";
import type { System } from "./system.ts";

export function bringToLife(system: System): void {
  const random = new Random("life", system.seed);
  const step = (): void => {
    happen(system, random);
    system.clock.after(random.between(4000, 12_000), step);
  };
  system.crossThreshold();
  system.autonomousEvent();
  system.clock.after(3000, step);
}

function happen(system: System, random: Random): void {
  if (random.chance(0.05)) system.crossThreshold();
  if (random.chance(0.05)) system.autonomousEvent();
  const { terminal, shelf, slot, type } = random.pick(system.plugins);
  if (random.chance(0.15)) return void system.passingEvent({ location: { terminal } });
  const card = { terminal, shelf, slot };
  const choices: NewAlarm[] = [{ location: { terminal }, number: random.pick([40, 41, 44]) }];
  if (type === types.ADSL) choices.push({ location: { ...card, circuit: random.between(1, 6) }, number: 291 });
  else if (type === types.T1 || type === types.FIBRE) choices.push({ location: card, number: random.pick([21, 24]) });
  else choices.push({ location: card, number: 12 });
  const alarm = system.raiseAlarm(random.pick(choices));
  system.clock.after(random.between(15_000, 60_000), () => system.clearAlarm(alarm));
}
