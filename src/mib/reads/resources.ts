// How objects that a MIB describes are read. No sequence number proves them, so their copies only age.
import { badAnswer, orError, type GatewayError } from "../../errors.ts";
import type { CachedResource } from "../../fleet/cache/resource.ts";
import type { Named, Table } from "../language/model.ts";
import { valueOf, type Cell } from "../protocol/cell.ts";
import { countRows, readInstances, readPage, type Instance, type PageRequest } from "../protocol/read.ts";
import { readRows, type RowRequest } from "../protocol/read-rows.ts";
import type { Row } from "../protocol/row.ts";
import { checksumOf } from "./definition.ts";

export const MIB_TOPIC = "mib";

export interface Columns extends Pick<PageRequest, "columns" | "credentials"> {
  table: Table;
}

/** A list, because the cache weighs a copy by its length. */
type KeptPage = [hasNextPage: boolean, ...rows: Row[]];

export interface Resources {
  instance: CachedResource<Instance, Cell>;
  page: CachedResource<Columns & PageRequest, KeptPage>;
  count: CachedResource<Columns & { bulk: boolean }, number>;
  row: CachedResource<RowRequest, Row | null>;
}

const nameOf = ({ module, name }: Named): string => `${module}::${name}`;

function idOf(kind: string, { table, columns }: Columns, ...more: unknown[]): string {
  return `${nameOf(table)}/${checksumOf(table)}/${kind}/${JSON.stringify([columns.map(({ name }) => name).sort(), ...more])}`;
}

/** Reads the keys in turn. What the agent refuses or garbles costs only its own key. */
async function each<K, V>(keys: readonly K[], read: (key: K) => Promise<V>): Promise<(V | GatewayError)[]> {
  const values: (V | GatewayError)[] = [];
  for (const key of keys) values.push(await read(key).catch(badAnswer));
  return values;
}

function resources(secret: boolean): Resources {
  const shared = { secret, topic: () => MIB_TOPIC };
  // A restart in the middle of a walk looks like the table's end.
  const walked = { ...shared, recheck: "exact", batch: 1 } as const;
  return {
    instance: {
      ...shared,
      id: ({ object, index = [0] }) => `${nameOf(object)}.${index.join(".")}/${checksumOf(object)}`,
      batch: 512,
      async read({ link }, instances) {
        return (await readInstances(link, instances)).map((cell) => orError(() => valueOf(cell)));
      },
    },
    page: {
      ...walked,
      id: (key) => idOf("page", key, key.first, key.after),
      read: ({ link, maxRows }, keys) =>
        each(keys, async (key): Promise<KeptPage> => {
          const { rows, hasNextPage } = await readPage(link, key.table, { ...key, maxRows });
          return [hasNextPage, ...rows];
        }),
    },
    count: {
      ...walked,
      id: (key) => idOf("count", key),
      read: ({ link, maxRows }, keys) => each(keys, (key) => countRows(link, key.table, { ...key, maxRows })),
    },
    row: {
      ...shared,
      id: (key) => idOf("row", key, key.spellings),
      batch: 128,
      read: ({ link }, keys) => readRows(link, keys),
    },
  };
}

export const openResources = resources(false);
export const secretResources = resources(true);
