// The manual's own code, with the real libraries.
import { symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { GraphQL17Alpha9Handler } from "@apollo/client/incremental";
import { isScalarType, isSpecifiedScalarType } from "graphql";
import { schema } from "../changes/mutations.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { blocksOf } from "../support/manual.ts";
import { startRig } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { startWithSlowOak } from "./parts.ts";

const PAGE = "docs/front-end/clients.md";
const auth = { tokens: [{ name: "page", token: "t", role: "admin" }] };
const FLEET = gql`
  {
    systems {
      nodes {
        id
        name
        ... @defer {
          terminals {
            id
            name
          }
        }
      }
    }
  }
`;
const NAME = gql`
  {
    system(name: "elm") {
      id
      name
    }
  }
`;
const loaded = (data) => data?.systems?.nodes.map(({ terminals }) => Boolean(terminals?.length)).join();

async function connect(library, { url }) {
  const folder = scratchFolder();
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  writeFileSync(
    join(folder, "client.mjs"),
    blocksOf(PAGE, "js").find((block) => block.includes(library)),
  );
  return (await import(join(folder, "client.mjs"))).connect(url, "t");
}

/** The method of each request from now on, and whether it held a document. */
function watchRequests() {
  const requests = [];
  const original = globalThis.fetch;
  globalThis.fetch = (url, init) => {
    requests.push(`${init.method} ${/query=|"query"/.test(`${url}${init.body}`) ? "text" : "hash"}`);
    return original(url, init);
  };
  afterTest(() => (globalThis.fetch = original));
  return requests;
}

describe.each([
  {
    library: "@apollo/client",
    ask: (client, query) => client.query({ query, fetchPolicy: "network-only" }),
    watch: (client, query) => client.watchQuery({ query }),
    sendsText: "POST text",
  },
  {
    library: "@urql/core",
    ask: (client, query) => client.query(query, {}),
    watch: (client, query) => client.query(query, {}),
    sendsText: "GET text",
  },
])("$library", ({ library, ask, watch, sendsText }) => {
  test("sends a query's text only once", async () => {
    const client = await connect(library, await startRig({ auth }));
    const requests = watchRequests();
    const answers = [await ask(client, NAME), await ask(client, NAME)];
    expect(answers.map(({ data }) => data.system.name)).toEqual(["elm", "elm"]);
    expect(requests).toEqual(["GET hash", sendsText, "GET hash"]);
  });

  test("shows a quick system before a slow one, and then the slow one's error beside its data", async () => {
    const rig = await startWithSlowOak({ auth });
    rig.oak.system.setReachable(2, false);
    const query = gql`
      {
        systems {
          nodes {
            id
            name
            ... @defer {
              terminals {
                id
                name
              }
              alarms {
                totalCount
              }
            }
          }
        }
      }
    `;
    let latest;
    const subscription = watch(await connect(library, rig), query).subscribe((result) => (latest = result));
    afterTest(() => subscription.unsubscribe());
    await until(() => loaded(latest?.data) === "true,false");
    expect(latest.error).toBeUndefined();
    await rig.release();
    await until(() => loaded(latest.data) === "true,true");
    expect(latest.error.message).toMatch(/terminal/i);
  });
});

test("Apollo Client's handler of the other format gets a whole answer", async () => {
  const link = new HttpLink({ uri: (await startRig()).url });
  const client = new ApolloClient({
    link,
    cache: new InMemoryCache(),
    incrementalHandler: new GraphQL17Alpha9Handler(),
  });
  expect(loaded((await client.query({ query: FLEET })).data)).toBe("true");
});

test("with the page's typePolicies, two queries for one object with no id both stay in Apollo's cache", async () => {
  const rig = await startRig({ auth });
  const link = new HttpLink({ uri: rig.url, headers: { authorization: "Bearer t" } });
  const [bare, documented] = [
    new ApolloClient({ link, cache: new InMemoryCache() }),
    await connect("@apollo/client", rig),
  ];
  const device = (fields) => `device(name: "elm") { id ${fields} }`;
  const system = (fields) => `system(name: "elm") { id ${fields} }`;
  const leavesOf = (type) =>
    Object.values(schema.getType(type).getFields()).filter((field) => /^(String|Int|Boolean|Role)!?$/.test(field.type));
  const places = [
    ["Caller", (field) => `viewer { ${field} }`],
    ["IfMib", (field) => device(`ifMib { ${field} }`)],
    ["Rfc1213Mib", (field) => device(`rfc1213Mib { ${field} }`)],
    ["SystemSettings", (field) => system(`settings { ${field} }`)],
    ["SnmpSettings", (field) => system(`snmpSettings { ${field} }`)],
  ];
  for (const [type, around] of places) {
    const [first, second] = [leavesOf(type)[0].name, "__typename"].map((field) => gql(`{ ${around(field)} }`));
    const keeps = async (client) => {
      for (const query of [first, second]) await client.query({ query, fetchPolicy: "network-only" });
      return client.readQuery({ query: first }) !== null;
    };
    expect([type, await keeps(bare), await keeps(documented)]).toEqual([type, false, true]);
  }
});

test("the page maps every scalar", () => {
  const scalars = Object.values(schema.getTypeMap()).filter(
    (type) => isScalarType(type) && !isSpecifiedScalarType(type),
  );
  expect(Object.keys(JSON.parse(blocksOf(PAGE, "json")[0]).scalars).sort()).toEqual(scalars.map(String).sort());
});
