import type { Branch } from "../../../simulator/object-tree.ts";
import type { System } from "../model/system.ts";
import { diagnosticBranches } from "./diagnostics.ts";
import { inventoryBranches } from "./inventory.ts";
import { keyedBranches } from "./keyed-tables.ts";
import { mib2Branches } from "./mib-2.ts";
import { provisioningBranches } from "./provisioning.ts";
import { sequenceBranches } from "./sequences.ts";
import { settingBranches } from "./settings.ts";
import { systemBranches } from "./system.ts";
import { terminalInfoBranches } from "./terminals.ts";

export interface AgentParts {
  name?: string;
  onDangerousRead: () => void;
  setCommunity: (community: string) => void;
}

/** Everything that the agent serves but the command table. */
export function agentBranches(system: System, { name, onDangerousRead, setCommunity }: AgentParts): Branch[] {
  return [
    ...mib2Branches(system, name),
    ...systemBranches(system),
    ...inventoryBranches(system),
    ...terminalInfoBranches(system),
    ...sequenceBranches(system, onDangerousRead),
    ...settingBranches(system, setCommunity),
    ...provisioningBranches(system),
    ...keyedBranches(system),
    ...diagnosticBranches(system),
  ];
}
