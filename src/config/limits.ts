import { z } from "zod";
import { whole } from "./values.ts";

const limit = (fallback: number, description: string): z.ZodDefault<z.ZodType<number>> =>
  whole(1, 2 ** 31 - 1)
    .default(fallback)
    .describe(description);

export const limitsSchema = z.strictObject({
  bodyBytes: limit(1024 * 1024, "The size of a request's body, or of a WebSocket message."),
  depth: limit(15, "How deep fields may nest, introspection aside."),
  aliases: limit(500, "Aliases in one operation."),
  tokens: limit(
    20_000,
    "Names, values and punctuation in one document. Also its lines, and the values in its variables.",
  ),
  comparisons: limit(
    200_000,
    "The work of validating one document, which grows with the square of its repeated fields.",
  ),
  objects: limit(250_000, "Objects in one response."),
  fields: limit(1_000_000, "Fields of all the objects in one response."),
  waitingFields: limit(75_000, "Fields of one response that wait for devices at the same time."),
  listRows: limit(1_000_000, "Rows of lists that one request has the gateway copy, sort or filter."),
  errors: limit(50_000, "Errors in one response."),
  requestsPerSecond: limit(5000, "Requests a second from one authenticated caller."),
  roundTrips: limit(5000, "Round trips to any one device for one request."),
  devicesAtOnce: limit(64, "Devices that one fleet-wide list reads side by side."),
  summedBins: limit(30_000_000, "Collected bins that one request adds up, counting all of a card's ports as six."),
  subscriptions: limit(100, "Open subscriptions of one authenticated caller."),
  waitingRequests: limit(1000, "Requests waiting on one device."),
  walkRows: limit(200_000, "Rows in one walk of a table."),
});

export type Limits = z.output<typeof limitsSchema>;
