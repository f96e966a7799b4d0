/** Where an agent is, and how to be let in. */
export interface AgentAddress {
  host: string;
  port: number;
  version: "1" | "2c";
  community: string;
  writeCommunity?: string;
  /** Further addresses from which this agent's datagrams are believed. */
  otherAddresses: readonly string[];
  timeoutMs: number;
  /** For reads only. */
  retries: number;
}
