import { createRequest, type AnyVariables, type TypedDocumentNode } from "@urql/core";
import { useEffect, useEffectEvent, useState } from "react";
import { ask, messageOf, type Answer, type Query } from "./client.ts";
import { listen, type Event } from "./events.ts";
import { Refresher } from "./refresher.ts";

export interface QueryState<Data> {
  query: Query;
  /** The latest answer to this very query. It stays when a later try fails. */
  answer?: Answer<Data>;
  /** Why the latest try has failed. */
  failure?: string;
}

interface Options {
  everyMs?: number;
  /** See `ask`. */
  maxAge?: number;
  /** The events after which it is asked again. */
  refreshOn?: (event: Event) => boolean;
}

/** Keeps a query's answer current for as long as the component is on screen. */
export function useQuery<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  { everyMs, maxAge, refreshOn }: Options = {},
): QueryState<Data> {
  const query = { document, variables };
  const { key } = createRequest(document, variables);
  const [state, setState] = useState<{ key: number; answer?: Answer<Data>; failure?: string }>();
  const askNow = useEffectEvent((onPart: (answer: Answer<Data>) => void) => ask(query, maxAge, onPart));
  const isOutdatedBy = useEffectEvent((event?: Event) => refreshOn !== undefined && (!event || refreshOn(event)));

  useEffect(() => {
    let isCurrent = true;
    let hasWhole = false;
    const show = (answer: Answer<Data>): void => void (isCurrent && setState({ key, answer }));
    const refresher = new Refresher(async () => {
      try {
        // A part would blank out what the last whole answer shows.
        show(await askNow((part) => hasWhole || show(part)));
        hasWhole = true;
        return true;
      } catch (error) {
        if (isCurrent) setState((was) => ({ ...(was?.key === key && was), key, failure: messageOf(error) }));
        return false;
      }
    }, everyMs);
    const stopListening = listen((event) => isOutdatedBy(event) && refresher.soon());
    return () => {
      isCurrent = false;
      stopListening();
      refresher.stop();
    };
  }, [key, everyMs]);

  return { query: query as Query, ...(state?.key === key && state) };
}
