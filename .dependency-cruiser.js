/** What each folder of the core may import, besides itself. Each is listed before all that it imports. */
const core = {
  webhooks: ["server", "graphql", "events", "fleet", "config", "store"],
  server: ["graphql", "history", "events", "changes", "fleet", "config"],
  graphql: ["history", "events", "changes", "fleet", "config", "store"],
  doctor: ["history", "simulator", "fleet", "config", "store", "snmp"],
  history: ["events", "fleet", "config", "store"],
  events: ["changes", "fleet", "store", "snmp"],
  changes: ["fleet", "config", "store", "snmp"],
  fleet: ["config", "store", "snmp"],
  simulator: ["snmp"],
  config: ["snmp"],
  store: [],
  snmp: [],
};

/** The same for the folders within each family. */
const families = {
  umc1000: {
    schema: ["rollouts", "history", "events", "changes", "reads", "protocol"],
    rollouts: ["changes", "reads", "protocol"],
    history: ["events", "reads", "protocol"],
    doctor: ["events", "reads", "config", "protocol"],
    events: ["reads", "protocol"],
    changes: ["reads", "protocol"],
    reads: ["protocol"],
    simulator: ["protocol"],
    config: ["protocol"],
    protocol: [],
  },
  mib: {
    schema: ["changes", "reads", "protocol", "language"],
    doctor: ["catalog", "protocol", "language"],
    events: ["catalog", "protocol"],
    changes: ["reads", "protocol"],
    reads: ["protocol", "language"],
    simulator: ["protocol", "language"],
    catalog: ["language"],
    protocol: ["language"],
    language: [],
  },
};

/** And for the console's, of which all but the last three are views. */
const shared = ["network", "widgets", "api"];
const consoleFolders = {
  frame: ["overview", "system", "shelf", "card", "lines", "devices", "changes", "alarms", ...shared],
  overview: ["alarms", ...shared],
  system: shared,
  shelf: ["alarms", ...shared],
  card: ["changes", "alarms", ...shared],
  lines: shared,
  devices: shared,
  changes: shared,
  alarms: shared,
  network: ["widgets", "api"],
  widgets: ["api"],
  api: [],
};

const anyOf = (names) => `(${names.join("|")})`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** Each folder below `root` imports only the ones that it lists, and one that is not listed imports none. */
function oneWay(root, folders, unlisted = []) {
  const folder = `^${root}/[^/]+/`;
  return [
    ...Object.entries(folders).map(([name, allowed]) =>
      forbid(
        `${root}/${name}-imports-one-way`,
        { path: `^${root}/${name}/` },
        { path: folder, pathNot: `^${root}/${anyOf([name, ...allowed])}/` },
      ),
    ),
    forbid(
      `list-each-folder-of-${root}`,
      { path: `^${root}/([^/]+)/`, pathNot: `^${root}/${anyOf([...Object.keys(folders), ...unlisted])}/` },
      { path: folder, pathNot: `^${root}/$1/` },
    ),
  ];
}

const familyNames = Object.keys(families);
const inCore = `^src/${anyOf(Object.keys(core))}/`;

export default {
  forbidden: [
    forbid("no-cycles", {}, { circular: true }),
    ...oneWay("src", core, ["cli", "console", ...familyNames]),
    ...oneWay("src/console", consoleFolders),
    forbid("the-console-uses-only-the-api", { path: "^src/console/" }, { path: "^src/", pathNot: "^src/console/" }),
    forbid("the-console-is-only-served", { pathNot: "^src/console/" }, { path: "^src/console/" }),
    ...Object.entries(families).flatMap(([family, folders]) => [
      ...oneWay(`src/${family}`, folders),
      forbid(`only-cli-imports-${family}`, { pathNot: `^src/(cli|${family})/` }, { path: `^src/${family}/` }),
      forbid(`${family}-knows-no-server`, { path: `^src/${family}/` }, { path: "^src/(cli|server)/" }),
    ]),
    forbid("the-core-is-handed-its-part-of-a-family", { path: inCore }, { path: "^src/family.ts$" }),
    forbid("top-files-stand-alone", { path: "^src/[^/]+$", pathNot: "^src/family.ts$" }, { path: "^src/[^/]+/" }),
    forbid("net-snmp-is-wrapped-once", { pathNot: "^src/(snmp|mib)/" }, { path: "node_modules/(@types/)?net-snmp" }),
    forbid(
      "no-dev-dependencies",
      // The console's libraries are built into its script.
      { path: "^src/", pathNot: "^src/console/" },
      { dependencyTypes: ["npm-dev", "npm-no-pkg"], pathNot: "node_modules/@types/" },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // Imports of types count like any other.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
