// How fast the views open with months of tickets and revisions behind them:
// node measure/mid-season.js SEASON [DAYS]
import { Service } from "../support/service.js";
import { timeViews } from "./opening.js";

const ID = "rehearsal";
const DAY_MS = 86_400_000;
const REHEARSAL_PATIENCE_MS = 1_800_000;
/** The last days of the rehearsal, which keep the solver busy while the views are first timed. */
const BUSY_DAYS = 5;
const [path, days = "110"] = process.argv.slice(2);

const service = await Service.start("demo", path, "--set", `id=${ID}`, "--days", days, "--pace", "0", "--stay");
const status = () => service.call("GET", `/${ID}/status`);
try {
  await service.until(async () => (await service.call("GET", "")).seasons[0]?.revision > 0);
  const { first_day } = await service.call("GET", `/${ID}/outline`);
  const played = async () => (Date.parse((await status()).today) - Date.parse(first_day)) / DAY_MS + 1;
  await service.until(async () => (await played()) >= Number(days) - BUSY_DAYS, REHEARSAL_PATIENCE_MS);
  await timeViews(service, ID, "While it replans without a pause");

  await service.until(() => service.said("Still serving"));
  const { today, events, revision } = await status();
  await timeViews(service, ID, `On ${today}, after ${events} events and ${revision} revisions`);

  await service.stop();
  const started = performance.now();
  await service.start("serve");
  console.log(`Ready again after ${Math.round((performance.now() - started) / 1000)} s`);
  await timeViews(service, ID, "Just restarted");
} finally {
  await service.remove();
}
