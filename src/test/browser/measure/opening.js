import { chromium } from "@playwright/test";
import { CHROMIUM } from "../support/chromium.js";
import { notePaints } from "./figures.js";

const VIEWS = ["now", "week", "mills", "wood", "revisions", "what-if", "data"];

/** Prints how long each view takes to open, in a browser that has just been launched, with an empty cache. */
export async function timeViews(service, season, state, { day = "", before = async () => {} } = {}) {
  const browser = await chromium.launch(CHROMIUM);
  try {
    await before();
    const times = [];
    for (const view of VIEWS) {
      const page = await browser.newPage();
      await page.addInitScript(notePaints);
      await page.goto(`${service.url}/?season=${season}&view=${view}&day=${day}`);
      times.push(`${view} ${Math.round(await shownAt(page, view))}`);
      await page.close();
    }
    console.log(`${state}, ms: ${times.join(", ")}`);
  } finally {
    await browser.close();
  }
}

async function shownAt(page, view) {
  await page.waitForFunction(
    (charted) => window.paints.length > 0 && (!charted || document.querySelector("canvas")),
    view === "mills",
  );
  return page.evaluate(() => performance.now());
}
