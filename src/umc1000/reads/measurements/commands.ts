// How the answers of reading commands are fetched and kept.
import { GatewayError, hasCode } from "../../../errors.ts";
import type { CachedResource } from "../../../fleet/cache/resource.ts";
import { ping } from "../../../fleet/device-connection.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import type { Agent } from "../../../snmp/agent.ts";
import { commandOid, type Command } from "../../protocol/command.ts";
import { runCommand } from "../../protocol/transaction.ts";
import { refuseIfKnownUnreachable, requireReach, type Terminal } from "../terminals.ts";

/** A change waits for at most this many transactions. */
export const COMMANDS_A_TURN = 8;

type Keeping<K, V> = Pick<CachedResource<K, V>, "id" | "topic" | "provedBy" | "lasts">;

/** A resource whose every key is one transaction. A key's failure costs that key alone, unless the device is dead. */
export function commandResource<K, V>(
  keeping: Keeping<K, V>,
  run: (agent: Agent, key: K) => Promise<V>,
): CachedResource<K, V> {
  return {
    ...keeping,
    recheck: "exact",
    batch: COMMANDS_A_TURN,
    async read(agent, keys) {
      const values: (V | GatewayError)[] = [];
      for (const key of keys) values.push(await run(agent, key).catch((error: unknown) => ownFailure(agent, error)));
      return values;
    },
  };
}

async function ownFailure({ link }: Agent, error: unknown): Promise<GatewayError> {
  if (hasCode(error, "DEVICE_ERROR", "BAD_DEVICE_DATA", "NOT_SUPPORTED")) return error;
  if (!hasCode(error, "DEVICE_UNREACHABLE")) throw error;
  await ping(link);
  return new GatewayError("DEVICE_UNREACHABLE", "The agent is up, but the equipment did not answer in time");
}

/** A command with its argument. Making one checks the argument's ranges. */
export interface Ask {
  id: string;
  run(agent: Agent): Promise<string[]>;
}

export function askOf<A>(command: Command<"read", A, Buffer>, argument: A): Ask {
  return {
    id: commandOid(command, argument, 0),
    run: async (agent) => (await runCommand(agent, command, argument)).map((record) => record.toString("hex")),
  };
}

const answers = commandResource<Ask, string[]>({ id: ({ id }) => id, topic: () => "commands" }, (agent, ask) =>
  ask.run(agent),
);

/** The records in hex. Nothing proves them current, so they only age. */
export async function recordsFor(system: DeviceView, ask: Ask): Promise<string[]> {
  return system.read(answers, ask);
}

/** The agent only refuses a command for a terminal that it cannot reach. This says why. */
export async function withinReach<T>(place: Terminal, read: () => Promise<T>): Promise<T> {
  refuseIfKnownUnreachable(place, "its measurements");
  try {
    return await read();
  } catch (error) {
    if (hasCode(error, "DEVICE_ERROR", "DEVICE_UNREACHABLE", "BAD_DEVICE_DATA")) {
      await requireReach(place, "its measurements");
    }
    throw error;
  }
}

export function recordsAt(place: Terminal, ask: Ask): Promise<string[]> {
  return withinReach(place, () => recordsFor(place.system, ask));
}
