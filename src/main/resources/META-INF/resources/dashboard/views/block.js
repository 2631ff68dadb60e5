// One block of the wood view, down to its tickets.
import { link } from "../address.js";
import { Failure } from "../api.js";
import { moment, number, percent, quantity } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { badge, facts } from "../parts/figures.js";
import { state } from "../parts/states.js";
import { figures, offsetIn, pager, table } from "../parts/table.js";
import { say } from "../words.js";

/** @typedef {{ id: string, found: [Api.BlockDetail, Api.Paged<Api.Ticket>] | null }} Data */

const TICKETS = 20;

/** @param {Read} read @param {string} id @returns {Promise<Data>} */
export async function loadBlock(read, id) {
  const path = `blocks/${encodeURIComponent(id)}`;
  try {
    return {
      id,
      found: await Promise.all([read(path), read(`${path}/tickets`, { offset: offsetIn("tickets"), limit: TICKETS })]),
    };
  } catch (error) {
    if (Failure.from(error).status === 404) return { id, found: null };
    throw error;
  }
}

/** @param {Data} data @param {Page} page */
export function blockPanel({ id, found }, page) {
  return html` <div class="card-head">
      <h2>
        ${say("block.title", { block: id })}
        ${found?.[0].summary.finished ? badge("plain", say("wood.finished")) : nothing}
      </h2>
      <a href=${link({ block: "", tickets: "" })}>‹ ${say("block.all")}</a>
    </div>
    ${found ? [volumes(found[0], page), tickets(found[1], page)] : state(say("block.unknown"))}`;
}

/** @param {number} correction */
function corrected(correction) {
  return percent(correction - 1, { signDisplay: "exceptZero", maximumFractionDigits: 1 });
}

/** @param {Api.BlockDetail} detail @param {Page} page */
function volumes({ summary, ledger }, page) {
  return html` ${facts([
      { label: say("wood.forecast"), value: quantity(summary.forecast_m3) },
      {
        label: say("wood.corrected"),
        value: quantity(summary.corrected_m3),
        note: summary.forecast_m3 > 0 && corrected(summary.corrected_m3 / summary.forecast_m3),
      },
      {
        label: say("wood.cut"),
        value: quantity(summary.cut_m3),
        note: say("wood.cut_share", { share: percent(summary.cut_share) }),
      },
      { label: say("wood.roadside"), value: quantity(summary.roadside_m3) },
      { label: say("wood.scaled"), value: quantity(summary.scaled_m3) },
    ])}
    <p><a href=${link({ view: "week", from: summary.block })}>${say("block.week")}</a></p>
    ${
      ledger.piles.length === 0
        ? nothing
        : table(say("col.pile"), ledger.piles, [
            {
              heading: `${say("col.pile")} (m³)`,
              cell: (pile) => html`${pile.pile}<small>${pile.destinations.map(page.name).join(", ")}</small>`,
            },
            figures(say("wood.cut"), (pile) => pile.harvested_m3),
            figures(say("wood.roadside"), (pile) => pile.roadside_m3),
            figures(say("wood.scaled"), (pile) => pile.scaled_m3),
          ])
    }
    ${
      ledger.forecast.species.length === 0
        ? nothing
        : table(say("col.species"), ledger.forecast.species, [
            { heading: `${say("col.species")} (m³)`, cell: (each) => each.species || "–" },
            figures(say("wood.forecast"), (each) => each.forecast_m3),
            figures(say("wood.corrected"), (each) => each.forecast_m3 * each.correction),
            { heading: say("col.difference"), figure: true, cell: (each) => corrected(each.correction) },
          ])
    }`;
}

/** @param {Api.Paged<Api.Ticket>} some @param {Page} page */
function tickets(some, page) {
  return html` <h3>${say("block.tickets")}</h3>
    ${
      some.total === 0
        ? state(say("block.no_tickets"))
        : table(say("block.tickets"), some.items, [
            {
              heading: say("block.ticket"),
              cell: (ticket) =>
                html`${ticket.ticket} ${ticket.revision > 1 ? badge("plain", say("block.amended")) : nothing}<small
                    >${moment(ticket.time, page.outline.time_zone)}</small
                  >`,
            },
            {
              heading: say("col.to"),
              cell: (ticket) => html`${page.name(ticket.to)}<small>${ticket.pile ?? ticket.product}</small>`,
            },
            {
              heading: "m³",
              figure: true,
              cell: (ticket) => number(ticket.quantity, { minimumFractionDigits: 1, maximumFractionDigits: 1 }),
            },
          ])
    }
    ${pager(some, (offset) => ({ tickets: offset }))}`;
}
