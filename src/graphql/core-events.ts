import { OperationRef } from "./operation.ts";
import { defineEvent } from "./event.ts";

const operationEvents = {
  OPERATION_FINISHED:
    "A change has an outcome. One that is `ACCEPTED` or `UNKNOWN` gives another if it is later settled.",
  DIAGNOSTIC_FINISHED: "An F5 loopback or a loop test has answered. The result is on its operation.",
};

for (const [kind, description] of Object.entries(operationEvents)) {
  defineEvent(
    kind as keyof typeof operationEvents,
    `${description} Only for those who may read the operation.`,
    (t) => ({
      operation: t.expose("operation", { type: OperationRef, description: "The operation, as it was at that moment." }),
    }),
  );
}
