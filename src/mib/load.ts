import { createRequire } from "node:module";
import { SetupError } from "../errors.ts";
import { buildModule } from "./build-module.ts";
import { builtInEdition, fullerEdition, sizeOf, type Edition } from "./editions.ts";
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
/** Each use of a type repeats its labels in the schema, so a small file could otherwise exhaust the memory. */
const MOST_IN_A_FILE = 200_000;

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
  const sizes = new Map<string, number>();
  for (const text of new Set(served)) {
    const edition = { module: buildModule(text, resolver, flaws), place: text.name };
    const { file } = text.name;
    const size = (sizes.get(file) ?? 0) + sizeOf(edition.module);
    if (size > MOST_IN_A_FILE) throw new SetupError(`${file}: has over ${MOST_IN_A_FILE} objects and labels`);
    sizes.set(file, size);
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
