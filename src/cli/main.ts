#!/usr/bin/env node
import "./production.ts";
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { SetupError } from "../errors.ts";
import { backup } from "./backup.ts";
import { capture } from "./capture.ts";
import { check } from "./check.ts";
import { demo } from "./demo.ts";
import { doctor } from "./doctor.ts";
import { schema } from "./schema.ts";
import { serve } from "./serve.ts";
import { simulate } from "./simulate.ts";

const { version, description } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
  version: string;
  description: string;
};

const program = new Command("umc-gateway").description(description).version(version);
// Each command imports the gateway only when it runs, so that --help and simulate need not wait for that.
for (const command of [demo, serve, check, doctor, backup, capture, simulate, schema]) {
  program.addCommand(command.showHelpAfterError("(add --help for the flags)"));
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
