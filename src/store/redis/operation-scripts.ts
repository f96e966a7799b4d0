import { NOW } from "./connection.ts";

/** How long a running operation outlives the last sign of its gateway. */
const LAPSE_MS = 5000;

/** What is read of an operation's hash. A later format keeps these fields. */
export type Fields = [format: string, position: string, record: string] | [null, null, null];

/** How long a record has left, and then its fields. */
export const READ = `return {redis.call('PTTL', KEYS[1]), unpack(redis.call('HMGET', KEYS[1], 'format', 'position', 'record'))}`;

/**
 * Stores a record if the condition holds. Gives whether it did, and the fields as they then are. A position is Redis's
 * time in microseconds, so the order survives a server that comes back empty, and the trails can be pruned by it.
 */
function writeIf(condition: string): string {
  return `${NOW}
local key, trail, deviceTrail, running, last = unpack(KEYS)
local id, format, position, record, state, attempt, keepMs, retentionMs, channel, topic = unpack(ARGV)
local was = {}
was.format, was.position, was.record, was.state, was.attempt =
  unpack(redis.call('HMGET', key, 'format', 'position', 'record', 'state', 'attempt'))
local open = was.format == format and was.state ~= 'settled'
if not (${condition}) then return {0, was.format, was.position, was.record} end

position = was.position or position
if position == '0' then
  position = string.format('%.0f', math.max((redis.call('GET', last) or 0) + 1, time[1] * 1000000 + time[2]))
  redis.call('SET', last, position)
end
redis.call('HSET', key, 'format', format, 'position', position, 'record', record, 'state', state)
redis.call('HSETNX', key, 'attempt', attempt)
redis.call('PEXPIRE', key, keepMs)
for _, index in ipairs({trail, deviceTrail}) do
  redis.call('ZADD', index, position, id)
  redis.call('ZREMRANGEBYSCORE', index, '-inf', (now - retentionMs) * 1000)
  redis.call('PEXPIRE', index, retentionMs)
end
if state == 'running' then redis.call('ZADD', running, now + ${LAPSE_MS}, id) else redis.call('ZREM', running, id) end
redis.call('PUBLISH', channel, topic .. '\\n' .. table.concat({format, position, record}, ' '))
return {1, format, position, record}`;
}

export const WRITE_IF_ABSENT = writeIf("not was.format");
export const WRITE_IF_UNSETTLED = writeIf("not was.format or (open and was.position == position)");
export const WRITE_IF_OWN_ATTEMPT = writeIf("open and was.attempt == attempt");
export const WRITE_IF_LAPSED = writeIf(
  "open and was.state == 'running' and tonumber(redis.call('ZSCORE', running, id) or 0) <= now",
);

/** Gives a token that changes only when Redis has lost it. */
export const EPOCH = `
redis.call('SETNX', KEYS[1], ARGV[1])
return redis.call('GET', KEYS[1])`;

/** Vouches for this gateway's running operations, and gives those that nobody has vouched for. */
export const VOUCH = `${NOW}
for _, id in ipairs(ARGV) do redis.call('ZADD', KEYS[1], 'XX', now + ${LAPSE_MS}, id) end
return redis.call('ZRANGEBYSCORE', KEYS[1], '-inf', now)`;

/** A page of each trail, all at one moment. */
export const PAGES = `
local pages = {}
for at, trail in ipairs(KEYS) do
  pages[at] = redis.call('ZREVRANGEBYSCORE', trail, ARGV[1], '-inf', 'WITHSCORES', 'LIMIT', 0, ARGV[2])
end
return pages`;
