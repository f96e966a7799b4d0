import { builder } from "../../../graphql/builder.ts";
import { lastKnownUpstreamOf } from "../../history/last-upstream.ts";
import { TerminalRef } from "../refs.ts";

builder.objectField(TerminalRef, "lastKnownUpstream", (t) =>
  t.field({
    type: TerminalRef,
    nullable: true,
    description:
      "Its upstream terminal when that was last known, to a poll or at the system's latest alarm cut-off. It answers " +
      "while the terminal is cut off. Null at the exchange, and if it has never been known.",
    resolve: lastKnownUpstreamOf,
  }),
);
