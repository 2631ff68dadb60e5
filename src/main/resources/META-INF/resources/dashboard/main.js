import { adjust, onMove, param } from "./address.js";
import { Failure, get } from "./api.js";
import { render } from "./lib/lit.js";
import { LiveSeason } from "./live-season.js";
import { onRepaint } from "./screen.js";
import { shell } from "./shell.js";
import { VIEWS, viewName } from "./views/index.js";
import { language, say } from "./words.js";

const RETRY_MS = 3_000;
/** Keeps "5 minutes ago" true. It reads nothing. */
const CLOCK_MS = 30_000;

/** @type {import("./shell.js").App} */
const app = { seasons: null, live: null, me: null, failure: null, reload: listSeasons };
let retry = 0;
let onScreen = "";

async function listSeasons() {
  clearTimeout(retry);
  try {
    /** @type {[{ seasons: Api.Status[] }, Api.Me]} */
    const [list, me] = await Promise.all([get("/api/seasons"), app.me ?? get("/api/me")]);
    Object.assign(app, { seasons: list.seasons, me, failure: null });
  } catch (error) {
    app.failure = Failure.from(error);
  }
  follow();
  // A service that has begun afresh may answer before it has loaded the season again.
  const awaited = param("season") && !app.live && !document.hidden;
  clearTimeout(retry);
  if (app.failure ? app.failure.passing : awaited) retry = setTimeout(listSeasons, RETRY_MS);
}

/** Brings the season and the view in line with the address. */
function follow() {
  const first = app.seasons?.[0];
  if (!param("season") && first) return adjust({ season: first.season });
  const status = app.seasons?.find((each) => each.season === param("season"));
  if (app.live?.status.season !== status?.season) {
    app.live?.pause();
    app.live = status ? new LiveSeason(status, paint, listSeasons) : null;
    if (!document.hidden) app.live?.resume();
  }
  const view = VIEWS[viewName()];
  app.live?.show(view, JSON.stringify(view.reads.map(param)));
  paint();
  if (onScreen && onScreen !== viewName()) {
    scrollTo(0, 0);
    document.getElementById("title")?.focus({ preventScroll: true });
  }
  onScreen = viewName();
}

function paint() {
  document.documentElement.lang = language();
  document.title = [app.live && say(`view.${viewName()}`), app.live?.status.name, "Drave"].filter(Boolean).join(" · ");
  render(shell(app), document.body);
}

document.getElementById("booting")?.remove();
onMove(() => {
  // Another season's status may be long out of date, and its stream would start from there.
  const known = (app.live ? [app.live.status] : app.seasons)?.some((each) => each.season === param("season"));
  return known ? follow() : listSeasons();
});
onRepaint(paint);
setInterval(paint, CLOCK_MS);
addEventListener("online", () => app.live?.resume());
// A browser allows six connections to a host, so a hidden tab gives its own back.
document.addEventListener("visibilitychange", () => {
  if (document.hidden) return app.live?.pause();
  app.live?.resume();
  app.live?.refresh();
  listSeasons();
});
// A file dropped beside its zone would otherwise replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
paint();
listSeasons();
