import { days, percent, quantity, signed } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { say } from "../words.js";
import { facts } from "./figures.js";
import { state } from "./states.js";
import { figures, table } from "./table.js";

const LINES_SHOWN = 10;

/** How one plan's harvests and hauls differ from another's. @param {Api.Difference} changes @param {Page} page */
export function difference(changes, page) {
  const period = days(changes.first_day, changes.last_day);
  if (changes.added_m3 + changes.dropped_m3 < 1) return state(say("difference.none", { period }));
  const share = (/** @type {number} */ part) =>
    changes.base_m3 > 0
      ? say("difference.share", { share: percent(part / changes.base_m3, { maximumFractionDigits: 1 }) })
      : "";
  const rest = changes.lines.slice(LINES_SHOWN);
  return html` <p class="soft">${say("difference.period", { period })}</p>
    ${facts([
      { label: say("difference.added"), value: quantity(changes.added_m3), note: share(changes.added_m3) },
      { label: say("difference.dropped"), value: quantity(changes.dropped_m3), note: share(changes.dropped_m3) },
    ])}
    ${
      changes.by_mill.length === 0
        ? nothing
        : table(say("difference.by_mill"), changes.by_mill, [
            { heading: say("difference.by_mill"), cell: (mill) => page.name(mill.name) },
            ...moved(),
          ])
    }
    ${lines(changes.lines.slice(0, LINES_SHOWN), page)}
    ${
      rest.length === 0
        ? nothing
        : html`<details>
            <summary>${say("difference.next", { n: rest.length })}</summary>
            ${lines(rest, page)}
          </details>`
    }`;
}

/** @param {Api.Difference["lines"]} some @param {Page} page */
function lines(some, page) {
  const describe = (/** @type {Api.Difference["lines"][number]} */ line) =>
    line.to === null
      ? html`${say("difference.cut", { block: line.from })}<small>${line.pattern}</small>`
      : html`${page.name(line.from)} → ${page.name(line.to)}<small
            >${[line.pile, line.mode].filter(Boolean).join(" · ")}</small
          >`;
  return table(say("difference.largest"), some, [{ heading: say("difference.largest"), cell: describe }, ...moved()]);
}

/** @returns {import("./table.js").Column<Api.Moved>[]} */
function moved() {
  return [
    figures(`${say("difference.added")} (m³)`, (line) => line.added_m3, signed),
    figures(`${say("difference.dropped")} (m³)`, (line) => -line.dropped_m3, signed),
  ];
}
