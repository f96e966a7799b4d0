// What every SNMP agent says of itself.
import { hasCode } from "../errors.ts";
import { andThen, type MaybePromise } from "../maybe-promise.ts";
import type { SnmpObject } from "../snmp/objects.ts";
import type { Oid } from "../snmp/oid.ts";
import { sysContact, sysDescr, sysLocation, sysName, sysUpTime } from "../snmp/system-group.ts";
import type { UptimeSample } from "../snmp/uptime.ts";
import { numberOf, octetsOf, textOf, type Value } from "../snmp/value.ts";
import type { DeviceView } from "./device-view.ts";
import { peekObject, readObject } from "./objects.ts";
import { readUncached } from "./uncached.ts";

function scalar<T>(name: string, instance: Oid, bytes: number, decode: (value: Value) => T): SnmpObject<T> {
  return { name, oid: instance.replace(/\.0$/, ""), bytes, decode };
}

const asText = (value: Value): string => textOf(octetsOf(value));
const uptime = scalar("sysUpTime", sysUpTime, 3, numberOf);
const texts = {
  description: scalar("sysDescr", sysDescr, 120, asText),
  agentName: scalar("sysName", sysName, 32, asText),
  location: scalar("sysLocation", sysLocation, 32, asText),
  contact: scalar("sysContact", sysContact, 32, asText),
};

export function identityText(view: DeviceView, which: keyof typeof texts): MaybePromise<string | null> {
  return readObject(view, { object: texts[which] });
}

export async function uptimeSeconds(view: DeviceView): Promise<number | null> {
  const ticks = await readObject(view, { object: uptime });
  return ticks === null ? null : Math.floor(ticks / 100);
}

export async function uptimeSample(view: DeviceView): Promise<UptimeSample | null> {
  const { clock } = view;
  const askedAt = clock.now();
  const ticks = await readUncached(view, { object: uptime });
  return ticks === null ? null : { ticks, askedAt, answeredAt: clock.now() };
}

export async function isReachable(view: DeviceView): Promise<boolean> {
  return andThen(view.knownToAnswer(), (known) => known ?? answers(view));
}

/** An agent that answers with an error has still answered. */
async function answers(view: DeviceView): Promise<boolean> {
  try {
    await readObject(view, { object: uptime });
    // Under stale-if-error the read succeeds from an old copy, which is no sign of life.
    return !view.stale || peekObject(view, { object: uptime }) !== undefined;
  } catch (error) {
    if (hasCode(error, "DEVICE_ERROR", "BAD_DEVICE_DATA")) return true;
    if (hasCode(error, "DEVICE_UNREACHABLE")) return false;
    throw error;
  }
}
