// The fields that the history's filters share. `only` begins each one's description.
import type { InputBuilder } from "./builder.ts";
import type { Field } from "./mutation.ts";

type Numbers<Name extends string> = Record<Name, Field<number | null | undefined>>;

export function rangeFields(t: InputBuilder, only: string): Numbers<"from" | "to"> {
  return {
    from: t.field({ type: "DateTime", description: `${only} at this moment or later, by the gateway's clock.` }),
    to: t.field({ type: "DateTime", description: `${only} before this moment, by the gateway's clock.` }),
  };
}

export function placeFields(t: InputBuilder, only: string): Numbers<"terminal" | "shelf" | "slot"> {
  return {
    terminal: t.int({ description: `${only} this terminal, or something in it.` }),
    shelf: t.int({ description: `${only} a shelf of this number, or something in it.` }),
    slot: t.int({ description: `${only} a slot of this number.` }),
  };
}
