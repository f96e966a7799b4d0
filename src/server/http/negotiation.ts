/** One entry of an Accept or Accept-Encoding header, in lower case. */
export interface Range {
  name: string;
  parameters: string[];
  quality: number;
}

export function rangesOf(header: string): Range[] {
  const entries = header.replace(/\s/g, "").toLowerCase().split(",");
  return entries.map((entry) => {
    const [name = "", ...parameters] = entry.split(";");
    const quality = Number(parameters.find((one) => one.startsWith("q="))?.slice(2) ?? 1);
    return { name, parameters, quality };
  });
}

/** Yoga passes over a media type that asks for another charset. */
export function isUtf8({ parameters }: Range): boolean {
  return parameters.every((one) => !one.includes("charset=") || one === "charset=utf-8");
}

/** Whether the client takes gzip, and does not prefer its answer as it is. */
export function takesGzip(acceptEncoding: string | undefined): boolean {
  const ranges = rangesOf(acceptEncoding ?? "");
  const qualityOf = (coding: string): number | undefined => ranges.find(({ name }) => name === coding)?.quality;
  const gzip = qualityOf("gzip") ?? qualityOf("*") ?? 0;
  return gzip > 0 && gzip >= (qualityOf("identity") ?? 0);
}
