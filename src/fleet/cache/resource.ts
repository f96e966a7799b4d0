import type { GatewayError } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import type { Oid } from "../../snmp/oid.ts";

/** A kind of thing that can be read from a device, and what keeps a copy of it right. Values must survive JSON. */
export interface CachedResource<K, V> {
  /** Tells this key's copy from every other on the device. */
  id(key: K): string;
  /** A small number that tells this key from the others of its topic. It finds a copy sooner than the id does. */
  position?(key: K): number | undefined;
  /** What a change names in order to drop this key's copy. */
  topic(key: K): string;
  /**
   * The sequence numbers that prove a copy current, the resource's own first. With none, a copy lasts until the agent
   * restarts. Undefined, it only ages, as it does on an agent that lacks the first number.
   */
  provedBy?(key: K): readonly Oid[] | undefined;
  /** Whether a proof can keep this value. One that cannot only ages. */
  lasts?(value: V): boolean;
  /**
   * For a read of several requests, which a restart or a change would tear. `exact`: read again if any number has moved.
   * `rowwise`: each row stands alone, so let the resource's own number move, and see the change next time.
   */
  recheck?: "exact" | "rowwise";
  /** The ids of the copies that belong to a list's rows, where rows come and go. Each is dropped with its row. */
  partsOf?(value: V): string[];
  /** The most keys to read in one turn on the device. */
  batch: number;
  /** A credential is never kept, and never shared. */
  secret?: boolean;
  /** It uses the copies that there are, and leaves none. */
  transient?: boolean;

  read(agent: Agent, keys: readonly K[]): Promise<(V | GatewayError)[]>;
  /** Brings a value up to date after only its own number has moved, or answers undefined to have it read again. */
  catchUp?(agent: Agent, key: K, value: V, numbers: { from: number; to: number }): Promise<V | undefined>;
}
