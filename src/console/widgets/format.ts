const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium", hourCycle: "h23" });
const whole = new Intl.NumberFormat("en");
const compact = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const prefixes = ["", "k", "M", "G", "T"];

/** IN_SERVICE is "In service". */
export function words(value: string): string {
  return value.charAt(0) + value.slice(1).toLowerCase().replaceAll("_", " ");
}

export function count(number: number): string {
  return whole.format(number);
}

export function plural(number: number, noun: string): string {
  return `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** In the browser's own time zone. */
export function moment(time: string | number): string {
  return moments.format(new Date(time));
}

export function duration(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} days`;
}

/** 1,500,000 bit/s is "1.5 Mbit/s". */
export function scaled(value: number, unit = ""): string {
  const step = Math.min(Math.floor(Math.log10(Math.max(value, 1)) / 3), prefixes.length - 1);
  return `${compact.format(value / 1000 ** step)}${unit && " "}${prefixes[step]}${unit}`;
}

const FEW = 6;

/** The first few, and how many more. */
export function someOf(items: readonly string[]): string {
  return items.slice(0, FEW).join(", ") + (items.length > FEW ? ` and ${count(items.length - FEW)} more` : "");
}
