import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Answer, Question, Result } from "./messages.ts";

const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

/** A thread that runs SQLite. It starts when it is first asked, and keeps the process alive only while it works. */
export class Thread {
  private worker: Worker | undefined;
  private readonly waiting: ((answer: Answer) => void)[] = [];

  async ask(question: Question): Promise<Result> {
    const worker = (this.worker ??= this.start());
    const answer = await new Promise<Answer>((resolve) => {
      worker.postMessage(question);
      if (this.waiting.push(resolve) === 1) worker.ref();
    });
    if ("error" in answer) throw Object.assign(new Error(answer.error.message), { code: answer.error.code });
    return answer;
  }

  private start(): Worker {
    const worker = new Worker(WORKER, { resourceLimits: { maxYoungGenerationSizeMb: 8 } });
    worker.on("message", (answer: Answer) => {
      this.waiting.shift()?.(answer);
      if (this.waiting.length === 0) worker.unref();
    });
    worker.on("error", ({ message }) => {
      this.worker = undefined;
      for (const fail of this.waiting.splice(0)) fail({ error: { message, code: "SQLITE_THREAD" } });
    });
    return worker;
  }
}

/** A long search must not hold up the writes. */
export const threads = { main: new Thread(), searches: new Thread() };
