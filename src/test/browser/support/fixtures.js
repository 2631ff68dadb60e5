import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { twoMills } from "./season.js";
import { Service } from "./service.js";

let seasons = 0;

export const test = base.extend({
  service: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const service = await Service.start("serve", "--settle", "0.05");
      await use(service);
      await service.remove();
    },
    { scope: "worker", timeout: 180_000 },
  ],

  /** A season of the test's own, with its first plan. */
  season: async ({ service }, use) => {
    const id = `season-${++seasons}`;
    await service.call("PUT", `/${id}`, twoMills(id));
    await service.settled(id);
    await use({
      id,
      address: (query = "", origin = service.url) => `${origin}/?season=${id}&${query}`,
      get: (path) => service.call("GET", `/${id}/${path}`),
      post: (path, body) => service.call("POST", `/${id}/${path}`, body),
      settled: () => service.settled(id),
    });
  },

  /** Every test also fails on a script error, a dialog, a breach of the policy or a request elsewhere. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => {
      faults.push(`dialog: ${dialog.message()}`);
      dialog.dismiss();
    });
    page.on("console", (line) => /Content Security Policy|Trusted/.test(line.text()) && faults.push(line.text()));
    page.on("request", (request) => new URL(request.url()).hostname !== "127.0.0.1" && faults.push(request.url()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Waits until the view shows its data, of this revision if one is given. */
export async function shown(page, revision = /\d+/) {
  await expect(page.locator("main")).toHaveAttribute(
    "data-revision",
    typeof revision === "number" ? String(revision) : revision,
  );
}

/** Allows no finding of any severity under WCAG 2.2 AA, and no sideways scrolling. */
export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ preload: false })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .setLegacyMode()
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`),
    page.url(),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), page.url()).toBeLessThanOrEqual(
    0,
  );
}

export function file(name, text) {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(text) };
}

/** The figure under a label. */
export function fact(scope, label) {
  return scope.locator(`.facts > div:has(> dt:text-is("${label}")) > dd`).first();
}
