import { link, param, queryOf } from "../address.js";
import { seasonPath } from "../api.js";
import { day, dayNumber, days, isoDay, loads, number, quantity, signed } from "../format.js";
import { html, nothing, repeat } from "../lib/lit.js";
import { choice, entry, placeOptions, segments, tick } from "../parts/fields.js";
import { badge, progress } from "../parts/figures.js";
import { state } from "../parts/states.js";
import { offsetIn, pager, table } from "../parts/table.js";
import { isPhone } from "../screen.js";
import { count, language, say } from "../words.js";

/** @typedef {Api.Week & { byMill: boolean, address: string }} Data */

const FILTERS = ["day", "by", "from", "to", "q", "changed"];
const LINES = 1000;
const MARKS = { new: "＋", more: "▲", less: "▼", dropped: "✕" };
const RESETS = { resets: ["offset"] };

function filters() {
  return Object.fromEntries(FILTERS.map((name) => [name, param(name)]));
}

/** What do I haul this week? @type {View<Data>} */
export const week = {
  reads: [...FILTERS, "offset"],
  needsPlan: true,

  async load(read) {
    const byMill = param("by") === "mill";
    const query = { ...filters(), offset: offsetIn("offset"), limit: LINES };
    /** @type {Api.Week} */
    const list = await read("week", query);
    return { ...list, byMill, address: queryOf(query) };
  },

  render(data, page) {
    /** @type {Map<string, Api.WeekLine[]>} */
    const groups = new Map();
    for (const line of data.lines.items) {
      const place = data.byMill ? line.to : line.from;
      groups.set(place, [...(groups.get(place) ?? []), line]);
    }
    const busyFirst = inOrder(groups, JSON.stringify([page.status.season, data.first_day, data.address]));
    return html` <div class="toolbar spread">${weekPicker(data, page)} ${isPhone() ? nothing : actions(page)}</div>
      ${
        isPhone()
          ? html`<details class="filters">
              <summary>${isFiltered() ? `${say("week.filtered")} ${chosen(page)}` : say("filter.title")}</summary>
              ${filterBar(page)}
            </details>`
          : filterBar(page)
      }
      ${groups.size === 0 ? empty(data) : summary(data, page)}
      <div class="cards week">
        ${repeat(
          busyFirst,
          ([place]) => place,
          ([place, lines]) => group(place, lines, data.byMill, page),
        )}
      </div>
      ${pager(data.lines, (offset) => ({ offset }))}
      ${groups.size === 0 ? nothing : html`<small>${say("week.note")}</small>`} ${isPhone() ? actions(page) : nothing}`;
  },
};

/** Whether each card of the list on screen had work when it first appeared. */
const seen = { list: "", busy: /** @type {Map<string, boolean>} */ (new Map()) };

/**
 * Cards with work come first. One keeps its place while the list is open, so that nothing moves under its reader.
 * @param {Map<string, Api.WeekLine[]>} groups @param {string} list differs for another week or other filters
 */
function inOrder(groups, list) {
  if (seen.list !== list) Object.assign(seen, { list, busy: new Map() });
  for (const [place, lines] of groups) {
    if (!seen.busy.has(place))
      seen.busy.set(
        place,
        lines.some((line) => line.left.loads >= 0.5 || line.change),
      );
  }
  return [...groups].sort(([one], [other]) => Number(seen.busy.get(other)) - Number(seen.busy.get(one)));
}

/** @param {Data} data @param {Page} page */
function weekPicker({ first_day: first, last_day: last, today }, { outline }) {
  const step = (/** @type {string} */ from, /** @type {1 | -1} */ by) =>
    html` <a
      class="button"
      href=${link({ day: isoDay(dayNumber(from) + by), offset: "" })}
      aria-label=${say(by < 0 ? "week.previous" : "week.next")}
      >${by < 0 ? "‹" : "›"}</a
    >`;
  return html` <div class="picker">
    ${first > outline.first_day ? step(first, -1) : nothing}
    <h2>${days(first, last)}</h2>
    ${last < outline.last_day ? step(last, 1) : nothing}
    ${today < first || today > last ? html`<a href=${link({ day: "", offset: "" })}>${say("week.back")}</a>` : nothing}
  </div>`;
}

/** @param {Page} page */
function actions({ status }) {
  return html` <div class="actions">
    <button type="button" @click=${() => print()}>${say("week.print")}</button>
    <a
      class="button"
      download
      href=${seasonPath(status.season, "week.xlsx") + queryOf({ ...filters(), language: language() })}
      >${say("week.excel")}</a
    >
  </div>`;
}

/** @param {Page} page */
function filterBar({ outline }) {
  return html` <div class="toolbar filters" role="search">
    ${segments(
      "by",
      say("week.group"),
      [
        ["block", say("week.by_block")],
        ["mill", say("week.by_mill")],
      ],
      RESETS,
    )}
    ${choice(
      "from",
      say("col.from"),
      placeOptions(
        say("filter.all"),
        outline.places.filter((place) => place.destinations.length > 0),
      ),
      RESETS,
    )}
    ${choice(
      "to",
      say("col.to"),
      placeOptions(
        say("filter.all"),
        outline.places.filter((place) => place.kind !== "block"),
      ),
      RESETS,
    )}
    ${entry("q", say("filter.search"), { ...RESETS, type: "search", hint: say("week.search_hint") })}
    ${tick("changed", say("week.changed_only"), RESETS)}
  </div>`;
}

function isFiltered() {
  return ["from", "to", "q", "changed"].some(param);
}

/** @param {Data} data */
function empty({ next_haul: next }) {
  if (isFiltered())
    return state(
      html`${say("week.no_match")}
        <a href=${link({ from: "", to: "", q: "", changed: "", offset: "" })}>${say("filter.clear")}</a>`,
    );
  return state(
    html`${say("week.none")}
    ${next ? html`<a href=${link({ day: next })}>${say("week.resumes", { day: day(next) })}</a>` : nothing}`,
  );
}

/** @param {Api.WeekLine[]} lines */
function loadsLeft(lines) {
  return count("week.left_total", Math.round(lines.reduce((sum, line) => sum + line.left.loads, 0)));
}

/** The filters in words. @param {Page} page */
function chosen(page) {
  return [page.name(param("from")), page.name(param("to")), param("q"), param("changed") && say("week.changed_only")]
    .filter(Boolean)
    .join(", ");
}

/** A printed list says what it leaves out. @param {Data} data @param {Page} page */
function summary({ lines, revision }, page) {
  const changed = lines.items.filter((line) => line.change).length;
  return html` <p class="summary">
    <strong>${loadsLeft(lines.items)}</strong>
    ${revision > 1 ? html` · ${count("week.changed_total", changed)}` : nothing}
    ${isFiltered() ? html`<span class="print-only"> · ${say("week.filtered")} ${chosen(page)}</span>` : nothing}
  </p>`;
}

/** @param {string} place @param {Api.WeekLine[]} lines @param {boolean} byMill @param {Page} page */
function group(place, lines, byMill, page) {
  const haul = (/** @type {Api.WeekLine} */ line) =>
    html` <strong class=${line.change === "dropped" ? "off" : nothing}
        >${page.name(byMill ? line.from : line.to)}</strong
      >
      ${change(line)} <small>${[line.pile, ...line.modes].join(" · ")}</small>`;
  const left = (/** @type {Api.WeekLine} */ line) =>
    html`<strong class=${line.left.loads < 0.05 ? "big soft" : "big"}>${loads(line.left.loads)}</strong
      ><small>${quantity(line.left.quantity, line.unit)}</small>`;
  return html` <section class="card">
    <div class="card-head">
      <h3>${page.name(place)}</h3>
      <span class="soft">${loadsLeft(lines)}</span>
    </div>
    ${table(
      page.name(place),
      lines,
      [
        { heading: say(byMill ? "col.from" : "col.to"), cell: haul },
        { heading: say("week.left"), figure: true, cell: left },
        { heading: say("week.progress"), figure: true, cell: delivered },
      ],
      (line) => JSON.stringify([line.from, line.pile, line.to]),
    )}
  </section>`;
}

/** @param {Api.WeekLine} line */
function delivered({ delivered: done, planned, unit }) {
  return html` ${done ? number(done.loads) : "–"} / ${loads(planned.loads)}
    ${done ? progress(done.quantity, planned.quantity) : nothing}
    <small>${done ? number(done.quantity) : "–"} / ${quantity(planned.quantity, unit)}</small>`;
}

/** @param {Api.WeekLine} line */
function change({ change: kind, change_loads: by }) {
  if (kind === null) return nothing;
  const wholeLoads = Math.sign(by) * Math.round(Math.abs(by));
  return badge(kind === "dropped" ? "bad" : "info", `${MARKS[kind]} ${say(`week.${kind}`, { n: signed(wholeLoads) })}`);
}
