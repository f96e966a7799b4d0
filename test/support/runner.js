// jest-light-runner 0.7 sends the configuration to every worker when the first one asks, and only then. A worker that
// is not yet listening would wait for ever, so here each gets an answer of its own. 0.8 does too, but needs Node 22.
import LightRunner from "jest-light-runner/child-process";

const answered = new WeakSet();

export default class Runner extends LightRunner {
  _runTest(test) {
    const running = super._runTest(test);
    // With --runInBand there are no workers.
    const { threads = [], options } = this._testRunners.get(test.context.config).pool;
    for (const { process: worker } of threads.filter((thread) => !answered.has(thread.process))) {
      answered.add(worker);
      worker.on("message", (message) => {
        if (message !== "jest-light-runner-get-worker-data") return;
        worker.send({ type: "jest-light-runner-worker-data", workerData: options.workerData });
      });
    }
    return running;
  }
}
