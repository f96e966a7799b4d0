import { InvalidArgumentError } from "commander";
import type { Config } from "../config/config.ts";
import type { DeviceConfig } from "../config/device.ts";
import { SetupError } from "../errors.ts";

/** A parser for a flag whose value is a whole number. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export const portNumber = wholeNumber(0, 65535);

export function deviceNamed({ devices }: Config, name: string): DeviceConfig {
  const device = devices.find((one) => one.name === name);
  if (device) return device;
  const names = devices.slice(0, 20).map((one) => one.name);
  throw new SetupError(
    `No device is named "${name}". The file has ${names.join(", ")}${devices[20] ? " and more" : ""}`,
  );
}

export function hostAndPort(text: string): { host: string; port: number } {
  const [, name, bracketed, port = ""] = /^(?:([\w.-]+)|\[([\da-f:.]+)\]):(\d+)$/i.exec(text) ?? [];
  const host = name ?? bracketed;
  if (host && Number(port) >= 1 && Number(port) <= 65535) return { host, port: Number(port) };
  throw new InvalidArgumentError("It must be a host and a port, such as 127.0.0.1:1162 or [::1]:1162.");
}
