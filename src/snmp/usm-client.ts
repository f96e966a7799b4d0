import { randomInt } from "node:crypto";
import type { Clock } from "../clock.ts";
import { badData, GatewayError, hasCode } from "../errors.ts";
import type { UsmUser } from "./agent-address.ts";
import { unlessSilent, type Sending } from "./link.ts";
import type { Pdu } from "./message.ts";
import type { Ask, Question } from "./question.ts";
import type { RequestIds } from "./request-ids.ts";
import { sysUpTime } from "./system-group.ts";
import type { Engine } from "./usm-crypto.ts";
import { levelOf, levels, NOBODY, readEnvelope, seal, unseal, usmReports } from "./usm-message.ts";
import { NULL } from "./value.ts";

const ID_LIMIT = 2 ** 31;
const NO_ENGINE: Engine = { id: Buffer.alloc(0), boots: 0, time: 0 };
const DISCOVERY: Pdu = { type: "get", id: 1, status: 0, index: 0, varbinds: [] };
const HARMLESS: Pdu = { ...DISCOVERY, varbinds: [{ oid: sysUpTime, value: NULL }] };
/** A restarted agent may object to the engine id, and then to the time. */
const MAX_ROUNDS = 3;
const UNKNOWN_CONTEXT = "1.3.6.1.6.3.12.1.5.0";

const complaints: Record<string, string> = {
  [usmReports.unsupportedLevel]: "does not allow this user's security level. Check which of authKey and privKey it has",
  [usmReports.notInTimeWindow]: "refused the request's time",
  [usmReports.unknownUser]: "does not know the SNMPv3 user",
  [usmReports.unknownEngine]: "refused the request's engine id",
  [usmReports.wrongDigest]: "refused the authentication. Check authKey and authProtocol",
  [usmReports.decryptionError]: "could not decrypt the request. Check privKey and privProtocol",
  [UNKNOWN_CONTEXT]: "does not know the SNMPv3 context",
};

/** SNMPv3's side of a session: it finds the agent's engine, keeps its time, and seals and checks each message. */
export class UsmClient {
  private engine: (Engine & { at: number }) | undefined;
  private lastId = randomInt(ID_LIMIT);

  constructor(
    private readonly user: UsmUser,
    private readonly clock: Clock,
    private readonly ids: RequestIds,
  ) {}

  async exchange(pdu: Pdu, sending: Sending, ask: Ask): Promise<Pdu> {
    try {
      if (!sending.change) return await this.read(pdu, sending, ask);
      // A change cannot be sent again to an agent that turns out to have restarted, so find that out first.
      await this.read(HARMLESS, {}, ask);
      return response(await ask(this.question(pdu, this.user), sending));
    } catch (error) {
      // Some agents drop a message for an engine id that is no longer theirs.
      if (hasCode(error, "DEVICE_UNREACHABLE", "DEVICE_ERROR")) this.engine = undefined;
      throw error;
    }
  }

  private async read(pdu: Pdu, sending: Sending, ask: Ask): Promise<Pdu> {
    const untried = !this.engine;
    for (let round = 1; ; round++) {
      if (!this.engine) await ask(this.question(DISCOVERY, NOBODY), { once: sending.once, tried: sending.tried });
      const reply = await ask(this.question(pdu, this.user), sending).catch(async (error: unknown) => {
        if (untried && hasCode(error, "DEVICE_UNREACHABLE")) await this.blameSettings(ask);
        throw error;
      });
      if (!isOutOfStep(reply) || round === MAX_ROUNDS) return response(reply);
    }
  }

  /** Many agents say nothing to a wrong privacy key or context. Adding one setting at a time shows which it is. */
  private async blameSettings(ask: Ask): Promise<void> {
    const { privKey, context, ...signed } = this.user;
    const answers = async (user: UsmUser): Promise<boolean> =>
      (await unlessSilent(ask(this.question(HARMLESS, user), {}))) !== null;
    if (!(privKey || context) || !(await answers(signed))) return;
    if (privKey && !(await answers({ ...signed, privKey }))) throw complaint(usmReports.decryptionError);
    if (context && !(await answers(this.user))) throw complaint(UNKNOWN_CONTEXT);
  }

  private question(asked: Pdu, user: UsmUser): Question {
    const sent = asked === HARMLESS ? { ...asked, id: this.ids.next() } : asked;
    const id = (this.lastId = (this.lastId + 1) % ID_LIMIT);
    const engine = this.engineNow();
    const datagram = seal(id, engine, user, { contextEngine: engine.id, context: user.context ?? "", pdu: sent });
    const read: Question["read"] = (reply, believed) => {
      const envelope = readEnvelope(reply);
      if (envelope.id !== id) return undefined;
      const { pdu } = unseal(envelope, user);
      // A report may be unsigned: an agent that does not know the user has no key to sign with.
      if (pdu.type !== "report") {
        if (pdu.type !== "response" || !this.ids.answers(sent.id, pdu.id, believed)) return undefined;
        if (envelope.level < levelOf(user)) {
          throw badData("The reply is less secure than the request, and is not believed");
        }
      }
      if (!believed) return pdu;
      // The digest covers the message's id, so a signed reply is no replay, even if its time has gone backward.
      const tellsTime = user === NOBODY || envelope.level !== levels.open;
      if (tellsTime) this.engine = { ...envelope.engine, at: this.clock.now() };
      else if (isOutOfStep(pdu)) this.engine = undefined;
      return pdu;
    };
    return { datagram, sent, read };
  }

  private engineNow(): Engine {
    if (!this.engine) return NO_ENGINE;
    const { id, boots, time, at } = this.engine;
    return { id, boots, time: (time + Math.floor((this.clock.now() - at) / 1000)) % ID_LIMIT };
  }
}

function isOutOfStep({ type, varbinds }: Pdu): boolean {
  const report = type === "report" && varbinds[0]?.oid;
  return report === usmReports.unknownEngine || report === usmReports.notInTimeWindow;
}

function response(reply: Pdu): Pdu {
  if (reply.type === "report") throw complaint(reply.varbinds[0]?.oid);
  return reply;
}

function complaint(report = ""): GatewayError {
  return new GatewayError("DEVICE_ERROR", `The agent ${complaints[report] ?? "refused the SNMPv3 message"}`);
}
