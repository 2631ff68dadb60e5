import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectAccessible, fact, file, test } from "./support/fixtures.js";

test("a service with no season offers the starter workbook, and plans it once it is sent back", async ({
  page,
  service,
}) => {
  await page.goto(service.url);
  await expect(page.getByText("No season is loaded yet")).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Choose a workbook").setInputFiles(file("notes.pdf", "%PDF-1.7"));
  await expect(page.getByRole("alert")).toContainText("it is a PDF");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download the starter workbook" }).click(),
  ]);
  await page
    .getByLabel("Choose a workbook")
    .setInputFiles(file(download.suggestedFilename(), readFileSync(await download.path())));
  await page.getByRole("link", { name: "See its plan" }).click();
  await expect(fact(page, "Net value still to earn")).toHaveText(/^\$[\d,]+$/);
});
