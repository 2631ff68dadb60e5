import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./support/chromium.js";

export default defineConfig({
  // The tests share one service, and the first needs it empty.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  outputDir: "../../../target/browser-tests",
  use: { launchOptions: CHROMIUM, locale: "en-CA", screenshot: "only-on-failure", actionTimeout: 15_000 },
});
