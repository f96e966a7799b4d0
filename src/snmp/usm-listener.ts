import { LRUCache } from "lru-cache";
import type { Clock } from "../clock.ts";
import { GatewayError, orError } from "../errors.ts";
import type { UsmUser } from "./agent-address.ts";
import type { Pdu } from "./message.ts";
import type { Oid } from "./oid.ts";
import { ownEngine } from "./own-engine.ts";
import type { Admission, TrapSender } from "./trap-sender.ts";
import type { Engine } from "./usm-crypto.ts";
import { levelOf, levels, NOBODY, readEnvelope, seal, unseal, usmReports, type Envelope } from "./usm-message.ts";

/** RFC 3414's. */
const WINDOW_SECONDS = 150;
/** An agent that does not count its boots looks like a replay after each restart, for this long at most. */
const ENGINE_MEMORY_MS = 600_000;
const MAX_ENGINES = 10_000;

/** SNMPv3's side of the trap receiver. A trap is timed by its sender's engine, and an inform by ours. */
export class UsmListener {
  private readonly started: Engine;
  private readonly latest = new LRUCache<string, { boots: number; time: number; at: number }>({ max: MAX_ENGINES });

  constructor(
    private readonly id: Buffer,
    private readonly clock: Clock,
  ) {
    this.started = this.engine();
  }

  admit(datagram: Buffer, candidates: readonly TrapSender[]): Admission {
    const envelope = readEnvelope(datagram);
    if (envelope.engine.id.length === 0 && envelope.level === levels.open && candidates.some(({ v3 }) => v3)) {
      return this.report(envelope, unseal(envelope, NOBODY).pdu, NOBODY, usmReports.unknownEngine);
    }
    const opened = candidates.flatMap((sender) => {
      const user = sender.v3;
      if (user?.user !== envelope.user || levelOf(user) !== envelope.level) return [];
      const scoped = orError(() => unseal(envelope, user));
      return scoped instanceof GatewayError ? [] : [{ sender, user, scoped }];
    });
    if (!opened[0]) return { refused: "wrongCredentials" };

    const { sender, user, scoped } = opened[0];
    const { pdu } = scoped;
    const signed = envelope.level !== levels.open;
    const ours = this.engine();
    if (pdu.type === "inform") {
      const { id, boots, time } = envelope.engine;
      if (!id.equals(ours.id)) return this.report(envelope, pdu, NOBODY, usmReports.unknownEngine);
      // What was sent before our start may have been delivered then. A live sender is told the time, and sends again.
      const timely = boots === ours.boots && time >= this.started.time && Math.abs(time - ours.time) <= WINDOW_SECONDS;
      if (signed && !timely) {
        return this.report(envelope, pdu, { ...user, privKey: undefined }, usmReports.notInTimeWindow);
      }
    } else if (pdu.type === "trap" && signed && !this.isTimely(sender, envelope.engine)) {
      return { refused: "outOfTime" };
    }
    return {
      senders: opened.map(({ sender }) => sender),
      pdu,
      context: scoped.context,
      signature: signed ? envelope.digest.toString("hex") : undefined,
      wrap: (reply) => seal(envelope.id, ours, user, { ...scoped, pdu: reply }),
    };
  }

  private engine(): Engine {
    return ownEngine(this.id, this.clock.now());
  }

  private report(envelope: Envelope, { id }: Pdu, user: UsmUser, oid: Oid): Admission {
    const pdu: Pdu = {
      type: "report",
      id,
      status: 0,
      index: 0,
      varbinds: [{ oid, value: { type: "counter", value: 1 } }],
    };
    return { report: seal(envelope.id, this.engine(), user, { contextEngine: this.id, context: "", pdu }) };
  }

  private isTimely(sender: TrapSender, { id, boots, time }: Engine): boolean {
    const key = `${id.toString("hex")} ${sender.name}`;
    const now = this.clock.now();
    const known = this.latest.get(key);
    if (
      !known ||
      now - known.at > ENGINE_MEMORY_MS ||
      boots > known.boots ||
      (boots === known.boots && time > known.time)
    ) {
      this.latest.set(key, { boots, time, at: now });
      return true;
    }
    return boots === known.boots && time >= known.time + (now - known.at) / 1000 - WINDOW_SECONDS;
  }
}
