import { buildModule } from "./build-module.ts";
import { Flaws } from "./flaw.ts";
import type { Module } from "./model.ts";
import type { ModuleText } from "./parse-modules.ts";
import { Resolver, Results } from "./resolver.ts";
import type { Scope } from "./scope.ts";

interface Build {
  results: Results;
  flaws: Flaws;
  module?: Module;
}

/** Builds a module once for all the scopes in which its imports, at every depth, lead to the same files. */
export class Builds {
  private readonly numbers = new Map<ModuleText, number>();
  private readonly bySources = new Map<string, Build>();

  /** Gives what builds the modules of this scope, and adds their mistakes to `flaws`. */
  within(scope: Scope, flaws: Flaws): (text: ModuleText) => Module {
    const builds = new Map<ModuleText, Build>();
    const buildOf = (text: ModuleText): Build => {
      const build = builds.get(text) ?? this.buildFrom(scope, scope.sourcesOf(text));
      builds.set(text, build);
      return build;
    };
    const resolver = new Resolver(scope, (text) => buildOf(text).results);
    return (text) => {
      const build = buildOf(text);
      build.module ??= buildModule(text, resolver, build.flaws);
      flaws.addAll(build.flaws);
      return build.module;
    };
  }

  private buildFrom(scope: Scope, sources: readonly ModuleText[]): Build {
    for (const text of sources) if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    const key = [scope.ruleFor(sources), ...sources.map((text) => this.numbers.get(text))].join();
    const build = this.bySources.get(key) ?? { results: new Results(), flaws: new Flaws() };
    this.bySources.set(key, build);
    return build;
  }
}
