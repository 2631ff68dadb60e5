// How long after each revision of `drave demo` the page shows it: node measure/demo.js [DAYS]
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../support/chromium.js";
import { Service } from "../support/service.js";
import { notePaints, spread } from "./figures.js";

const VIEWS = ["now", "week", "mills", "wood", "revisions"];
const REVISIONS_PER_VISIT = 3;
const days = Number(process.argv[2] ?? 100);
const lastDay = new Date(Date.UTC(2026, 3, days)).toISOString().slice(0, 10);

const service = await Service.start("demo", "--stay", "--days", String(days));
const browser = await chromium.launch(CHROMIUM);
try {
  await service.until(async () => (await service.call("GET", "")).seasons[0]?.revision > 0);
  const page = await browser.newPage({ locale: "en-CA" });
  await page.addInitScript(notePaints);
  await page.goto(service.url);
  const visits = [];
  for (let over = false; !over;) {
    const view = VIEWS[visits.length % VIEWS.length];
    await page.locator(`nav a[href*="view=${view}"]`).click();
    await page.locator("main[data-revision]").waitFor();
    const { revision: opened } = await service.call("GET", "/five-mills/status");
    let last = opened;
    await service.until(async () => {
      const status = await service.call("GET", "/five-mills/status");
      last = status.revision;
      over = status.today >= lastDay;
      return over || last >= opened + REVISIONS_PER_VISIT;
    });
    await page.waitForFunction((revision) => window.paints.at(-1)?.revision >= revision, last);
    visits.push({ view, opened, last });
  }

  const paints = await page.evaluate(() => window.paints);
  const delays = new Map(VIEWS.map((view) => [view, []]));
  for (const { view, opened, last } of visits) {
    for (let revision = opened + 1; revision <= last; revision++) {
      const { time } = await service.call("GET", `/five-mills/plans/${revision}/notice`);
      delays.get(view).push(paints.find((paint) => paint.revision >= revision).at - Date.parse(time));
    }
  }
  console.log("From a revision's time, which is before its commit, to the page showing it:");
  for (const [view, some] of delays) console.log(`  ${view}: ${spread(some)}`);
  console.log(`  all: ${spread([...delays.values()].flat())}`);
} finally {
  await browser.close();
  await service.remove();
}
