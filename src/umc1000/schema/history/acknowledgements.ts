import { Refusal } from "../../../changes/change.ts";
import type { ReadContext } from "../../../fleet/read-context.ts";
import { builder } from "../../../graphql/builder.ts";
import { defineEvent } from "../../../graphql/event.ts";
import { asUserError, UserErrorRef } from "../../../graphql/mutation.ts";
import type { Acknowledgement } from "../../../store/alarm.ts";
import { acknowledgementOf, setAcknowledged, type AlarmName } from "../../history/acknowledgements.ts";
import type { Alarm } from "../../reads/alarms.ts";
import { ALARM_ID_PARTS } from "../alarms/alarm.ts";
import { alarmOfEvent } from "../events/alarm-events.ts";
import { partNamedBy } from "../part.ts";
import { AlarmRef } from "../refs.ts";

export const AcknowledgementRef = builder.objectRef<Acknowledgement>("Acknowledgement").implement({
  description: "An operator's word that an alarm has been seen. It does not pass to the next alarm of the same kind.",
  fields: (t) => ({
    actor: t.exposeString("actor", { description: "Who gave it: a token's name, or a JWT's subject." }),
    at: t.expose("at", { type: "DateTime", description: "When it was given." }),
    note: t.exposeString("note", { nullable: true, description: "What they had to say." }),
  }),
});

builder.objectField(AlarmRef, "acknowledgement", (t) =>
  t.field({
    type: AcknowledgementRef,
    nullable: true,
    description: "Null while nobody has acknowledged it.",
    resolve: acknowledgementOf,
  }),
);

const input = builder.inputType("AcknowledgeAlarmInput", {
  description: "The input of `acknowledgeAlarm` and `unacknowledgeAlarm`.",
  fields: (t) => ({
    alarm: t.id({ required: true, description: "The `id` of an `Alarm` that stands." }),
    note: t.string({ description: "For the other operators." }),
  }),
});

const payload = builder.objectRef<{ result: Alarm | Refusal }>("AcknowledgeAlarmPayload").implement({
  description: "The alarm, or the reason why nothing was done.",
  fields: (t) => ({
    alarm: t.field({
      type: AlarmRef,
      nullable: true,
      description: "Null when nothing was done.",
      resolve: ({ result }) => (result instanceof Refusal ? null : result),
    }),
    userErrors: t.field({
      type: [UserErrorRef],
      description: "Why nothing was done.",
      resolve: ({ result }) => (result instanceof Refusal ? [asUserError(result)] : []),
    }),
  }),
});

function alarmNamedBy(reads: ReadContext, globalId: string): AlarmName | null {
  const named = partNamedBy(reads, globalId, { name: AlarmRef.name, parts: ALARM_ID_PARTS });
  if (!named) return null;
  const [terminal = 0, ...occurrence] = named.numbers;
  return { system: named.system, terminal, occurrence: Buffer.from(occurrence).toString("hex") };
}

const mutations = {
  acknowledgeAlarm:
    "Tells the other operators that someone has seen this alarm, in place of any earlier acknowledgement.",
  unacknowledgeAlarm: "Takes an alarm's acknowledgement away.",
};

for (const [name, description] of Object.entries(mutations)) {
  builder.mutationField(name, (t) =>
    t.field({
      type: payload,
      nullable: true,
      description: `${description} For operators. It changes no device, and a repeat does nothing.`,
      extensions: { role: "operator" },
      args: { input: t.arg({ type: input, required: true, description: "Which alarm." }) },
      resolve: async (_, { input: { alarm, note } }, { reads }) => ({
        result: await setAcknowledged(reads, name === "acknowledgeAlarm", alarmNamedBy(reads, alarm), note),
      }),
    }),
  );
}

const events = {
  ALARM_ACKNOWLEDGED: "An operator has acknowledged an alarm.",
  ALARM_UNACKNOWLEDGED: "An operator has taken an alarm's acknowledgement away.",
};

for (const [kind, description] of Object.entries(events)) {
  defineEvent(kind as keyof typeof events, description, (t) => ({
    alarm: t.field({
      type: AlarmRef,
      description: "The alarm. Its `acknowledgement` is the one that it has now, or had when it cleared.",
      resolve: alarmOfEvent,
    }),
    actor: t.exposeString("actor", { description: "Who did it." }),
    note: t.exposeString("note", { nullable: true, description: "What they had to say." }),
  }));
}
