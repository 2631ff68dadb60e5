import { link, param } from "../address.js";
import { percent } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { choice, entry, placeOptions, segments } from "../parts/fields.js";
import { flowPicture } from "../parts/flow-map.js";
import { state } from "../parts/states.js";
import { figures, offsetIn, pager, table } from "../parts/table.js";
import { reveal } from "../screen.js";
import { say } from "../words.js";
import { blockPanel, loadBlock } from "./block.js";

/** @typedef {{ flows: Api.Flow[], blocks: Api.Paged<Api.Block>, block: import("./block.js").Data | null }} Data */

const BLOCKS = 25;
/** As the service has it, for a season with few firm days or none. */
const FEWEST_DAYS = 7;

/** Where is the wood? @type {View<Data>} */
export const wood = {
  reads: ["q", "offset", "block", "tickets"],
  needsPlan: false,

  async load(read) {
    /** @type {[{ flows: Api.Flow[] }, Data["blocks"], Data["block"]]} */
    const [{ flows }, blocks, block] = await Promise.all([
      read("flows"),
      read("blocks", { q: param("q"), offset: offsetIn("offset"), limit: BLOCKS }),
      param("block") ? loadBlock(read, param("block")) : null,
    ]);
    return { flows, blocks, block };
  },

  render({ flows, blocks, block }, page) {
    return html` <div class="columns wood">
      ${flowCard(flows, page)}
      <section id="blocks" tabindex="-1" class=${block ? "card first" : "card"}>
        ${block ? blockPanel(block, page) : blockList(blocks)}
      </section>
    </div>`;
  },
};

/** @param {Api.Flow[]} flows @param {Page} page */
function flowCard(flows, page) {
  const bands = flows
    .filter((flow) => ["", flow.to].includes(param("to")))
    .map(({ from, to, firm_m3, season_m3 }) => ({ from, to, m3: param("period") === "season" ? season_m3 : firm_m3 }))
    .filter((band) => band.m3 > 0);
  const soon = say("wood.next_days", { n: Math.max(FEWEST_DAYS, page.outline.firm_days) });
  const listed = bands.filter((band) => ["", band.from].includes(param("block")));
  return html` <section class="card">
    <h2>${say("wood.flows")}</h2>
    <div class="toolbar">
      ${segments("period", say("wood.period"), [
        ["firm", soon],
        ["season", say("wood.rest")],
      ])}
      ${choice(
        "to",
        say("col.to"),
        placeOptions(
          say("filter.all"),
          page.outline.places.filter((place) => place.kind !== "block"),
        ),
      )}
    </div>
    ${bands.length === 0 ? html`<p class="notice">${say("wood.no_flows")}</p>` : nothing} ${flowPicture(bands, page)}
    ${
      listed.length === 0
        ? nothing
        : html` <details>
            <summary>${say("wood.flow_figures")}</summary>
            ${table(say("wood.flows"), listed, [
              { heading: say("col.from"), cell: (band) => page.name(band.from) },
              { heading: say("col.to"), cell: (band) => page.name(band.to) },
              figures("m³", (band) => band.m3),
            ])}
          </details>`
    }
  </section>`;
}

/** @param {Api.Paged<Api.Block>} blocks */
function blockList(blocks) {
  const name = (/** @type {Api.Block} */ block) =>
    html` <a href=${link({ block: block.block, tickets: "" })} @click=${() => reveal("blocks")}>${block.block}</a>
      <small
        >${block.finished ? say("wood.finished") : block.cut_m3 > 0 ? say("wood.cut_share", { share: percent(block.cut_share) }) : say("wood.standing")}</small
      >`;
  return html` <h2>${say("wood.blocks")}</h2>
    <div class="toolbar" role="search">
      ${entry("q", say("filter.search"), { type: "search", resets: ["offset"], hint: say("wood.search_hint") })}
    </div>
    ${
      blocks.total === 0
        ? state(say("wood.no_blocks"))
        : table(
            say("wood.blocks"),
            blocks.items,
            [
              { heading: say("col.block"), cell: name },
              { ...figures(say("wood.forecast"), (block) => block.forecast_m3), spare: true },
              figures(say("wood.corrected"), (block) => block.corrected_m3),
              figures(say("wood.cut"), (block) => block.cut_m3),
              figures(say("wood.roadside"), (block) => block.roadside_m3),
              figures(say("wood.scaled"), (block) => block.scaled_m3),
            ],
            (block) => block.block,
          )
    }
    ${pager(blocks, (offset) => ({ offset }))}`;
}
