import type { Operation } from "../operation-log.ts";
import type { OperationRecords } from "./operation-records.ts";
import { WRITE_IF_ABSENT } from "./operation-scripts.ts";

const AT_ONCE = 200;

/** Brings Redis the operations that a gateway recorded before it had Redis. */
export class Inheritance {
  private waiting: readonly Operation[];
  private underWay: Promise<void> | undefined;

  constructor(
    private readonly records: OperationRecords,
    operations: readonly Operation[],
  ) {
    // Redis's positions are times, in microseconds.
    let position = 0;
    this.waiting = operations.map((operation) => {
      position = Math.max(position + 1, Math.floor(operation.requestedAt) * 1000);
      return { ...operation, position };
    });
  }

  /** Until this has succeeded, a key that Redis lacks is not known to be free. */
  async handOver(): Promise<void> {
    if (this.waiting.length > 0) await (this.underWay ??= this.writeAll().finally(() => (this.underWay = undefined)));
  }

  private async writeAll(): Promise<void> {
    while (this.waiting.length > 0) {
      await Promise.all(this.waiting.slice(0, AT_ONCE).map((one) => this.records.write(WRITE_IF_ABSENT, one)));
      this.waiting = this.waiting.slice(AT_ONCE);
    }
  }
}
