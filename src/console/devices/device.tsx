import type { ReactNode } from "react";
import { Link } from "wouter";
import { IdentityDocument, MibTablesDocument } from "../api/operations.generated.ts";
import { useQuery } from "../api/use-query.ts";
import { Reachability, touchesEquipment } from "../network/equipment.tsx";
import { useDeviceState } from "../network/use-network.ts";
import { addressOf } from "../widgets/addresses.ts";
import { duration } from "../widgets/format.ts";
import { Loaded } from "../widgets/states.tsx";
import { Facts, Section, View } from "../widgets/view.tsx";
import { Interfaces } from "./interfaces.tsx";

export function Device({ name }: { name: string }): ReactNode {
  const device = useDeviceState(name);
  const state = useQuery(
    IdentityDocument,
    { name },
    { everyMs: 60_000, refreshOn: (event) => touchesEquipment(event, name) },
  );
  return (
    <View
      title={name}
      trail={[["Other devices", "/devices"]]}
      beside={device && <Reachability device={device} />}
      source={state}
    >
      <Loaded state={state} pick={(data) => data.device} absent="There is no device of this name.">
        {({ description, agentName, location, contact, uptimeSeconds }) => (
          <div className="panel">
            <Facts
              facts={{
                Description: description,
                "Its own name": agentName,
                Location: location,
                Contact: contact,
                "Up for": uptimeSeconds == null ? null : duration(uptimeSeconds),
              }}
            />
          </div>
        )}
      </Loaded>
      {device && <Interfaces name={name} />}
      {device && <Tables name={name} />}
    </View>
  );
}

function Tables({ name }: { name: string }): ReactNode {
  const state = useQuery(MibTablesDocument, { name });
  return (
    <Section title="Tables of its MIBs" source={state}>
      <Loaded state={state} pick={(data) => data.device?.mibTables}>
        {(tables) =>
          [...Map.groupBy(tables, ({ module }) => module)].map(([module, own]) => (
            <div key={module} className="panel">
              <h3>{module}</h3>
              <div className="buttons">
                {own.map(({ moduleField, field }) => (
                  <Link key={field} className="button" href={addressOf.table(name, moduleField, field)}>
                    {field}
                  </Link>
                ))}
              </div>
            </div>
          ))
        }
      </Loaded>
    </Section>
  );
}
