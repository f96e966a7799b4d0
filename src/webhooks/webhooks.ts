import type { WebhookReport } from "../server/routes/metrics.ts";
import type { PreparedWebhook } from "./prepare.ts";
import type { WebhookDependencies } from "./stored-subscription.ts";
import { Webhook } from "./webhook.ts";

/** The running webhooks. Each has its own place, lease and connections, so that none waits for another. */
export class Webhooks {
  private byName = new Map<string, Webhook>();
  private readonly closing = new Set<Promise<void>>();
  private reporting: Promise<WebhookReport[]> | undefined;
  private isClosed = false;

  constructor(private readonly dependencies: WebhookDependencies) {}

  /**
   * Makes these the webhooks at once, and never fails. One that is unchanged keeps its delivery and its back-off.
   * Resolves once the new ones have their places, or the database has turned out to be away.
   */
  async update(prepared: readonly PreparedWebhook[]): Promise<void> {
    // With Redis alone there are no places, and the configuration allows no webhooks.
    const places = this.dependencies.services.store.history?.webhooks;
    if (this.isClosed || !places) return;
    const earlier = this.byName;
    this.byName = new Map();
    for (const one of prepared) {
      const { name } = one.config;
      const running = earlier.get(name);
      const isUnchanged = running?.prepared.fingerprint === one.fingerprint;
      if (isUnchanged) running.refresh(one);
      this.byName.set(name, isUnchanged ? running : new Webhook(one, places, this.dependencies, running));
    }
    for (const [name, webhook] of earlier) if (!this.byName.has(name)) this.retire(webhook);
    await Promise.all([...this.byName.values()].map(({ placed }) => placed));
  }

  /** Scrapes that overlap share one count of the backlogs. */
  report(): Promise<WebhookReport[]> {
    return (this.reporting ??= this.count().finally(() => (this.reporting = undefined)));
  }

  /** A post that is under way is cut off, and made again after the next start. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const webhook of this.byName.values()) this.retire(webhook);
    this.byName.clear();
    await Promise.all(this.closing);
  }

  private retire(webhook: Webhook): void {
    const closed = webhook.close().finally(() => this.closing.delete(closed));
    this.closing.add(closed);
  }

  private async count(): Promise<WebhookReport[]> {
    if (this.byName.size === 0) return [];
    const { store, clock } = this.dependencies.services;
    const statuses = await store.history?.webhooks.statuses([...this.byName.keys()]).catch(() => undefined);
    const now = clock.now();
    return [...this.byName].map(([name, { counts }]) => {
      const status = statuses?.find((one) => one.name === name);
      return {
        name,
        ...counts,
        backlog: status?.backlog,
        backlogSeconds: status && Math.max(0, now - (status.oldestAt ?? now)) / 1000,
        lastFailureSeconds: status && (status.lastFailure?.at ?? 0) / 1000,
      };
    });
  }
}
