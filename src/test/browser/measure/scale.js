// How fast a season's views open, and what 500 subscribers cost its replanning:
// node measure/scale.js SEASON [ROUNDS]
import { once } from "node:events";
import { get } from "node:http";
import { Service } from "../support/service.js";
import { spread } from "./figures.js";
import { timeViews } from "./opening.js";

const SUBSCRIBERS = 500;
const [path, rounds = "5"] = process.argv.slice(2);

const service = await Service.start("serve", path);
try {
  await service.until(async () => (await service.call("GET", "")).seasons[0]?.revision > 0);
  const [{ season }] = (await service.call("GET", "")).seasons;
  await timeReplan(season);
  await timeRevision(season, "Just started");
  await timeSubscribers(season);
  await timeRevision(season, "Under way");
} finally {
  await service.remove();
}

async function timeReplan(season) {
  const started = performance.now();
  await service.call("POST", `/${season}/replan?wait=290`);
  return performance.now() - started;
}

async function timeRevision(season, state) {
  // A season may open with weeks in which nothing moves.
  const { lines, first_day, next_haul } = await service.call("GET", `/${season}/week?limit=1&day=`);
  await timeViews(service, season, state, {
    day: lines.total > 0 ? first_day : next_haul,
    before: () => timeReplan(season),
  });
}

/** With and without them in turn, so that a machine that warms up or slows down favours neither. */
async function timeSubscribers(season) {
  const [alone, watched, delivered] = [[], [], []];
  for (let round = 0; round < Number(rounds); round++) {
    alone.push(await timeReplan(season));
    const { revision } = await service.call("GET", `/${season}/status`);
    const stalled = await subscribe(season, 0);
    const readers = [];
    while (readers.length < SUBSCRIBERS - 1) readers.push(await subscribe(season, revision));
    const arrivals = readers.map((reader) => arrival(reader, `id: ${revision + 1}\n`));
    watched.push(await timeReplan(season));
    const replanned = performance.now();
    await Promise.all(arrivals);
    delivered.push(performance.now() - replanned);
    for (const subscriber of [stalled, ...readers]) subscriber.destroy();
  }
  console.log(`Replanning with no subscriber: ${spread(alone)}`);
  console.log(`Replanning with ${SUBSCRIBERS}, one of which reads nothing: ${spread(watched)}`);
  console.log(`Then until the last of the others has the revision: ${spread(delivered)}`);
}

async function subscribe(season, after) {
  const [response] = await once(get(`${service.url}/api/seasons/${season}/changes?status&after=${after}`), "response");
  if (response.statusCode !== 200) throw new Error(`A subscriber was refused with ${response.statusCode}`);
  return response.on("error", () => {});
}

function arrival(reader, mark) {
  return new Promise((resolve, reject) => {
    let tail = "";
    reader
      .on("close", () => reject(new Error("A subscriber was dropped")))
      .on("data", (chunk) => {
        const text = tail + chunk.toString("latin1");
        if (text.includes(mark)) resolve();
        tail = text.slice(-mark.length);
      });
  });
}
