// What every SNMP agent says of itself.
import { hasCode } from "../errors.ts";
import type { MaybePromise } from "../maybe-promise.ts";
import { sysContact, sysDescr, sysLocation, sysName, sysUpTime } from "../snmp/system-group.ts";
import type { UptimeSample } from "../snmp/uptime.ts";
import { displayString, integer, type MibObject, type Syntax } from "../umc1000/protocol/object.ts";
import type { DeviceView } from "./device-view.ts";
import { peekObject, readObject } from "./objects.ts";
import { readUnkept } from "./uncached.ts";

function scalar<T>(name: string, instance: string, syntax: Syntax<T>): MibObject<T> {
  return { ...syntax, name, oid: instance.replace(/\.0$/, "") };
}

const uptime = scalar("sysUpTime", sysUpTime, integer);
const texts = {
  description: scalar("sysDescr", sysDescr, displayString(120)),
  agentName: scalar("sysName", sysName, displayString(32)),
  location: scalar("sysLocation", sysLocation, displayString(32)),
  contact: scalar("sysContact", sysContact, displayString(32)),
};

export function identityText(view: DeviceView, which: keyof typeof texts): MaybePromise<string | null> {
  return readObject(view, { object: texts[which] });
}

export async function uptimeSeconds(view: DeviceView): Promise<number | null> {
  const ticks = await readObject(view, { object: uptime });
  return ticks === null ? null : Math.floor(ticks / 100);
}

export async function uptimeSample(view: DeviceView): Promise<UptimeSample | null> {
  const { clock } = view.inquiry.fleet.around;
  const askedAt = clock.now();
  const ticks = await readUnkept(view, { object: uptime });
  return ticks === null ? null : { ticks, askedAt, answeredAt: clock.now() };
}

/** An agent that answers with an error has still answered. */
export async function isReachable(view: DeviceView): Promise<boolean> {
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
