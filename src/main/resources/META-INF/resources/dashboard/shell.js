import { link, param, visit } from "./address.js";
import { clockTime, day } from "./format.js";
import { html, live as liveValue, nothing } from "./lib/lit.js";
import { failed, loading, original, state } from "./parts/states.js";
import { repaint } from "./screen.js";
import { VIEW_NAMES, VIEWS, viewName } from "./views/index.js";
import { seasonUpload } from "./views/season-upload.js";
import { count, language, rememberLanguage, say, told } from "./words.js";

/**
 * @typedef {import("./live-season.js").LiveSeason} LiveSeason
 * @typedef {object} App
 * @property {Api.Status[] | null} seasons null until the service has answered
 * @property {LiveSeason | null} live
 * @property {Api.Me | null} me
 * @property {import("./api.js").Failure | null} failure of the list of seasons
 * @property {() => void} reload
 */

/** The whole page: what surrounds every view, and the view. @param {App} app */
export function shell(app) {
  const { live } = app;
  return html` <a class="skip" href="#title">${say("shell.skip")}</a>
    <header class="top">
      <div class="bar">
        <span class="brand"><img src="/dashboard/icon.svg" alt="" width="26" height="26" />Drave</span>
        ${seasonChoice(app)}
        <span class="spacer"></span>
        ${live ? linkState(live) : nothing} ${languageLink()} ${user(app.me)}
      </div>
      ${live ? navigation() : nothing}
    </header>
    <main data-revision=${live?.shown?.view === VIEWS[viewName()] ? live.shown.revision : nothing}>
      ${live ? seasonPage(app, live) : withoutSeason(app)}
    </main>
    <aside class="news" aria-live="polite" aria-label=${say("shell.news")}>${live ? news(live) : nothing}</aside>`;
}

/** @param {App} app */
function seasonChoice({ seasons, live }) {
  if (!seasons || !live) return nothing;
  if (seasons.length === 1) return html`<span class="season">${live.status.name}</span>`;
  const choose = (/** @type {{ target: HTMLSelectElement }} */ event) =>
    visit(link({ view: viewName(), season: event.target.value }));
  return html` <select class="season" aria-label=${say("shell.season")} @change=${choose}>
    ${seasons.map((each) => html`<option value=${each.season} .selected=${liveValue(each.season === live.status.season)}>${each.name}</option>`)}
  </select>`;
}

/** @param {LiveSeason} live */
function linkState(live) {
  return html`<span class="link ${live.link}" role="status">${say(`link.${live.link}`)}</span>`;
}

function languageLink() {
  const other = language() === "en" ? "fr" : "en";
  return html`<a href=${link({ lang: other })} lang=${other} @click=${() => rememberLanguage(other)}
    >${other === "fr" ? "Français" : "English"}</a
  >`;
}

/** @param {Api.Me | null} me */
function user(me) {
  return me?.sign_out ? html`<span>${me.name} · <a href=${me.sign_out}>${say("shell.sign_out")}</a></span>` : nothing;
}

function navigation() {
  return html` <nav aria-label=${say("shell.views")}>
    ${VIEW_NAMES.map((view) => html`<a href=${link({ view })} aria-current=${view === viewName() ? "page" : nothing}>${say(`view.${view}`)}</a>`)}
  </nav>`;
}

/** @param {App} app @param {LiveSeason} live */
function seasonPage(app, live) {
  const { status, failure } = live;
  const lost = live.link === "lost" && !failure?.signedOut;
  return html` <div class="heading">
      <h1 id="title" tabindex="-1">${say(`title.${viewName()}`)}</h1>
      <p class="soft">
        <span class="print-only">${status.name} · </span>${day(status.today, "full")}
        ${status.revision > 0 ? ` · ${say("revision.n", { n: status.revision })}` : nothing}
      </p>
    </div>
    ${lost ? html`<p class="notice warn" role="alert">${say("link.lost_since", { time: clockTime(live.lostAt) })}</p>` : nothing}
    ${status.trouble ? html`<p class="notice bad" role="alert">${say("state.trouble")} ${original(status.trouble.reason)}</p>` : nothing}
    ${failure && !(lost && failure.passing) ? failed(failure, () => live.refresh()) : nothing} ${body(app, live)}`;
}

/** @param {App} app @param {LiveSeason} live */
function body(app, { status, shown, failure }) {
  const view = VIEWS[viewName()];
  if (view.needsPlan && status.revision === 0) return state(say(status.trouble ? "state.no_plan" : "state.first_plan"));
  if (shown?.view !== view) return failure ? nothing : loading();
  const names = new Map(shown.outline.places.map((place) => [place.id, place.name]));
  return view.render(shown.data, {
    status,
    outline: shown.outline,
    name: (place) => names.get(place) ?? place,
    may: (role) => may(app, role),
  });
}

/** @param {App} app @param {string} role */
function may(app, role) {
  return app.me?.roles.includes(role) ?? false;
}

/** @param {App} app */
function withoutSeason(app) {
  const heading = html`<div class="heading">
    <h1 id="title" tabindex="-1">${say(app.seasons ? "title.data" : "shell.name")}</h1>
  </div>`;
  if (!app.seasons) return [heading, app.failure ? failed(app.failure, app.reload) : loading()];
  return html` ${heading}
    <p class="notice">
      ${param("season") ? say("state.unknown_season", { season: param("season") }) : say("state.no_season")}
      ${app.seasons.map((each) => html` <a href=${link({ view: "now", season: each.season })}>${each.name}</a>`)}
    </p>
    <div class="narrow">${seasonUpload(may(app, "planner"))}</div>`;
}

/** Stays until dismissed, for whoever was away from the screen. @param {LiveSeason} live */
function news(live) {
  const { latest, unseen } = live;
  if (!latest || unseen === 0 || latest.revision === 1) return nothing;
  const dismiss = () => {
    live.unseen = 0;
    repaint();
  };
  const changes = link({ view: "revisions", base: Math.max(1, latest.revision - unseen), revision: latest.revision });
  return html` <div>
    <p><strong>${count("news.revisions", unseen)}</strong> <span class="wide-only">${told(latest.reason)}</span></p>
    <a href=${changes} @click=${dismiss}>${say("news.see")}</a>
    <button type="button" aria-label=${say("news.dismiss")} @click=${dismiss}>✕</button>
  </div>`;
}
