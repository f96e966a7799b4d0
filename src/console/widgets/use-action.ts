import { useState } from "react";
import { messageOf, reasonIn, type Answer } from "../api/client.ts";

interface Action {
  busy: boolean;
  failure?: string;
  run: (work: () => Promise<void>) => void;
}

/** For a button whose work takes time and may fail. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  const run = (work: () => Promise<void>): void => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, failure: messageOf(error) }),
    );
  };
  return { ...state, run };
}

/** The payload of a mutation whose field has the alias `change`. Throws if nothing was done. */
export function payloadOf<Payload extends { userErrors: { message: string }[] }>(
  answer: Answer<{ change?: Payload | null }>,
): Payload {
  const { change } = answer.data;
  if (!change) throw new Error(reasonIn(answer));
  if (change.userErrors.length > 0) throw new Error(change.userErrors.map(({ message }) => message).join(". "));
  return change;
}
