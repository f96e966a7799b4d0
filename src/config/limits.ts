import { z } from "zod";
import { whole } from "./values.ts";

const limit = (fallback: number, description: string): z.ZodDefault<z.ZodType<number>> =>
  whole(1, 2 ** 31 - 1)
    .default(fallback)
    .describe(description);

export const limitsSchema = z.strictObject({
  bodyBytes: limit(1024 * 1024, "The size of a request's body, or of a WebSocket message."),
  roundTrips: limit(5000, "Round trips to devices for one request."),
  subscriptions: limit(100, "Open subscriptions of one authenticated caller."),
  waitingRequests: limit(1000, "Requests waiting on one device."),
  walkRows: limit(200_000, "Rows in one walk of a table."),
});

export type Limits = z.output<typeof limitsSchema>;
