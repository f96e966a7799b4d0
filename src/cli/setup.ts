import type { GraphQLSchema } from "graphql";
import { loadCertificate, type Certificate } from "../config/certificate.ts";
import type { Config } from "../config/config.ts";
import { SHARED_AGENT_RISK, sharedAgents } from "../config/shared-agents.ts";
import { asSubgraph } from "../graphql/federation/subgraph.ts";
import { prepareWebhooks, type PreparedWebhook } from "../webhooks/prepare.ts";
import { loadFiles, type Files } from "./families.ts";

/** A configuration, with all that its files hold. A gateway can take it without a further mistake coming to light. */
export interface Setup {
  config: Config;
  files: Files;
  schema: GraphQLSchema;
  certificate?: Certificate;
  webhooks: PreparedWebhook[];
}

export interface Warning {
  msg: string;
  devices?: string[];
}

/** For a start, a reload and `check` alike. It changes nothing and opens no socket. */
export function prepareSetup(config: Config, earlier?: Setup): Setup {
  const certificate = config.listen.tls && loadCertificate(config.listen.tls);
  const files = loadFiles(config.devices, earlier?.files);
  const schema = config.federation ? asSubgraph(files.schema()) : files.schema();
  return { config, files, schema, certificate, webhooks: prepareWebhooks(config, schema) };
}

/** What is doubtful, though it stops no start. */
export function warningsOf({ config, files, certificate }: Setup, now: number): Warning[] {
  const shared = sharedAgents(config.devices).map((devices) => ({
    devices,
    msg: `These devices ${SHARED_AGENT_RISK}`,
  }));
  const expired = certificate && certificate.expiresAt <= now ? [`${config.listen.tls?.certFile}: has expired`] : [];
  return [...shared, ...[...files.warnings, ...expired].map((msg) => ({ msg }))];
}
