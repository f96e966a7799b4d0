import { createRequire } from "node:module";
import { buildModule } from "./build-module.ts";
import { builtInEdition, fullerEdition, type Edition } from "./editions.ts";
import { MibFiles } from "./files.ts";
import { Flaws, type Warning } from "./flaw.ts";
import type { Module } from "./model.ts";
import type { ModuleText } from "./parse-modules.ts";
import { Resolver } from "./resolver.ts";
import { moduleKey, Scope } from "./scope.ts";

export interface Mibs {
  /** RFC1213-MIB, IF-MIB, and each listed module that has a scalar, a table or a notification. */
  modules: Module[];
  warnings: Warning[];
  /** The modules, empty ones too, of a device that lists these paths, which must be among those loaded. */
  modulesOf(paths: readonly string[]): Module[];
}

const onEveryDevice = ["RFC1213-MIB", "IF-MIB"];
const forImports = ["SNMPv2-SMI", "SNMPv2-TC", "RFC1155-SMI", "SNMPv2-MIB", "IANAifType-MIB"];

let builtIn: ModuleText[] | undefined;

/** Loads the files and folders of all devices together. Whatever can load does, and the rest is in `warnings`. */
export function loadMibs(paths: readonly string[]): Mibs {
  const flaws = new Flaws();
  const files = new MibFiles(flaws);
  const standard = (builtIn ??= [...onEveryDevice, ...forImports].flatMap((name) =>
    files.modulesAt(createRequire(import.meta.url).resolve(`net-snmp/lib/mibs/${name}.mib`)),
  ));
  const textsByPath = new Map([...new Set(paths)].map((path) => [path, files.modulesAt(path)]));
  const textsOf = (some: readonly string[]): ModuleText[] => [
    ...standard.slice(0, onEveryDevice.length),
    ...some.flatMap((path) => textsByPath.get(path) ?? []),
  ];
  const keyOf = ({ name }: ModuleText): string => moduleKey(name.text);
  const resolver = new Resolver(new Scope(standard, [...new Set([...textsByPath.values()].flat())]));

  const served = [...new Set(textsOf(paths))].map((text) => {
    const ours = standard.find((module) => keyOf(module) === keyOf(text));
    return ours ? builtInEdition(ours, text, flaws) : text;
  });
  const editions = new Map<string, Edition>();
  for (const text of new Set(served)) {
    const edition = { module: buildModule(text, resolver, flaws), place: text.name };
    const earlier = editions.get(keyOf(text));
    editions.set(keyOf(text), earlier ? fullerEdition(earlier, edition, flaws) : edition);
  }

  const modulesOf = (some: readonly string[]): Module[] =>
    [...new Set(textsOf(some).map(keyOf))].flatMap((key) => editions.get(key)?.module ?? []);
  const modules = modulesOf(paths).filter(
    ({ scalars, tables, notifications }) => scalars.length + tables.length + notifications.length > 0,
  );
  return { modules, warnings: flaws.warnings, modulesOf };
}
