/** Publishes events to a rig's subscribers, each with a text to know it by. */
export function speakerOf({ gateway }) {
  let published = 0;
  return (text, more = {}) =>
    gateway.services.store.events.publishOnce(`said ${published++}`, 1, {
      format: 1,
      kind: "SOFTWARE_MESSAGE",
      device: "elm",
      at: gateway.services.clock.now(),
      text,
      ...more,
    });
}

/** It does not select the cursor. */
export const TEXTS = "subscription ($after: String) { events(after: $after) { ... on SoftwareMessage { text } } }";
export const textsOf = (events) => events.map(({ text }) => text);
