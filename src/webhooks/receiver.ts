import { createHmac } from "node:crypto";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import type { Clock } from "../clock.ts";
import { keyIn, type WebhookConfig } from "../config/webhooks.ts";
import type { Message } from "./messages.ts";

const TIMEOUT_MS = 15_000;
const IDLE_MS = 4000;

export interface Failure {
  /** It holds nothing of the address or of the receiver's own words, so anyone may see it. */
  reason: string;
  retryAfterMs?: number;
}

const reasons: Record<string, string> = {
  ECONNREFUSED: "The receiver refused the connection",
  ECONNRESET: "The receiver closed the connection without an answer",
  ENOTFOUND: "The receiver's host name is unknown",
};

/** One webhook's address, with connections that no other shares. */
export class Receiver {
  private readonly url: URL;
  private readonly key: Buffer;
  private readonly protocol: typeof http | typeof https;
  private readonly agent: http.Agent;

  constructor(
    { url, secret }: WebhookConfig,
    private readonly clock: Clock,
  ) {
    this.url = new URL(url);
    this.key = keyIn(secret);
    this.protocol = this.url.protocol === "https:" ? https : http;
    this.agent = new this.protocol.Agent({ keepAlive: true, timeout: IDLE_MS });
  }

  /** Gives nothing for a 2xx. */
  post(message: Message, signal: AbortSignal): Promise<Failure | undefined> {
    const { url, agent, protocol, clock } = this;
    return new Promise((resolve) => {
      const request = protocol.request(url, { method: "POST", headers: this.headersFor(message), agent, signal });
      let isSettled = false;
      const settle = (outcome: () => Failure | undefined | Promise<Failure | undefined>): void => {
        if (isSettled) return;
        isSettled = true;
        cancel();
        resolve(outcome());
      };
      const cancel = clock.after(TIMEOUT_MS, () => {
        settle(() => ({ reason: `The receiver did not answer within ${TIMEOUT_MS / 1000} seconds` }));
        request.destroy();
      });
      request.on("response", (response) => {
        response.on("error", () => {}).resume();
        // Only the status counts. A body that has not come with it is not waited for, at the price of the connection.
        setImmediate(() => response.complete || request.destroy());
        settle(() => failureIn(response));
      });
      request.on("error", ({ code = "no code" }: NodeJS.ErrnoException) => {
        // A receiver may close an idle connection just as it is used again.
        if (request.reusedSocket && code === "ECONNRESET" && !signal.aborted) settle(() => this.post(message, signal));
        else settle(() => ({ reason: reasons[code] ?? `The connection to the receiver failed (${code})` }));
      });
      request.on("close", () => settle(() => ({ reason: reasons.ECONNRESET as string })));
      request.end(message.body);
    });
  }

  close(): void {
    this.agent.destroy();
  }

  private headersFor({ id, body }: Message): http.OutgoingHttpHeaders {
    // The receiver compares it with the time of day, from which the gateway's own clock drifts.
    const timestamp = Math.floor(Date.now() / 1000);
    const signature = createHmac("sha256", this.key).update(`${id}.${timestamp}.${body}`).digest("base64");
    return {
      "content-type": "application/json",
      "user-agent": "umc-gateway",
      "webhook-id": id,
      "webhook-timestamp": timestamp,
      "webhook-signature": `v1,${signature}`,
    };
  }
}

function failureIn({ statusCode: status = 0, headers }: IncomingMessage): Failure | undefined {
  if (status >= 200 && status < 300) return undefined;
  const redirect = status >= 300 && status < 400 ? ", and redirects are not followed" : "";
  const after = headers["retry-after"] ?? "";
  const retryAfterMs = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  return { reason: `The receiver answered HTTP ${status}${redirect}`, retryAfterMs: retryAfterMs || undefined };
}
