// Entry n has the id "n-0". Each script here that appends takes the log first, and these three arguments.
const APPENDING = `
local log, stamp, retained, channel = KEYS[1], ARGV[1], ARGV[2], ARGV[3]
local function last()
  -- A first entry with no event gives an empty log its cursor.
  if redis.call('EXISTS', log) == 0 then redis.call('XADD', log, '1-0', 'stamp', stamp) end
  return redis.call('XREVRANGE', log, '+', '-', 'COUNT', 1)[1]
end
local function append(from)
  local count = tonumber(string.match(last()[1], '%d+'))
  for at = from, #ARGV do
    count = count + 1
    redis.call('XADD', log, 'MAXLEN', '~', retained + 1, string.format('%.0f-0', count), 'stamp', stamp, 'event', ARGV[at])
  end
  redis.call('PUBLISH', channel, log)
end`;

export type StreamEntry = [id: string, fields: [name: string, stamp: string, name?: string, event?: string]];

export const LATEST = `${APPENDING}
return last()`;

export const PUBLISH_ONCE = `${APPENDING}
if not redis.call('SET', KEYS[2], 1, 'NX', 'PX', ARGV[4]) then return 0 end
append(5)
return 1`;

// A first baseline wakes the subscribers too: it may mean that the log which they wait on is gone.
export const ADVANCE = `${APPENDING}
local from, revision, firstEvent = ARGV[4], ARGV[5], 7 + 2 * ARGV[6]
if (redis.call('HGET', KEYS[2], '@revision') or '') ~= from then return 0 end
if from == '' or #ARGV >= firstEvent then append(firstEvent) end
redis.call('HSET', KEYS[2], '@revision', revision)
for at = 7, firstEvent - 1, 2 do redis.call('HSET', KEYS[2], ARGV[at], ARGV[at + 1]) end
return 1`;

export const BASELINE_UNLESS_KNOWN = `
if redis.call('HGET', KEYS[1], '@revision') == ARGV[1] then return false end
return redis.call('HGETALL', KEYS[1])`;
