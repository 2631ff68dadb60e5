import { expect } from "@playwright/test";
import { shown, test } from "./support/fixtures.js";
import { startProxy } from "./support/proxy.js";
import { tickets } from "./support/season.js";

const link = (page) => page.locator("header").getByRole("status");

test("revisions and tickets arrive without polling, and leave scroll, focus and filters alone", async ({
  page,
  season,
}) => {
  await page.setViewportSize({ width: 360, height: 420 });
  await page.clock.install();
  await page.goto(season.address("view=week&by=mill&q=soft"));
  await shown(page, 1);
  await expect(link(page)).toHaveText("Live");

  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.clock.runFor(20_000);
  expect(requests).toEqual([]);

  await page.getByText("Filtered by: soft").first().click();
  await page.getByRole("searchbox").focus();
  const scrolled = await page.evaluate(() => {
    scrollTo(0, 300);
    return scrollY;
  });
  expect(scrolled).toBe(300);
  await season.post("replan", {});
  await shown(page, 2);
  await season.post("events", tickets([["T1", "North", "M1", 40]]));
  await expect(page.getByRole("row", { name: "North" })).toContainText("1 / 2");
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await expect(page.getByRole("searchbox")).toBeFocused();
  await expect(page.getByRole("searchbox")).toHaveValue("soft");
  await expect(page.getByLabel("By mill")).toBeChecked();
});

test("a card that runs out of loads keeps its place until the list is opened again", async ({ page, season }) => {
  await page.goto(season.address("view=week&by=mill"));
  const headings = page.getByRole("heading", { level: 3 });
  await expect(headings).toHaveText(["Scierie 1", "Scierie 2"]);
  await season.post("decisions", { kind: "close-road", to: "M1" });
  await season.settled();
  await season.post("events", tickets([["T1", "North", "M1", 40]]));
  await season.post("replan", {});
  await shown(page, (await season.settled()).revision);
  await expect(page.locator(".card-head").first()).toHaveText(/Scierie 1\s*0 loads left/);

  await page.reload();
  await expect(headings).toHaveText(["Scierie 2", "Scierie 1"]);
});

test("the page outlasts a proxy's 502 and a restart, and misses no revision", async ({ page, season, service }) => {
  const proxy = await startProxy(service.url);
  try {
    await page.goto(season.address("view=revisions", proxy.url));
    await expect(link(page)).toHaveText("Live");
    await shown(page, 1);
    let loads = 0;
    page.on("load", () => loads++);

    proxy.fail();
    await page.waitForResponse((answer) => answer.status() === 502);
    await expect(link(page)).toHaveText("Offline");
    await expect(page.getByRole("alert")).toContainText("may be out of date");
    await expect(page.locator(".history > li")).toHaveCount(1);
    await season.post("replan", { note: "While away" });
    await season.post("replan", { note: "Still away" });
    proxy.mend();
    await expect(page.getByText("The plan was revised 2 times")).toBeVisible();
    await expect(page.locator(".history > li")).toHaveText([/Still away/, /While away/, /first plan/]);

    await service.stop();
    await expect(link(page)).toHaveText("Offline");
    await service.start();
    await season.post("replan?wait=90", { note: "After the restart" });
    await expect(page.getByText("The plan was revised 3 times")).toBeVisible();
    await expect(page.locator(".history > li").first()).toContainText("After the restart");
    await expect(link(page)).toHaveText("Live");
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(loads).toBe(0);
  } finally {
    proxy.close();
  }
});

test("a failed read says so, and is tried again by itself", async ({ page, season }) => {
  await page.route("**/mills", (route) => route.fulfill({ status: 502, body: "Bad Gateway" }), { times: 1 });
  await page.goto(season.address("view=mills"));
  await expect(page.getByRole("alert")).toContainText("not answering");
  await shown(page, 1);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
