import { NOW } from "./connection.ts";

// The leases are one hash, of "holder deadline" by device, so that any number of them cost one call.
export const LEASE = `${NOW}
local me, held = ARGV[1], {}
for at = 3, #ARGV do
  local holder, deadline = string.match(redis.call('HGET', KEYS[1], ARGV[at]) or '- 0', '(%S+) (%d+)')
  if holder == me or tonumber(deadline) <= now then
    redis.call('HSET', KEYS[1], ARGV[at], string.format('%s %.0f', me, now + ARGV[2]))
    held[#held + 1] = ARGV[at]
  end
end
return held`;

export const GIVE_UP_LEASES = `
local leases = redis.call('HGETALL', KEYS[1])
for at = 1, #leases, 2 do
  if string.match(leases[at + 1], '%S+') == ARGV[1] then redis.call('HDEL', KEYS[1], leases[at]) end
end`;

export const CLAIM_POLL = `
if redis.call('SET', KEYS[1], 1, 'NX', 'PX', ARGV[1]) then return 0 end
return math.max(redis.call('PTTL', KEYS[1]), 1)`;
