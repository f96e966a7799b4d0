// What passes between the gateway and a thread that runs SQLite. Answers come in the order of the questions.

export type Command = { open: string } | { script: string } | { sql: string; parameters: unknown[] } | { close: true };
export type Question = Command & { connection: number };

export interface Result {
  rows: unknown[];
  changes?: number;
}

export type Answer = Result | { error: { message: string; code: string } };
