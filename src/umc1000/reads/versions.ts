// Software versions as callers write them, such as 9.1.11.
import { badInput } from "../../errors.ts";

const WHOLE = /^\d{1,3}(\.\d{1,3}){2}$/;
const LEADING = /^\d{1,3}(\.\d{1,3}){0,2}$/;

/** As a card would report it. */
export function checkVersion(field: string, given: string): string {
  if (!WHOLE.test(given.trim())) throw badInput(field, "must be three numbers, such as 9.1.11");
  return given.split(".").map(Number).join(".");
}

/** A bound may leave out its last numbers, which then count as 0. */
export function checkBound(field: string, given: string): string {
  if (!LEADING.test(given.trim())) throw badInput(field, "must be up to three numbers, such as 9.1 or 9.1.11");
  return given;
}

export function isBelow(version: string, bound: string): boolean {
  const bounds = bound.split(".");
  const differences = version.split(".").map((number, at) => Number(number) - Number(bounds[at] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
