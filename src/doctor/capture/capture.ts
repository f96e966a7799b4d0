import type { Config } from "../../config/config.ts";
import type { DeviceConfig } from "../../config/device.ts";
import { GatewayError, SetupError } from "../../errors.ts";
import type { Recording } from "../../simulator/replay/recording.ts";
import { watchForRestart, withReader, type DeviceReader } from "../device-reader.ts";
import type { CapturePlan } from "../family-doctor.ts";
import { takingTurns, type Options } from "../locks.ts";
import { Recorder } from "./recorder.ts";

export interface Capture extends Recording {
  /** What it lacks or has altered. These are among its remarks too. */
  gaps: string[];
}

export async function captureDevice(config: Config, device: DeviceConfig, options: Options): Promise<Capture> {
  const plans = [...options.doctors.values()].map((doctor) => doctor.planCapture(device));
  const progress = (step: string): void => options.progress(`${device.name}: ${step}`);
  try {
    return await takingTurns(config, options, (services, redis) => {
      const trouble = redis?.find(({ check, status }) => check === "redis" && status === "problem");
      if (trouble) progress(trouble.message);
      return withReader(device, services, (reader) => record(reader, plans, progress));
    });
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
    throw new SetupError(`${device.name}: ${error.message}. Nothing was saved. \`umc-gateway doctor\` may tell why`);
  }
}

async function record(reader: DeviceReader, plans: CapturePlan[], progress: (step: string) => void): Promise<Capture> {
  const { kind, version, timeZone, name } = reader.config;
  const startedAt = new Date(reader.clock.now()).toISOString();
  const recorder = new Recorder(
    reader,
    plans.flatMap(({ credentials }) => [...credentials]),
  );
  const restarted = await watchForRestart(reader);
  if (!restarted) recorder.gaps.add("The agent has no sysUpTime, so a restart would not have been noticed");
  for (const plan of plans) await plan.record(recorder, progress);
  if (await restarted?.()) throw new SetupError(`${name}: The agent restarted meanwhile. Nothing was saved. Run again`);
  for (const plan of plans) await plan.noteChanges?.(recorder);

  const gaps = [...recorder.gaps];
  const remarks = [`Taken ${startedAt}, with kind: ${kind}, version: ${version}, timeZone: ${timeZone}`, ...gaps];
  return { remarks, gaps, blocks: [...recorder.blocks.values()] };
}
