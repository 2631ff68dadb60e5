import { link } from "../address.js";
import { age, day, dayNumber, daysAgo, moment, money } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { badge, facts } from "../parts/figures.js";
import { list, state } from "../parts/states.js";
import { table } from "../parts/table.js";
import { count, say, told } from "../words.js";
import { revisionInForce } from "./in-force.js";

/** @typedef {{ revision: Api.Revision, feeds: Api.Feeds }} Data */

const CREWS_SHOWN = 8;
const GRAVE = ["pin_impossible", "guarantee_missed", "mill_runs_out"];

/** What needs me now? @type {View<Data>} */
export const now = {
  reads: [],
  needsPlan: true,

  async load(read, status, latest) {
    /** @type {[Api.Revision, Api.Feeds]} */
    const [revision, feeds] = await Promise.all([revisionInForce(read, status, latest), read("feeds")]);
    return { revision, feeds };
  },

  render(data, page) {
    const { revision, feeds } = data;
    const alerts = [...revision.warnings.map(warning), ...uncounted(feeds)];
    return html` <section class="card headline" aria-label=${say("now.plan")}>
        ${headline(revision, alerts.length, page)}
      </section>
      <div class="columns">
        <div class="stack">
          <section class="card alerts">
            <h2>${say("now.attention")}</h2>
            ${alerts.length === 0 ? html`<p class="notice good">${say("now.calm")}</p>` : list(alerts)}
          </section>
          <section class="card">
            <h2>${say("now.last_change")}</h2>
            ${list([revision.reason, ...revision.summary].map(told), 3)}
            <p><a href=${link({ view: "revisions" })}>${say("now.all_revisions")}</a></p>
          </section>
          ${
            revision.binding_limits.length === 0
              ? nothing
              : html` <section class="card">
                  <h2>${say("now.worth")}</h2>
                  ${list(revision.binding_limits.map(told), 3)}
                </section>`
          }
        </div>
        <section class="card">
          <h2>${say("now.fresh")}</h2>
          ${siteFeeds(data, page)} ${crewFeeds(feeds)}
        </section>
      </div>`;
  },
};

/** @param {Api.Revision} revision @param {number} alerts @param {Page} page */
function headline({ value, day: first }, alerts, { status, outline }) {
  const standing = status.trouble ? "stuck" : status.up_to_date ? "current" : status.solving ? "solving" : "waiting";
  return facts([
    { label: say("now.alerts"), value: alerts },
    {
      label: say("now.value"),
      value: money(value.net, outline.currency),
      note: say("now.value_from", { day: day(first) }),
    },
    {
      label: say("now.revised"),
      value: status.revised_at && age(status.revised_at),
      note: status.revised_at && moment(status.revised_at, outline.time_zone),
    },
    { label: say("now.plan"), value: say(`standing.${standing}`), note: say(`standing.${standing}_note`) },
  ]);
}

/** @param {Api.Notice} notice */
function warning(notice) {
  const { site } = notice.values;
  const where =
    notice.code === "pin_impossible"
      ? link({ view: "what-if", kind: "lift", limit: notice.values.limit ?? "" })
      : site === undefined
        ? null
        : link({ view: "mills", site });
  return alert(GRAVE.includes(notice.code), told(notice), where);
}

/** @param {Api.Feeds} feeds */
function uncounted(feeds) {
  return /** @type {const} */ (["pending", "rejected", "conflicts"])
    .filter((kind) => feeds[kind] > 0)
    .map((kind) => alert(false, count(`now.${kind}`, feeds[kind]), link({ view: "data" })));
}

/** @param {boolean} grave @param {string} text @param {string | null} where */
function alert(grave, text, where) {
  return html` ${grave ? badge("bad", say("now.act")) : badge("warn", say("now.watch"))}
    <span>${text} ${where ? html`<a href=${where}>${say("now.see")}</a>` : nothing}</span>`;
}

/** @param {string | null} last @param {Api.Feeds} feeds */
function heard(last, feeds) {
  return last === null
    ? html`<span class="soft">${say("now.never")}</span>`
    : html`<time datetime=${last} title=${day(last)}>${daysAgo(last, feeds.today)}</time>`;
}

/** A scale is only silent if loads were expected; the service judges that. @param {Data} data @param {Page} page */
function siteFeeds({ revision, feeds }, page) {
  const silent = revision.warnings
    .filter((notice) => notice.code === "scale_silent")
    .map((notice) => notice.values.site);
  const mills = page.outline.places.filter((place) => place.kind === "mill").map((place) => place.id);
  const sites = feeds.sites.filter((feed) => mills.includes(feed.site) || feed.last_ticket || feed.last_counted);
  return table(say("now.fresh"), sites, [
    { heading: say("col.mill"), cell: (feed) => page.name(feed.site) },
    {
      heading: say("now.last_ticket"),
      cell: (feed) =>
        html`${heard(feed.last_ticket, feeds)}
        ${silent.includes(feed.site) ? badge("warn", say("now.silent")) : nothing}
        ${feed.scales.length > 1 ? feed.scales.map((scale) => html`<small>${scale.scale} · ${heard(scale.last_heard, feeds)}</small>`) : nothing}`,
    },
    { heading: say("now.last_count"), cell: (feed) => heard(feed.last_counted, feeds) },
  ]);
}

/** @param {Api.Feeds} feeds */
function crewFeeds(feeds) {
  if (feeds.crews.length === 0) return state(say("now.no_crews"));
  const crews = feeds.crews.toSorted((a, b) => b.last_heard.localeCompare(a.last_heard));
  const quiet = (/** @type {string} */ last) => dayNumber(feeds.today) - dayNumber(last) > feeds.silent_days;
  const some = (/** @type {typeof crews} */ part) =>
    table(say("now.crew"), part, [
      { heading: say("now.crew"), cell: (crew) => crew.source },
      {
        heading: say("now.last_report"),
        cell: (crew) =>
          html`${heard(crew.last_heard, feeds)} ${quiet(crew.last_heard) ? badge("plain", say("now.quiet")) : nothing}`,
      },
    ]);
  const rest = crews.slice(CREWS_SHOWN);
  return html`${some(crews.slice(0, CREWS_SHOWN))}
  ${
    rest.length > 0
      ? html`<details>
          <summary>${say("state.more", { n: rest.length })}</summary>
          ${some(rest)}
        </details>`
      : nothing
  }`;
}
