// One subscription for the whole page, as server-sent events: they pass any proxy that queries do.
import { stringifyDocument } from "@urql/core";
import { createParser } from "eventsource-parser";
import { API_URL, noteRefusal, type Problem } from "./client.ts";
import { Observable } from "./observable.ts";
import { EventsDocument, type EventsSubscription, type EventsSubscriptionVariables } from "./operations.generated.ts";
import { authorization } from "./token.ts";

export type Event = EventsSubscription["events"];
/** Called with no event when the stream has begun without a cursor, so that what came before is unknown. */
type Listener = (event?: Event) => void;

/** The gateway sends something every 12 seconds. */
const SILENCE_MS = 30_000;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 8000;

export const connection = new Observable<"connecting" | "live" | "down">("connecting");
const listeners = new Set<Listener>();
let cursor: string | undefined;

export function listen(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function tell(event?: Event): void {
  for (const listener of listeners) listener(event);
}

/** Gives the way to stop. A hidden tab lets go of its connection, since a browser has only six for each server. */
export function followEvents(variables: EventsSubscriptionVariables): () => void {
  let following = new AbortController();
  const restart = (): void => {
    following.abort();
    following = new AbortController();
    connection.set("connecting");
    if (!document.hidden) void reconnect(variables, following.signal);
  };
  restart();
  document.addEventListener("visibilitychange", restart);
  return () => {
    following.abort();
    document.removeEventListener("visibilitychange", restart);
  };
}

async function reconnect(variables: EventsSubscriptionVariables, stop: AbortSignal): Promise<void> {
  for (let pauseMs = FIRST_PAUSE_MS; !stop.aborted; pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS)) {
    const startedAt = performance.now();
    // Whatever has ended it, the remedy is the same.
    await readStream(variables, stop).catch(() => {});
    if (stop.aborted) return;
    connection.set("down");
    if (performance.now() - startedAt > LONGEST_PAUSE_MS) pauseMs = FIRST_PAUSE_MS;
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
}

async function readStream(variables: EventsSubscriptionVariables, stop: AbortSignal): Promise<void> {
  const ending = new AbortController();
  let watchdog = setTimeout(() => ending.abort(), SILENCE_MS);
  try {
    const response = await fetch(API_URL, {
      method: "POST",
      headers: {
        accept: "text/event-stream",
        "content-type": "application/json",
        ...authorization(),
        ...(cursor && { "last-event-id": cursor }),
      },
      body: JSON.stringify({ query: stringifyDocument(EventsDocument), variables }),
      signal: AbortSignal.any([stop, ending.signal]),
    });
    if (!response.ok || !response.body) return takeResult(await response.text());
    const parser = createParser({
      onId: takeCursor,
      onEvent: ({ event, data }) => event === "next" && takeResult(data),
    });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => ending.abort(), SILENCE_MS);
      parser.feed(chunk.value);
    }
  } finally {
    clearTimeout(watchdog);
    ending.abort();
  }
}

function takeCursor(latest: string): void {
  const isAfresh = cursor === undefined;
  cursor = latest;
  if (connection.get() !== "live") connection.set("live");
  if (isAfresh) tell();
}

function takeResult(text: string): void {
  const { data, errors = [] } = JSON.parse(text) as { data?: EventsSubscription | null; errors?: Problem[] };
  if (data) return tell(data.events);
  noteRefusal(errors);
  // The gateway no longer has the events after this cursor, or never had.
  if (errors[0]?.extensions.code === "BAD_USER_INPUT") cursor = undefined;
  // One event could not be shown.
  else if (data === null) tell();
}
