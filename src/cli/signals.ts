import type { Logger } from "pino";

/** `npm start` passes a Ctrl-C on, so the same one arrives twice. */
const ECHO_MS = 500;

/** Stops cleanly on SIGINT or SIGTERM. A second signal ends the process at once. */
export function stopOnSignal(log: Logger, stop: () => Promise<unknown>): void {
  let firstAt: number | undefined;
  const onSignal = (signal: string): void => {
    if (firstAt !== undefined) {
      if (performance.now() - firstAt > ECHO_MS) process.exit(1);
      return;
    }
    firstAt = performance.now();
    log.info({ signal }, "Stopping");
    stop().then(
      () => log.info("Stopped"),
      (error: unknown) => {
        log.error({ err: error }, "The stop failed");
        process.exit(1);
      },
    );
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
}
