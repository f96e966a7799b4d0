import { GatewayError, orError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { decode, type Codec } from "../protocol/codec.ts";

/** Decodes octets that were kept raw. An error names the device. */
export function decoded<T>(system: DeviceView, codec: Codec<T>, bytes: Buffer): T {
  const value = orError(() => decode(codec, bytes));
  if (value instanceof GatewayError) throw system.error(value.code, value.message);
  return value;
}
