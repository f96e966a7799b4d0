/** A long AES key is made in Blumenthal's way or in Reeder's, which is Cisco's. */
export const privProtocols = ["des", "aes", "aes192b", "aes192r", "aes256b", "aes256r"] as const;
export type PrivProtocol = (typeof privProtocols)[number];

/** An SNMPv3 user. Its keys set the security level: none, `authKey` alone, or both. */
export interface UsmUser {
  user: string;
  /** SHA-1 unless given. */
  authProtocol?: "md5" | "sha" | "sha224" | "sha256" | "sha384" | "sha512";
  authKey?: string;
  /** AES-128 unless given. */
  privProtocol?: PrivProtocol;
  privKey?: string;
  context?: string;
}

/** Where an agent is, and how to be let in. */
export interface AgentAddress {
  host: string;
  port: number;
  version: "1" | "2c" | "3";
  /** Not used in version 3. */
  community: string;
  writeCommunity?: string;
  v3?: UsmUser;
  /** Further addresses from which this agent's datagrams are believed. */
  otherAddresses: readonly string[];
  timeoutMs: number;
  /** For reads only. */
  retries: number;
}
