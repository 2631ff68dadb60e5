import { expect } from "@playwright/test";
import { expectAccessible, fact, file, shown, test } from "./support/fixtures.js";
import { tickets, twoMills } from "./support/season.js";

test("an upload says what went in, what waits and what was rejected, and is safe to repeat", async ({
  page,
  season,
}) => {
  const text = tickets([
    ["T1", "North", "M1", 40],
    ["T2", "Nrth", "M1", 40],
    ["T3", "North", "M1", "forty"],
  ]);
  await page.goto(season.address("view=data"));
  await page.getByLabel("Choose files").setInputFiles(file("scale.csv", text));
  const receipt = page.locator(".receipt");
  await expect(receipt.locator("dd")).toHaveText(["1", "0", "1", "1"]);
  await expect(receipt).toContainText(/forty.*scale\.csv line 4/s);
  await expect(receipt).toContainText("Nrth");
  await expectAccessible(page);

  const dataTransfer = await page.evaluateHandle((content) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([content], "again.csv"));
    return dragged;
  }, text);
  await page.locator(".drop").first().dispatchEvent("drop", { dataTransfer });
  await expect(receipt).toContainText("again.csv");
  await expect(fact(receipt, "Went in")).toHaveText("0");
  expect((await season.get("ledger")).sites[0].delivered_m3).toBe(40);
});

test("odd headings can be named, and a corrected export can be made to stand", async ({ page, season }) => {
  const odd = (rows) => file("odd.csv", tickets(rows).replace("ticket,", "ZZ,"));
  const delivered = async () => (await season.get("ledger")).sites[0].delivered_m3;
  await page.goto(season.address("view=data"));
  await page.getByText("If the file does not say").click();
  await page.getByLabel("Ticket column").fill("ZZ");
  await page.getByLabel("Choose files").setInputFiles(odd([["T1", "North", "M1", 40]]));
  await expect.poll(delivered).toBe(40);
  await expectAccessible(page);

  const corrected = page.getByLabel("These files correct earlier exports");
  await corrected.check();
  const [request] = await Promise.all([
    page.waitForRequest(/events/),
    page.getByLabel("Choose files").setInputFiles(odd([["T1", "North", "M1", 35]])),
  ]);
  expect(request.url()).toContain("exported_at=now");
  await expect.poll(delivered).toBe(35);
  await expect(corrected).not.toBeChecked();
});

test("a changed season is shown before it is applied", async ({ page, season }) => {
  const tables = twoMills(season.id);
  tables.markets[0].price = 450;
  const price = async () => (await season.get("outline")).prices[0].price;
  await page.goto(season.address("view=data"));
  await page.getByLabel("Choose a workbook").setInputFiles(file("season.json", JSON.stringify(tables)));
  await expect(page.locator(".receipt")).toContainText(/Nothing has changed yet.*450/s);
  expect(await price()).toBe(400);
  await page.getByRole("button", { name: "Apply the changes" }).click();
  await expect(page.locator(".receipt")).toContainText("is amended");
  expect(await price()).toBe(450);
});

test("each kind of what-if is compared, and only the adopted one changes the plan", async ({ page, season }) => {
  const pick = (label, option) => page.getByLabel(label, { exact: true }).selectOption(option);
  const compare = async (effect) => {
    await page.getByRole("button", { name: "Compare" }).click();
    await expect(fact(page, "Effect on net value")).toHaveText(effect);
  };
  await page.goto(season.address("view=what-if"));

  await pick("What to try", "Change a price");
  await pick("Site", "Scierie 1");
  await pick("Product", "boards");
  await page.getByLabel("New price").fill("410.5");
  await compare("+$10,500");
  await page.getByRole("button", { name: "Discard" }).click();
  await expect(page.getByText("Nothing changes until you adopt it")).toBeVisible();

  await pick("What to try", "Close a road");
  await pick("From", "North");
  await pick("To", "Scierie 1");
  await compare("-$160,000");

  await pick("What to try", "Pin a haul");
  await expect(page.getByRole("button", { name: "Adopt" })).toBeHidden();
  await pick("From", "North");
  await pick("To", "Scierie 2");
  await page.getByLabel("Volume").fill("100");
  await compare("-$4,000");
  expect((await season.get("status")).revision).toBe(1);

  await pick("What to try", "Stop a mill");
  await pick("Mill", "Scierie 1");
  await page.getByLabel("Last day").fill("2026-06-07");
  await compare(/^-\$(59|60),\d{3}$/);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Adopt" }).click();
  await expect(page.getByText("Adopted. Revision 2 is in force.")).toBeVisible();
  expect((await season.get("plan")).processing.filter(({ site, step }) => site === "M1" && step === 0)).toEqual([]);
  await page.getByRole("link", { name: "Revisions" }).click();
  await expect(page.locator(".history > li").first()).toContainText("Stop a mill, Scierie 1");
});

test("a viewer is offered nothing that would be refused", async ({ page, season }) => {
  await page.route("**/api/me", (route) =>
    route.fulfill({ json: { name: "viewer", roles: ["viewer"], sign_out: "/auth/sign-out" } }),
  );
  await page.goto(season.address("view=what-if"));
  await expect(page.getByText("Only planners can try")).toBeVisible();
  await expect(page.getByRole("link", { name: "Sign out" })).toBeVisible();
  await page.getByRole("link", { name: "Data" }).click();
  await shown(page);
  await expect(page.locator("input[type=file]")).toHaveCount(0);
});
