import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulatorLayoutPath } from "../../../../src/umc1000/simulator/records.ts";
import { scratchFolder } from "../../../support/clean-up.ts";
import { startRig } from "../../../support/rig.ts";

export const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;

/** `place` is such as 2-1-4. */
export function onCard(place, fields) {
  const [terminal, shelf, slot] = place.split("-");
  return elm(`plugin(terminal: ${terminal}, shelf: ${shelf}, slot: ${slot}) { ${fields} }`);
}

export function layoutFile(text) {
  const file = join(scratchFolder(), "layout.yml");
  writeFileSync(file, text);
  return file;
}

/** A rig whose system has the simulator's layout, unless `device` says otherwise. */
export async function startMeasuring({ device = {}, ...system } = {}, settings = {}) {
  const systems = { elm: { ...system, device: { layout: simulatorLayoutPath, ...device } } };
  const rig = await startRig({ systems, ...settings });
  return {
    ...rig,
    card: async (place, fields, options = undefined) => (await rig.data(onCard(place, fields), options)).system.plugin,
    /** The arguments of one command's transactions since the last call. */
    sent: (id) =>
      rig.simulator.transactions
        .splice(0)
        .filter(({ command }) => command.id === id)
        .map(({ argument }) => argument),
  };
}
