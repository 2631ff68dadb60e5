import { adjust, param } from "../address.js";
import { Failure, post, seasonPath } from "../api.js";
import { number } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { dropZone } from "../parts/drop-zone.js";
import { choice, entry, placeOptions, tick } from "../parts/fields.js";
import { badge, facts } from "../parts/figures.js";
import { failed, list, loading, original, state } from "../parts/states.js";
import { offsetIn, pager } from "../parts/table.js";
import { repaint } from "../screen.js";
import { say } from "../words.js";
import { seasonUpload } from "./season-upload.js";

/** @typedef {{ season: string, name: string, result?: Api.Admission | Failure }} Upload */

const COLUMNS = /** @type {const} */ (["ticket", "date", "from", "to", "pile", "volume", "net"]);
const OPTIONS = [
  "site",
  "block",
  "holds",
  "date_order",
  "decimal",
  "weight_unit",
  ...COLUMNS.map((field) => `column.${field}`),
];
const UNCOUNTED = 20;

/** The files of the last drop. @type {Upload[]} */
let uploads = [];

/** Get data in. @type {View<Api.Paged<Api.Rejected>>} */
export const data = {
  reads: ["offset"],
  needsPlan: false,
  load: (read) => read("rejected", { offset: offsetIn("offset"), limit: UNCOUNTED }),

  render(uncounted, page) {
    return html` <div class="columns even">
      <section class="card">
        <h2>${say("data.events")}</h2>
        ${page.may("planner") || page.may("feeder") ? eventUpload(page) : state(say("data.not_allowed"))}
      </section>
      <div class="stack">
        ${seasonUpload(page.may("planner"))}
        <section class="card">
          <h2>${say("data.uncounted")}</h2>
          ${uncounted.total === 0 ? html`<p class="soft">${say("data.all_counted")}</p>` : list(uncounted.items.map(problem), UNCOUNTED)}
          ${pager(uncounted, (offset) => ({ offset }))}
        </section>
      </div>
    </div>`;
  },
};

/** @param {string} season @param {File[]} files */
async function send(season, files) {
  const options = Object.fromEntries(OPTIONS.map((name) => [name, param(name)]));
  // It holds for one drop: left on, it would let an old export undo newer corrections.
  const exportedAt = param("corrected") ? "now" : "";
  adjust({ corrected: "" });
  const batch = files.map((file) => ({ file, upload: /** @type {Upload} */ ({ season, name: file.name }) }));
  uploads = batch.map(({ upload }) => upload);
  for (const { file, upload } of batch) {
    repaint();
    /** @type {Promise<Api.Admission>} */
    const answer = post(seasonPath(season, "events"), file, { ...options, exported_at: exportedAt, name: file.name });
    upload.result = await answer.catch(Failure.from);
  }
  repaint();
}

/** @param {Page} page */
function eventUpload({ status, outline }) {
  const auto = say("data.automatic");
  const blocks = outline.places.filter((place) => place.kind === "block");
  const sites = outline.places.filter((place) => place.kind !== "block");
  return html` <p class="soft">${say("data.events_note")}</p>
    ${dropZone({ label: say("data.choose_events"), multiple: true, busy: uploads.some((upload) => !upload.result), take: (files) => send(status.season, files) })}
    ${tick("corrected", say("data.corrected"))}
    <details ?open=${OPTIONS.some(param)}>
      <summary>${say("data.options")}</summary>
      <div class="toolbar">
        ${choice("site", say("data.site"), placeOptions(auto, sites))}
        ${choice("block", say("col.block"), placeOptions(auto, blocks))}
        ${choice("holds", say("data.holds"), [
          ["", auto],
          ["tickets", say("data.holds_tickets")],
          ["harvests", say("data.holds_harvests")],
          ["counts", say("data.holds_counts")],
        ])}
        ${choice("date_order", say("data.dates"), [
          ["", auto],
          ["dmy", say("data.dmy")],
          ["mdy", say("data.mdy")],
          ["ymd", say("data.ymd")],
        ])}
        ${choice("decimal", say("data.decimals"), [
          ["", auto],
          ["point", "12.5"],
          ["comma", "12,5"],
        ])}
        ${choice("weight_unit", say("data.weights"), [
          ["", auto],
          ["kg", "kg"],
          ["t", "t"],
          ["lb", "lb"],
        ])}
      </div>
      <p class="soft">${say("data.columns")}</p>
      <div class="toolbar">
        ${COLUMNS.map((field) => entry(`column.${field}`, say(`data.column_${field}`), { hint: auto }))}
      </div>
    </details>
    <div aria-live="polite">${uploads.filter((upload) => upload.season === status.season).map(receipt)}</div>`;
}

/** @param {Upload} upload */
function receipt({ name, result }) {
  return html` <div class="receipt">
    <h3>${name}</h3>
    ${!result ? loading(say("data.sending")) : result instanceof Failure ? failed(result) : admitted(result)}
  </div>`;
}

/** @param {Api.Admission} admission */
function admitted(admission) {
  const { problems, warnings, rows } = admission;
  const kinds = /** @type {const} */ (["accepted", "repeated", "pending", "rejected"]);
  return html` ${facts(kinds.map((kind) => ({ label: say(`data.${kind}`), value: number(admission[kind]) })))}
  ${rows.skipped > 0 ? html`<p class="soft">${say("data.skipped", { n: number(rows.skipped) })}</p>` : nothing}
  ${admission.pending > 0 ? html`<p class="soft">${say("data.pending_note")}</p>` : nothing}
  ${problems.length > 0 ? list(problems.map(problem)) : nothing}
  ${problems.length < admission.pending + admission.rejected ? html`<p class="soft">${say("data.first_problems", { n: number(problems.length) })}</p>` : nothing}
  ${warnings.length > 0 ? html`<div class="notice warn">${list(warnings.map((warning) => original(warning.detail)))}</div>` : nothing}`;
}

/** @param {Api.Rejected} event */
function problem({ via, source, id, reason, pending }) {
  return html` ${pending ? badge("warn", say("data.is_pending")) : badge("bad", say("data.is_rejected"))}
    ${original(reason)}
    <small>${[via, source, id].filter(Boolean).join(" · ")}</small>`;
}
