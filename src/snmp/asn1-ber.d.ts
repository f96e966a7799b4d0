// The part of asn1-ber that we use. The package ships no types.
declare module "asn1-ber" {
  export class BerReader {
    constructor(bytes: Buffer);
    readonly remain: number;
    peek(): number | null;
    readString(tag: number, asBuffer: true): Buffer | null;
  }

  export class BerWriter {
    readonly buffer: Buffer;
    startSequence(tag?: number): void;
    endSequence(): void;
    writeInt(value: number, tag?: number): void;
    writeBuffer(bytes: Buffer, tag?: number): void;
  }

  const exported: { BerReader: typeof BerReader; BerWriter: typeof BerWriter };
  export default exported;
}
