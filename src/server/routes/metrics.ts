import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Feed } from "../../events/feed.ts";
import type { TrapIntake } from "../../events/trap-intake.ts";
import { canSee, type Caller } from "../../fleet/access.ts";
import type { Device } from "../../fleet/device.ts";
import type { Services } from "../../fleet/services.ts";
import type { Collector } from "../../history/collector.ts";
import type { Collectors } from "../../history/collectors.ts";
import type { Generation } from "../generation.ts";
import type { Route } from "../http/reply.ts";

type Sample = [labels: Record<string, string>, value: number];
type Series<T> = [name: string, help: string, value: (source: T) => number];

export interface ReloadCounts {
  counts: { applied: number; refused: number };
  lastWasApplied: boolean;
}

/** What comes from the database is undefined while that is away. */
export interface WebhookReport {
  name: string;
  deliveries: number;
  failures: number;
  backlog?: number;
  backlogSeconds?: number;
  lastFailureSeconds?: number;
}

export interface WebhookReporter {
  report(): Promise<WebhookReport[]>;
}

interface Measured {
  services: Services;
  devices: ReadonlyMap<string, Device>;
  traps: Pick<TrapIntake, "counts">;
  feed: Pick<Feed, "subscribers">;
  collectors: Collectors;
  reloads: ReloadCounts;
  current: () => Generation;
  webhooks: WebhookReporter;
}

const PREFIX = "umc_gateway_";

/** A name that ends in _total is a counter, and any other a gauge. */
const byDevice: Series<Device>[] = [
  ["device_requests_total", "Requests and polls that asked about the device.", ({ counts }) => counts.requests],
  ["device_round_trips_total", "Datagrams sent to the device.", ({ connection }) => connection.counts.roundTrips],
  [
    "device_timeouts_total",
    "Datagrams that were not answered in time.",
    ({ connection }) => connection.counts.timeouts,
  ],
  [
    "device_queue_depth",
    "Jobs waiting for the device.",
    ({ connection, changes }) => connection.queue.waiting + changes.waiting,
  ],
  ["device_up", "0 while the device is known not to answer.", ({ connection }) => Number(!connection.breaker.isDown)],
  ["device_cache_hits_total", "Reads answered from memory at once.", ({ cache }) => cache.counts.hits],
  ["device_cache_misses_total", "Reads that needed a check or the device.", ({ cache }) => cache.counts.misses],
];

const byCollector: Series<Collector>[] = [
  ["collector_behind_seconds", "For how long the device's next bins have been overdue.", (one) => one.secondsBehind],
  ["collector_bins_total", "Bins that this gateway has collected.", ({ counts }) => counts.collected],
  ["collector_misses_total", "Times that a card refused a bin, or could not be asked.", ({ counts }) => counts.missed],
];

const byWebhook: [name: string, help: string, key: Exclude<keyof WebhookReport, "name">][] = [
  ["webhook_backlog_events", "Events that wait to be delivered, by whichever gateway.", "backlog"],
  ["webhook_backlog_seconds", "The age of the oldest event that waits.", "backlogSeconds"],
  ["webhook_last_failure_timestamp_seconds", "When an attempt last failed, or 0.", "lastFailureSeconds"],
  ["webhook_deliveries_total", "Posts of this gateway that were answered with a 2xx.", "deliveries"],
  ["webhook_failures_total", "Attempts of this gateway that failed.", "failures"],
];

/** The parts keep plain counts. Each scrape is put together for its caller, from the devices that exist for it. */
export class Metrics {
  private readonly statuses = new Map<number, number>();
  private readonly durations = new Histogram({
    name: `${PREFIX}http_request_duration_seconds`,
    help: "How long requests to /graphql took. A subscription counts when it ends.",
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [],
  });

  constructor(private readonly measured: Measured) {}

  timing(route: Route): Route {
    const { clock } = this.measured.services;
    return (request, response) => {
      const startedAt = clock.now();
      response.once("close", () => {
        this.statuses.set(response.statusCode, (this.statuses.get(response.statusCode) ?? 0) + 1);
        this.durations.observe((clock.now() - startedAt) / 1000);
      });
      return route(request, response);
    };
  }

  /** Where there are tokens, a scrape without one learns of the process alone. */
  route(): Route {
    return async ({ headers: { authorization } }, response) => {
      const { config, authenticator } = this.measured.current();
      const caller = config.auth && !authorization ? undefined : await authenticator.callerOf(authorization);
      // A backlog counts the events of every device.
      const webhooks = caller && !caller.devices ? await this.measured.webhooks.report() : [];
      const registry = this.registryFor(caller, webhooks);
      response.writeHead(200, { "content-type": registry.contentType }).end(await registry.metrics());
    };
  }

  private registryFor(caller: Caller | undefined, webhooks: readonly WebhookReport[]): Registry {
    const { devices, traps, feed, services, collectors, reloads, current } = this.measured;
    const { responseCache } = current();
    const registry = new Registry();
    const add = (name: string, help: string, samples: Sample[]): void => {
      const settings = { name, help, labelNames: Object.keys(samples[0]?.[0] ?? {}), registers: [registry] };
      if (samples.length === 0) return;
      const metric = name.endsWith("_total") ? new Counter(settings) : new Gauge(settings);
      for (const [labels, value] of samples) metric.inc(labels, value);
    };

    const { user, system } = process.cpuUsage();
    const { rss, heapUsed } = process.memoryUsage();
    add("process_cpu_seconds_total", "CPU time.", [[{}, (user + system) / 1e6]]);
    add("process_resident_memory_bytes", "Resident memory.", [[{}, rss]]);
    add("nodejs_heap_size_used_bytes", "Heap in use.", [[{}, heapUsed]]);
    const statuses = [...this.statuses].map(([status, count]): Sample => [{ status: String(status) }, count]);
    add(`${PREFIX}http_requests_total`, "Requests to /graphql.", statuses);
    add(`${PREFIX}repeated_answers_total`, "Answers sent again without running the query.", [[{}, responseCache.hits]]);
    add(`${PREFIX}subscriptions`, "Open subscriptions.", [[{}, feed.subscribers]]);
    const reloaded = Object.entries(reloads.counts).map(([result, count]): Sample => [{ result }, count]);
    add(`${PREFIX}config_reloads_total`, "Reloads of the configuration, applied or refused.", reloaded);
    add(`${PREFIX}config_last_reload_successful`, "0 since a refused reload.", [[{}, Number(reloads.lastWasApplied)]]);
    const lost = services.store.operations.counts;
    if (lost) {
      add(`${PREFIX}store_losses_total`, "Times that Redis was found to have lost data.", [[{}, lost.losses]]);
      add(`${PREFIX}operations_restored_total`, "Lost operations that were put back.", [[{}, lost.restored]]);
    }
    const { kind, available } = services.store.status;
    add(`${PREFIX}store_up`, "0 while the database or Redis is away.", [[{ kind }, Number(available)]]);
    const database = services.store.history?.status;
    if (database) {
      const sample: Sample = [{ engine: database.engine }, Number(database.available)];
      add(`${PREFIX}database_up`, "0 while the database cannot be written.", [sample]);
    }
    registry.registerMetric(this.durations);
    if (!caller) return registry;

    const visible = [...devices.values()].filter(({ name }) => canSee(caller, name));
    for (const [name, help, value] of byDevice) {
      add(
        PREFIX + name,
        help,
        visible.map((device) => [{ device: device.name }, value(device)]),
      );
    }
    const collected = [...collectors.byDevice].filter(([name]) => canSee(caller, name));
    for (const [name, help, value] of byCollector) {
      add(
        PREFIX + name,
        help,
        collected.map(([device, collector]) => [{ device }, value(collector)]),
      );
    }
    const outcomes = visible.flatMap(({ name: device, counts }) =>
      Object.entries(counts.outcomes).map(([outcome, count]): Sample => [{ device, outcome }, count]),
    );
    add(
      `${PREFIX}device_operations_total`,
      "Outcomes of changes. A slow one counts as ACCEPTED, then as APPLIED.",
      outcomes,
    );
    for (const [name, help, key] of byWebhook) {
      const samples = webhooks.flatMap(({ name: webhook, [key]: value }): Sample[] =>
        value === undefined ? [] : [[{ webhook }, value]],
      );
      add(PREFIX + name, help, samples);
    }
    // These count the traps of every device.
    if (!caller.devices) {
      const results = Object.entries(traps.counts).map(([result, count]): Sample => [{ result }, count]);
      add(`${PREFIX}traps_total`, "Traps, by whether they were accepted or why not.", results);
    }
    return registry;
  }
}
