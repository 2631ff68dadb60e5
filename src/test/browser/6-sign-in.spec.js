import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { shown } from "./support/fixtures.js";
import { twoMills } from "./support/season.js";
import { Service } from "./support/service.js";

const built = (path) => fileURLToPath(new URL(`../../../target/${path}`, import.meta.url));
const CLASSES = ["test-classes", "quarkus-app/app/*", "quarkus-app/lib/main/*"].map(built).join(delimiter);
const TOKEN_LIFE_S = "10";

const test = base.extend({
  /** A service behind the Java tests' provider, with a season, and a planner's token to call it by. */
  guarded: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, info) => {
      const provider = spawn("java", ["-cp", CLASSES, "drave.web.access.TestProvider", TOKEN_LIFE_S]);
      let service;
      try {
        const [issuer, secret] = String(await once(provider.stdout, "data"))
          .trim()
          .split(" ");
        const file = info.outputPath("access.yaml");
        const oidc = { issuer, url: "http://127.0.0.1", client_id: "drave", groups: { ada: { roles: ["viewer"] } } };
        writeFileSync(file, `oidc: ${JSON.stringify(oidc)}\n`);
        const issue = [
          "-jar",
          built("quarkus-app/quarkus-run.jar"),
          "token",
          "test",
          "--role=planner",
          `--access=${file}`,
        ];
        const headers = { Authorization: `Bearer ${String(execFileSync("java", issue, { stdio: "pipe" })).trim()}` };
        process.env.DRAVE_OIDC_CLIENT_SECRET = secret;
        service = await Service.start("serve", `--access=${file}`);
        const call = (method, path, body) => fetch(`${service.url}/api/seasons/s${path}`, { method, headers, body });
        await call("PUT", "", JSON.stringify(twoMills("s")));
        await service.until(async () => (await call("GET", "/plan")).ok);
        await use({ url: service.url, replan: () => call("POST", "/replan") });
      } finally {
        provider.kill();
        await service?.remove();
      }
    },
    { timeout: 300_000 },
  ],
});

test("a person signs in, follows revisions past the token's expiry, and signs out", async ({ page, guarded }) => {
  const bookmark = `${guarded.url}/?season=s&view=revisions`;
  await page.goto(bookmark);
  await page.getByRole("textbox").fill("ada");
  await page.getByRole("button", { name: "Sign in" }).click();
  await shown(page, 1);
  await expect(page).toHaveURL(bookmark);
  await expect(page.locator("header")).toContainText("ada");

  await guarded.replan();
  await shown(page, 2);
  await page.waitForResponse((answer) => answer.url().includes("after=2") && answer.ok(), { timeout: 60_000 });
  await guarded.replan();
  await shown(page, 3);

  await page.getByRole("link", { name: "Sign out" }).click();
  await expect(page.getByRole("heading")).toHaveText("Signed out");
  await page.goto(bookmark);
  await expect(page.getByRole("button", { name: "Sign in" })).toBeVisible();
});
