import { decodeBinRow, encodeBinRow } from "../../../src/umc1000/protocol/bin-row.ts";

test("a row of bins that is cut short anywhere is called damaged", () => {
  const row = encodeBinRow({ pluginType: 127, ports: 1, readAt: 1000, mark: 7, records: new Map([[1, "0102"]]) });
  for (let length = 0; length < row.length; length++) {
    expect(() => decodeBinRow(row.subarray(0, length))).toThrow("Some bins are damaged");
  }
});
