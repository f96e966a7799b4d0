import type { ReactNode } from "react";
import { Notice } from "../widgets/states.tsx";

export function NoLayout({ of }: { of: string }): ReactNode {
  return (
    <Notice title="The records are shown raw">
      The vendor never published the bytes inside {of}, and no layout names them for this card. With a{" "}
      <code>layout</code> file in the system's configuration they are plotted.
    </Notice>
  );
}
