import { randomInt } from "node:crypto";

/** Set in every id, so that no id is the low part of another. */
const HIGH_BIT = 2 ** 30;
/** Bits 7, 14, 15 and 23 start out set, so that the first reply tells the usual widths apart. */
const TELLING_BITS = 0x80c080;
/** Bits 6 and 13 start out clear, so that it is some requests before those change. */
const ROOM_BITS = 0x2040;
const FEWEST_BITS = 7;
const WIDTHS = Array.from({ length: 31 - FEWEST_BITS }, (_, at) => FEWEST_BITS + at);
const WHOLE = 32;
/** More than one exchange uses, SNMPv3's extra requests included. */
const RESERVE = 16;

/**
 * A session's request ids. Some agents send back only an id's low bits, with or without a sign. The ids count upward,
 * so those bits still name one request until they have gone round.
 */
export class RequestIds {
  private last = (randomInt(HIGH_BIT) | HIGH_BIT | TELLING_BITS) & ~ROOM_BITS;
  /** How far the ids have counted on the present socket. */
  private counted = 0;
  /** The agent keeps at least this many bits. Undefined until a reply has shown it. */
  private kept: number | undefined;

  /** Undefined unless the agent cuts ids short. */
  get bits(): number | undefined {
    return this.kept === WHOLE ? undefined : this.kept;
  }

  /** Whether the next id could look like an earlier one. It then needs a new socket, which no late reply reaches. */
  get spent(): boolean {
    return this.bits !== undefined && this.counted + RESERVE > 2 ** this.bits;
  }

  startAfresh(): void {
    this.counted = 0;
  }

  next(): number {
    // An agent that has lost the id altogether answers with 0.
    const step = (this.last + 1) % 2 ** FEWEST_BITS === 0 ? 2 : 1;
    this.counted += step;
    return (this.last = HIGH_BIT + ((this.last + step) % HIGH_BIT));
  }

  /** After a silence: other software may have taken the place of an agent that kept the whole id. */
  doubt(): void {
    if (this.kept === WHOLE) this.kept = undefined;
  }

  /** Whether a reply's id can only be that of the latest request. Nothing is learnt from one that is not `believed`. */
  answers(sent: number, got: number, believed: boolean): boolean {
    if (got === sent) {
      if (believed) this.kept = WHOLE;
      return true;
    }
    const bits = WIDTHS.find((width) => width >= (this.kept ?? 0) && isLowPart(got, sent, width));
    if (bits === undefined) return false;
    if (believed) this.kept = bits;
    return this.counted <= 2 ** bits;
  }
}

function isLowPart(got: number, sent: number, bits: number): boolean {
  if (got === sent % 2 ** bits) return true;
  const signed = (sent << (WHOLE - bits)) >> (WHOLE - bits);
  return bits % 8 === 0 && (got === signed || got === signed >>> 0);
}
