// How one card's bins for one period are stored. Rows can be laid end to end, and read again.
import { GatewayError } from "../../errors.ts";

const FORMAT = 1;
const HEADER_BYTES = 13;

export interface BinRow {
  pluginType: number;
  /** How many ports the card has. The row lacks those that refused. */
  ports: number;
  /** When it was read, to the second, and a checksum of the sequence numbers before that. */
  readAt: number;
  mark: number;
  /** Each record, as the card sent it, in hex. */
  records: Map<number, string>;
}

export function encodeBinRow({ pluginType, ports, readAt, mark, records }: BinRow): Buffer {
  const header = Buffer.from([FORMAT, 0, 0, ports, records.size, ...Buffer.alloc(8)]);
  header.writeUInt16BE(pluginType, 1);
  header.writeUInt32BE(Math.floor(readAt / 1000), 5);
  header.writeUInt32BE(mark, 9);
  const parts = [...records].flatMap(([port, raw]) => [Buffer.from([port, raw.length / 2]), Buffer.from(raw, "hex")]);
  return Buffer.concat([header, ...parts]);
}

/** Goes through every record of these rows. It copies nothing, since a day of a fleet has millions. */
export function scanBinRows(
  rows: Buffer,
  visit: (pluginType: number, port: number, offset: number, length: number) => void,
): void {
  for (let at = 0; at < rows.length;) {
    if (rows[at] !== FORMAT || at + HEADER_BYTES > rows.length) throw unreadable();
    const pluginType = rows.readUInt16BE(at + 1);
    let count = rows[at + 4] ?? 0;
    for (at += HEADER_BYTES; count > 0; count--) {
      const length = rows[at + 1] ?? Infinity;
      if (at + 2 + length > rows.length) throw unreadable();
      visit(pluginType, rows[at] as number, at + 2, length);
      at += 2 + length;
    }
  }
}

function unreadable(): GatewayError {
  return new GatewayError("NOT_SUPPORTED", "Some bins are damaged, or from a newer gateway");
}

/** With `only`, it has no record but that port's. */
export function decodeBinRow(row: Buffer, only?: number | null): BinRow {
  if (row.length === 0) throw unreadable();
  const records = new Map<number, string>();
  scanBinRows(row, (_, port, offset, length) => {
    if (port === (only ?? port)) records.set(port, row.toString("hex", offset, offset + length));
  });
  const [readAt, mark] = [row.readUInt32BE(5) * 1000, row.readUInt32BE(9)];
  return { pluginType: row.readUInt16BE(1), ports: row.readUInt8(3), readAt, mark, records };
}
