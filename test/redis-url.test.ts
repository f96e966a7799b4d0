import { nameOf, parseNodes, parseUrl } from "../src/redis-url.ts";

test.each([
  ["/run/redis.sock", { db: 0 }],
  ["unix:/run/redis.sock", { db: 0 }],
  ["UNIX:///run/redis.sock?db=2", { db: 2 }],
  ["redis+unix:///run/redis.sock?db=2&user=umc&pass=a+b", { db: 2, username: "umc", password: "a+b" }],
  ["redis+socket:///run/redis.sock?virtual_host=3", { db: 3 }],
  ["unix://umc:p%40ss:@/run/redis%2Esock", { username: "umc", password: "p@ss:" }],
])("%s is a socket", (url, more) => {
  expect(parseUrl(url)).toMatchObject({ endpoint: { path: "/run/redis.sock" }, tls: false, ...more });
});

test.each([
  ["a.example", ["a.example:26379"]],
  ["192.0.2.1:5000, redis_2", ["192.0.2.1:5000", "redis_2:26379"]],
  ["2001:db8::1,[2001:db8::2],[::1]:5000", ["[2001:db8::1]:26379", "[2001:db8::2]:26379", "[::1]:5000"]],
])("%s names Sentinels", (nodes, names) => expect(parseNodes(nodes).map(nameOf)).toEqual(names));
