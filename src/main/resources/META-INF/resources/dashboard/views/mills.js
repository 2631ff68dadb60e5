import { param } from "../address.js";
import { day, days, percent, quantity } from "../format.js";
import { loadChart } from "../lib/chart.js";
import { html, nothing, repeat } from "../lib/lit.js";
import { choice, placeOptions } from "../parts/fields.js";
import { badge, facts, progress } from "../parts/figures.js";
import { state } from "../parts/states.js";
import { isPresumed, stockChart, stockLegend } from "../parts/stock-chart.js";
import { figures, table } from "../parts/table.js";
import { say, told } from "../words.js";
import { revisionInForce } from "./in-force.js";

/** @typedef {{ mills: Api.Supply[], warnings: Api.Notice[] }} Data */

/** Are the mills fed? @type {View<Data>} */
export const mills = {
  reads: [],
  needsPlan: true,

  async load(read, status, latest) {
    // Fetched alongside the data. If that fails, the chart tries again and says so.
    loadChart().catch(() => null);
    /** @type {[{ mills: Api.Supply[] }, Api.Revision]} */
    const [list, revision] = await Promise.all([read("mills"), revisionInForce(read, status, latest)]);
    return { mills: list.mills, warnings: revision.warnings };
  },

  render({ mills: all, warnings }, page) {
    const shown = all.filter((supply) => ["", supply.site].includes(param("site")));
    const places = page.outline.places.filter((place) => all.some((supply) => supply.site === place.id));
    return html` <div class="toolbar spread">
        ${choice("site", say("col.mill"), placeOptions(say("filter.all"), places))} ${stockLegend()}
      </div>
      ${shown.length === 0 ? state(say("mills.none")) : nothing}
      <div class="cards mills">
        ${repeat(
          shown,
          (supply) => supply.site,
          (supply) =>
            mill(
              supply,
              warnings.filter((notice) => notice.values.site === supply.site),
              page,
            ),
        )}
      </div>`;
  },
};

/** @param {Api.Supply} supply @param {Api.Notice[]} warnings @param {Page} page */
function mill(supply, warnings, page) {
  const counted = supply.last_counted
    ? say("mills.counted_on", { day: day(supply.last_counted, "short") })
    : say("mills.never_counted");
  return html` <section class="card">
    <div class="card-head">
      <h2>${page.name(supply.site)}</h2>
      ${standing(supply, warnings, page.status.today)}
    </div>
    ${supply.stops.map((stop) => html`<p class="notice">${say("mills.stop", { days: days(stop.first_day, stop.last_day) })}</p>`)}
    ${facts([
      { label: say("mills.delivered"), value: quantity(supply.delivered_m3) },
      { label: say("mills.planned"), value: quantity(supply.planned_m3) },
      {
        label: say(isPresumed(supply) ? "mills.stock_presumed" : "mills.stock"),
        value: `${isPresumed(supply) ? "≈\u00a0" : ""}${quantity(supply.logs_m3)}`,
        note: counted,
      },
    ])}
    ${supply.guarantees.map((each) => guarantee(each, supply.guarantees.length > 1))}
    <h3>${say("stock.title")}</h3>
    ${stockChart(supply, page)} ${warnings.map((notice) => html`<p class="notice warn">${told(notice)}</p>`)}
    <details>
      <summary>${say("mills.figures")}</summary>
      ${stockTable(supply)}
    </details>
  </section>`;
}

/** @param {Api.Supply} supply @param {Api.Notice[]} warnings @param {string} today */
function standing({ stops }, warnings, today) {
  if (stops.some((stop) => stop.first_day <= today)) return badge("bad", `✕ ${say("mills.stopped")}`);
  return warnings.length === 0 ? badge("good", `✓ ${say("mills.fed")}`) : badge("warn", `! ${say("mills.watch")}`);
}

/** @param {Api.Guarantee} guarantee @param {boolean} named */
function guarantee({ limit, unit, min, delivered, planned }, named) {
  const short = min - delivered - planned;
  return html` <div class="guarantee">
    <p>
      <span>${say("mills.guarantee", { min: quantity(min, unit) })}${named ? ` (${limit})` : nothing}</span>
      ${short >= 1 ? badge("bad", say("mills.short", { amount: quantity(short, unit) })) : nothing}
    </p>
    ${progress(delivered, min, planned)}
    ${min > 0 ? html`<small>${say("mills.shares", { done: percent(delivered / min), all: percent((delivered + planned) / min, { maximumFractionDigits: 1 }) })}</small>` : nothing}
  </div>`;
}

/** The chart's figures, for those who cannot see it or want them exact. @param {Api.Supply} supply */
function stockTable({ history, projection, limits }) {
  /** @type {{ when: string, kind: string, m3: number }[]} */
  const rows = [
    ...history
      .filter((stock, index) => stock.counted || index === history.length - 1)
      .map((stock) => ({
        when: day(stock.day),
        kind: say(stock.counted ? "stock.counted" : isPresumed(stock) ? "stock.presumed" : "stock.reported"),
        m3: stock.logs_m3,
      })),
    ...projection.slice(1).map((level) => ({ when: day(level.day), kind: say("stock.projected"), m3: level.logs_m3 })),
    ...limits.flatMap((limit) =>
      /** @type {const} */ (["min", "max"]).flatMap((side) => {
        const m3 = limit[`${side}_m3`];
        return m3 === null
          ? []
          : [{ when: days(limit.first_day, limit.last_day), kind: `${say(`stock.${side}`)} (${limit.limit})`, m3 }];
      }),
    ),
  ];
  return table(say("stock.title"), rows, [
    { heading: say("col.day"), cell: (row) => row.when },
    { heading: say("mills.basis"), cell: (row) => row.kind },
    figures("m³", (row) => row.m3),
  ]);
}
