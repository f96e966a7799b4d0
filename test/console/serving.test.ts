import { readFileSync } from "node:fs";
import { describeWithBrowser } from "../support/browser.ts";
import { describeWithNginx, startNginx } from "../support/nginx.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { startRig } from "../support/rig.ts";
import { follow, HOT, isLive, openConsole, shows, startPolled } from "./console.ts";

const get = ({ url }, path, options = {}) => fetch(new URL(path, url), { redirect: "manual", ...options });

describe("serving the console", () => {
  test("/ leads to it, and every view's address gives the page under a strict policy", async () => {
    const rig = await startRig();
    for (const path of ["/", "/console"]) expect((await get(rig, path)).headers.get("location")).toBe("console/");
    const response = await get(rig, "/console/systems/elm/cards/2-1-4?a=/b");
    const policy = response.headers.get("content-security-policy");
    expect(await response.text()).toContain('<base href="../../../" />');
    expect(policy).toMatch(/default-src 'none'.*script-src 'self';.*frame-ancestors 'none'/);
    expect(policy).not.toMatch(/unsafe|\*|data:/);
    expect((await get(rig, "/console/assets/gone.js")).status).toBe(404);
    expect((await get(rig, "/console/assets/..%2F..%2Fcli%2Fmain.js")).status).toBe(404);
    expect((await get(rig, "/console/", { method: "POST" })).status).toBe(405);
  });

  test("console: false turns it off", async () => {
    const rig = await startRig({ console: false });
    expect((await get(rig, "/")).headers.get("location")).toBe("graphql");
    for (const path of ["/console", "/console/", "/console/alarms"]) expect((await get(rig, path)).status).toBe(404);
    expect(rig.gateway.consoleUrl).toBeUndefined();
  });

  test("none of its libraries is needed at run time", () => {
    const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
    const bundled = [...readFileSync("dist/console/licenses.md", "utf8").matchAll(/^## (\S+) - /gm)].map(
      ([, name]) => name,
    );
    expect(bundled).toEqual(expect.arrayContaining(["react", "uplot", "@urql/core"]));
    expect(bundled.filter((name) => name in dependencies)).toEqual([]);
  });
});

describeWithBrowser("the console in its surroundings", () => {
  test("the first view loads at most 250 KB of compressed script", async () => {
    const page = await openConsole(await startPolled());
    await shows(page, "6 terminals");
    const sizes = [];
    page.on("requestfinished", (request) => request.resourceType() === "script" && sizes.push(request.sizes()));
    await page.reload();
    await shows(page, "6 terminals");
    const bytes = (await Promise.all(sizes)).reduce((sum, { responseBodySize }) => sum + responseBodySize, 0);
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(250_000);
  });

  test("a view's link opens its query in GraphiQL, with its variables", async () => {
    const page = await openConsole(await startPolled(), "systems/elm/cards/2-1-4");
    await page.goto(await page.getByRole("link", { name: "Open in GraphiQL" }).first().getAttribute("href"));
    await shows(page.locator(".graphiql-query-editor"), "CardFacts");
    await page.locator(".graphiql-execute-button").click();
    await shows(page.locator(".graphiql-response"), "ADSL 6+0");
  });

  describeWithNginx("behind nginx", () => {
    test("it works under a path prefix, whatever a system is called", async () => {
      const name = "a/b 100% #1?";
      const rig = await startPolled([name]);
      const lines = /```nginx\n(location \/umc\/[^`]*)```/.exec(readFileSync("docs/operators/proxy.md", "utf8"))[1];
      const proxy = await startNginx(lines.replace("127.0.0.1:4000", new URL(rig.url).host));
      const page = await openConsole({ ...rig, url: new URL("/umc/graphql", proxy) }, "..");
      await follow(page, name);
      await shows(page, "Mill Creek");
      await page.reload();
      await Promise.all([isLive(page), shows(page, "Mill Creek")]);
      await follow(page, "Its alarms");
      rig.system.raiseAlarm(HOT);
      await rig.poll();
      await shows(page, "High temperature");
      expect(new URL(page.url()).pathname).toBe("/umc/console/alarms");
    });
  });

  describeWithRedis("with Redis and no database", () => {
    test("it shows the alarms and the operations, and offers nothing that needs history", async () => {
      const { url } = await startRedis();
      const rig = await startRig({
        redis: { url },
        systems: { elm: { device: { writable: true, confirmSeconds: 0 } } },
      });
      await rig.data(
        `mutation { activateAco(input: { system: "elm", idempotencyKey: "k", reason: "Quiet" }) { userErrors { code } } }`,
      );
      const page = await openConsole(rig, "alarms");
      await shows(page, "AC power failure");
      expect(await page.getByRole("main").innerText()).not.toMatch(/Acknowledge|History/);
      await follow(page, "Changes");
      await shows(page, "Quiet");
    });
  });
});
