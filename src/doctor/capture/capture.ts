import type { Config } from "../../config/config.ts";
import type { DeviceConfig } from "../../config/device.ts";
import { GatewayError, SetupError } from "../../errors.ts";
import { Catalog, type DeviceMibs } from "../../mib/catalog/catalog.ts";
import type { Recording } from "../../simulator/replay/recording.ts";
import { alarmSequence, sequences } from "../../umc1000/protocol/objects/sequences.ts";
import { readObjects } from "../../snmp/objects.ts";
import { takingTurns, type Options } from "../locks.ts";
import { visiting, watchForRestart, type Visit } from "../device-reader.ts";
import { recordMibObjects } from "../../mib/doctor/capture.ts";
import { Recorder } from "./recorder.ts";
import { recordLookups } from "../../umc1000/doctor/capture/lookups.ts";
import { recorded, recordTables } from "../../umc1000/doctor/capture/tables.ts";

export interface Capture extends Recording {
  /** What it lacks or has altered. These are among its remarks too. */
  gaps: string[];
}

export async function captureDevice(config: Config, device: DeviceConfig, options: Options): Promise<Capture> {
  const mibs = new Catalog([device]).of(device.name);
  const progress = (step: string): void => options.progress(`${device.name}: ${step}`);
  try {
    return await takingTurns(config, options, (around, redis) => {
      const trouble = redis?.find(({ check, status }) => check === "redis" && status === "problem");
      if (trouble) progress(trouble.message);
      return visiting(device, around, (visit) => record(visit, mibs, progress));
    });
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    throw new SetupError(`${device.name}: ${error.message}. Nothing was saved. \`umc-gateway doctor\` may tell why`);
  }
}

async function record(visit: Visit, mibs: DeviceMibs, progress: (step: string) => void): Promise<Capture> {
  const { kind, version, timeZone, name } = visit.config;
  const startedAt = new Date(visit.clock.now()).toISOString();
  const recorder = new Recorder(visit, mibs.credentials);
  const restarted = await watchForRestart(visit);
  if (!restarted) recorder.gaps.add("The agent has no sysUpTime, so a restart would not have been noticed");
  if (kind === "umc1000") {
    await recordTables(recorder, progress);
    await recordLookups(recorder, progress);
  }
  await recordMibObjects(recorder, mibs, progress);
  if (await restarted?.()) throw new SetupError(`${name}: The agent restarted meanwhile. Nothing was saved. Run again`);
  await noteChanges(recorder);

  const gaps = [...recorder.gaps];
  const remarks = [`Taken ${startedAt}, with kind: ${kind}, version: ${version}, timeZone: ${timeZone}`, ...gaps];
  return { remarks, gaps, blocks: [...recorder.blocks.values()] };
}

/** A busy system is never still, so a change is told of and does not stop the capture. */
async function noteChanges(recorder: Recorder): Promise<void> {
  const before = Object.entries({ ...sequences, alarms: alarmSequence }).flatMap(([name, object]) =>
    recorded(recorder, object).map((instance) => ({ ...instance, name, object })),
  );
  const now = await readObjects(recorder.visit.agent.link, before);
  const moved = new Set(before.filter(({ value }, at) => value !== now[at]).map(({ name }) => name));
  if (moved.size > 0)
    recorder.gaps.add(`These changed meanwhile, and may not agree with the rest: ${[...moved].join(", ")}`);
}
