import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible, fact, shown, test } from "./support/fixtures.js";
import { MARKUP, tickets, twoMills } from "./support/season.js";

const VIEWS = [
  "now",
  "week",
  "mills",
  "wood",
  `wood&block=${encodeURIComponent(MARKUP)}`,
  "revisions",
  "what-if&kind=pin",
  "data",
];
const CLOSURE = { kind: "close-road", from: "North", to: "M1", note: "Washout" };

const card = (page, name) => page.locator("section", { has: page.getByRole("heading", { name, exact: true }) });

for (const [lang, viewport] of [
  ["en", { width: 1280, height: 800 }],
  ["fr", { width: 360, height: 740 }],
]) {
  test(`every view is accessible in ${lang} at ${viewport.width} px, and shows names as text`, async ({
    page,
    season,
  }) => {
    await season.post(
      "events",
      tickets([
        ["T1", MARKUP, "M2", 40],
        ["T2", "Nowhere", "M1", 40],
      ]),
    );
    await season.post("decisions", { ...CLOSURE, note: MARKUP });
    await page.setViewportSize(viewport);
    for (const view of VIEWS) {
      const answer = await page.goto(season.address(`lang=${lang}&view=${view}`));
      expect(answer.headers()["content-security-policy"]).toMatch(
        /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
      );
      await shown(page);
      await expect(page.locator("html")).toHaveAttribute("lang", lang);
      await expect(page.locator("main")).not.toContainText(/undefined|NaN|\{\w+}/);
      if (!["now", "mills"].includes(view)) await expect(page.locator("main")).toContainText(MARKUP);
      await expect(page.locator("main img")).toHaveCount(0);
      await expectAccessible(page);
    }
  });
}

test("now: warnings, value and freshness, in each language's formats", async ({ page, season }) => {
  await season.post("events", tickets([["T1", "North", "M1", 40]]));
  await page.goto(season.address());
  await expect(page.getByRole("status").first()).toHaveText("Live");
  await expect(card(page, "Needs attention")).toContainText("guarantee-M2");
  // 8,000 m³ at 100 of boards, less 20 to cut, 10 to haul and 10 to saw.
  await expect(fact(page, "Net value still to earn")).toHaveText(/^\$48\d,\d{3}$/);
  await expect(page.getByRole("row", { name: "Scierie 1" })).toContainText("today");
  await expect(page.getByRole("row", { name: "Scierie 2" })).not.toContainText("today");

  await page.getByRole("link", { name: "Français" }).click();
  await expect(fact(page, "Valeur nette à venir")).toHaveText(/^48\d\s\d{3}\s\$$/);
  await expect(page.locator(".heading")).toContainText(/lundi 1(er)? juin 2026/);
  await expect(card(page, "À traiter")).toContainText("garantie de Scierie 2");
});

test("week: delivered against planned, changes marked, filtered, printed and downloaded", async ({ page, season }) => {
  await season.post(
    "events",
    tickets([
      ["T1", "North", "M1", 40],
      ["T2", "North", "M1", 40],
    ]),
  );
  await page.goto(season.address("view=week"));
  await expect(card(page, "North").getByRole("row", { name: "Scierie 1" })).toHaveText(/23\s*920\sm³\s*2 \/ 2[35]/);

  await season.post("decisions", CLOSURE);
  await expect(card(page, "North").getByRole("row", { name: "Scierie 1" })).toContainText("Dropped");
  await expect(card(page, "North").getByRole("row", { name: "Scierie 1" }).getByRole("cell").first()).toHaveText(
    /^0\s*0\sm³$/,
  );
  await page.getByLabel("By mill").check();
  await page.getByLabel("To", { exact: true }).selectOption("Scierie 1");
  await expect(page.getByRole("heading", { level: 3 })).toHaveText(["Scierie 1"]);
  await expect(page.getByRole("row", { name: MARKUP })).toContainText("New");

  await page.reload();
  await expect(page.getByRole("heading", { level: 3 })).toHaveText(["Scierie 1"]);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download for Excel" }).click(),
  ]);
  expect(download.url()).toContain("by=mill&to=M1");
  expect(download.suggestedFilename()).toMatch(/-2026-06-01-r\d+\.xlsx$/);
  expect(readFileSync(await download.path()).includes("xl/worksheets/sheet1.xml")).toBe(true);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect(page.locator(".summary").getByText("Filtered by: Scierie 1")).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  await page.getByRole("searchbox").fill("hardwood");
  await expect(page.getByText("No haul matches these filters")).toBeVisible();
});

test("mills: guarantees, and presumed stock told from counted", async ({ page, season }) => {
  const count = (site, day) =>
    season.post("events", {
      specversion: "1.0",
      id: site,
      source: "yard",
      type: "drave.stock.counted",
      subject: season.id,
      time: `${day}T20:00:00Z`,
      data: { site, count: day, piles: { softwood: 500 } },
    });
  await count("M2", "2026-06-01");
  await count("M1", "2026-06-03");
  await season.settled();
  await page.goto(season.address("view=mills"));
  await expect(fact(card(page, "Scierie 1"), "In the yard")).toHaveText(/^500\sm³/);
  await expect(fact(card(page, "Scierie 2"), "In the yard (presumed)")).toContainText("≈");
  await expect(card(page, "Scierie 2")).toContainText(/Guarantee of 9,000\sm³\s*Short by/);

  await expect(page.locator("canvas")).toHaveCount(2);
  const drawn = await page
    .locator("canvas")
    .first()
    .evaluate((canvas) => Chart.getChart(canvas).data.datasets.map(({ label, data }) => [label, data.at(-1)?.y]));
  expect(Object.fromEntries(drawn)).toMatchObject({ Counted: 500, Projected: 0, Maximum: 600 });
});

test("mills: a stoppage shows, and printing draws the charts that are out of sight", async ({ page, season }) => {
  await page.setViewportSize({ width: 360, height: 420 });
  await season.post("decisions", { kind: "stop-mill", site: "M1", last_day: "2026-06-03" });
  await page.goto(season.address("view=mills"));
  await expect(card(page, "Scierie 1")).toContainText(/✕ Stopped\s*Mill stopped: Jun 1\s?–\s?3, 2026/);
  await expect(card(page, "Scierie 2")).not.toContainText(/stopped/i);

  await page.waitForFunction(() => "Chart" in globalThis);
  await expect(card(page, "Scierie 2").locator("canvas")).toHaveCount(0);
  await page.pdf();
  await expect(page.locator("canvas")).toHaveCount(2);
});

test("wood: a map down to a block's tickets, and a diagram without coordinates", async ({ page, season, service }) => {
  await season.post("events", tickets(Array.from({ length: 22 }, (_, index) => [`T${index}`, MARKUP, "M2", 40])));
  await page.goto(season.address("view=wood"));
  await page.getByRole("img", { name: "Map of blocks" }).locator("g", { hasText: MARKUP }).click();
  await expect(fact(page, "Forecast")).toHaveText(/4,000/);
  await expect(fact(page, "Scaled")).toHaveText(/880/);
  await page.getByRole("link", { name: "Next", exact: true }).click();
  await expect(page.getByRole("group", { name: "Tickets" }).locator("tbody tr")).toHaveCount(2);

  await service.call("PUT", "/unlocated", twoMills("unlocated", { located: false }));
  await page.goto(`${service.url}/?season=unlocated&view=wood`);
  await expect(page.getByRole("img", { name: "Diagram of flows" }).locator("path")).toHaveCount(2);
});

test("revisions: causes, and the difference between any two", async ({ page, season }) => {
  await season.post("decisions", CLOSURE);
  await season.post("replan", { note: "Second look" });
  await page.goto(season.address("view=revisions"));
  await expect(page.locator(".history > li")).toHaveText([/Second look/, /Washout/, /first plan/]);
  await expect(page.locator("#compared")).toContainText("add up to the same");

  await page.getByLabel("From revision").fill("1");
  await page.getByRole("button", { name: "Compare" }).click();
  await expect(page.getByRole("heading", { name: "From revision 1 to 3" })).toBeVisible();
  await expect(page.getByRole("row", { name: "North → Scierie 1" })).toContainText("-4,000");
});

test("the keyboard reaches a view and its filters, and Back returns", async ({ page, season }) => {
  await page.goto(season.address());
  await shown(page);
  const tabTo = (target) =>
    expect(async () => {
      await page.keyboard.press("Tab");
      await expect(target).toBeFocused({ timeout: 1 });
    }).toPass({ intervals: [0], timeout: 15_000 });
  await tabTo(page.getByRole("link", { name: "This week" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await shown(page);
  await tabTo(page.getByLabel("By block"));
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("heading", { level: 3 })).toHaveText(["Scierie 1", "Scierie 2"]);
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("What needs me now?");
});

test("an address that names what is not there says so", async ({ page, season, service }) => {
  await page.goto(`${service.url}/?season=gone`);
  await expect(page.getByText("This service has no season “gone”")).toBeVisible();
  await page.goto(season.address("view=wood&block=Gone"));
  await expect(page.getByText("The season has no such block")).toBeVisible();
  await page.goto(season.address("view=week&day=soon"));
  await expect(page.getByRole("alert")).toContainText("is not a day");
});
