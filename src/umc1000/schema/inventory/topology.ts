import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { badId } from "../../../graphql/global-id.ts";
import { reportedPlugin } from "../../reads/plugins.ts";
import { reportedTerminal } from "../../reads/terminals.ts";
import * as topology from "../../reads/topology.ts";
import { definePart } from "../part.ts";
import { PluginRef, SystemRef, TerminalRef } from "../refs.ts";
import { LocationRef } from "./location.ts";

const SpanKindRef = defineEnum<topology.SpanKind>("SpanKind", "What a span joins.", {
  TERMINAL: "Two terminals, by a pair of transceivers.",
  SHELF: "Two shelves of one terminal, from an expansion shelf's EBC to an ELU.",
});

const SpanEndRef = builder.objectRef<topology.SpanEnd>("SpanEnd").implement({
  description: "One end of a span.",
  fields: (t) => ({
    location: t.field({ type: LocationRef, description: "The slot that it ends in.", resolve: (end) => end }),
    terminal: t.field({
      type: TerminalRef,
      nullable: true,
      description: "The terminal that it ends in.",
      resolve: reportedTerminal,
    }),
    plugin: t.field({
      type: PluginRef,
      nullable: true,
      description: "The card that it ends on.",
      resolve: (end) => reportedPlugin(end.system, end),
    }),
  }),
});

export const SpanRef = builder.objectRef<topology.Span>("Span");

definePart(SpanRef, {
  description: "A cable or radio path between two cards.",
  parts: 4,
  place: ({ kind, near }) => [near.system, kind === "SHELF" ? 1 : 0, near.terminal, near.shelf, near.slot],
  find(system, kind, terminal, shelf, slot) {
    if (kind > 1) throw badId();
    return topology.findSpan(system, kind === 1 ? "SHELF" : "TERMINAL", { terminal, shelf, slot });
  },
  fields: (t) => ({
    kind: t.expose("kind", { type: SpanKindRef, description: "What it joins." }),
    near: t.expose("near", { type: SpanEndRef, description: "The end under which the system lists it." }),
    far: t.expose("far", { type: SpanEndRef, description: "The other end." }),
  }),
});

const LinkRef = builder.objectRef<topology.Link>("Link").implement({
  description: "Two terminals joined by at least one working span.",
  fields: (t) => ({
    upstream: t.expose("upstream", { type: TerminalRef, description: "The one closer to the exchange." }),
    downstream: t.expose("downstream", { type: TerminalRef, description: "The one further from it." }),
  }),
});

builder.objectFields(SystemRef, (t) => ({
  spans: t.field({
    type: [SpanRef],
    nullable: true,
    description: "The spans that the system now sees: those between terminals, then those between shelves.",
    args: { kind: t.arg({ type: SpanKindRef, description: "Only spans of this kind." }) },
    resolve: (system, { kind }) => topology.spansOf(system, kind),
  }),
  links: t.field({
    type: [LinkRef],
    nullable: true,
    description: "The working links. One that is down is not listed.",
    resolve: topology.linksOf,
  }),
}));

builder.objectFields(TerminalRef, (t) => ({
  spans: t.field({
    type: [SpanRef],
    nullable: true,
    description: "The spans with an end in this terminal.",
    resolve: (terminal) => topology.spansAt(terminal),
  }),
  upstream: t.field({
    type: TerminalRef,
    nullable: true,
    description: "The next terminal toward the exchange. Null at the exchange.",
    resolve: topology.upstreamOf,
  }),
  downstream: t.field({
    type: [TerminalRef],
    nullable: true,
    description: "The terminals that this one feeds over a working link.",
    resolve: topology.downstreamOf,
  }),
}));
