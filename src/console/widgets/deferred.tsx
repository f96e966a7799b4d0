import { useDeferredValue, type ReactNode } from "react";

/** For a long list: a key or a click is answered first, and the list follows. At the start, `atFirst` stands in for it. */
export function Deferred({ atFirst, children }: { atFirst: ReactNode; children: ReactNode }): ReactNode {
  return useDeferredValue(children, atFirst);
}
