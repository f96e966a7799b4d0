import type { ReactNode } from "react";
import { Link } from "wouter";
import { Reachability } from "../network/equipment.tsx";
import { useNetwork, useNetworkSource } from "../network/use-network.ts";
import { addressOf } from "../widgets/addresses.ts";
import { Retrying } from "../widgets/states.tsx";
import { Table } from "../widgets/table.tsx";
import { View } from "../widgets/view.tsx";

export function Devices(): ReactNode {
  const { devices, failure } = useNetwork();
  const others = [...devices.values()].filter(({ isSystem }) => !isSystem);
  const source = useNetworkSource(others);
  return (
    <View title="Other devices" source={source}>
      {failure && !source.answer && <Retrying failure={failure} />}
      <Table
        label="Devices"
        rows={others.sort((a, b) => Number(b.reachable === false) - Number(a.reachable === false))}
        keyOf={({ name }) => name}
        empty={
          <>
            Every device here is a UMC1000. Any other is added with <code>kind: snmp</code>.
          </>
        }
        columns={[
          { title: "Device", cell: ({ name }) => <Link href={addressOf.device(name)}>{name}</Link> },
          { title: "Agent", kind: "wide", cell: (device) => <Reachability device={device} /> },
        ]}
      />
    </View>
  );
}
