// Loads a season from its workbook. A change to one that is running is shown before it is made.
import { link, visit } from "../address.js";
import { Failure, post } from "../api.js";
import { html, nothing } from "../lib/lit.js";
import { dropZone } from "../parts/drop-zone.js";
import { failed, list, loading, original, state } from "../parts/states.js";
import { repaint, reveal } from "../screen.js";
import { count, language, say } from "../words.js";

/** @type {{ file: File, result?: Api.Loaded | Failure } | null} */
let upload = null;

/** @param {File} file @param {boolean} confirmed */
async function send(file, confirmed) {
  upload = { file };
  repaint();
  /** @returns {Promise<Api.Loaded | Failure>} */
  const load = (/** @type {boolean} */ dryRun) =>
    post("/api/seasons", file, { name: file.name, dry_run: String(dryRun) }).catch(Failure.from);
  let result = await load(!confirmed);
  if (!(result instanceof Failure) && result.dry_run && result.result === "created") result = await load(false);
  upload = { file, result };
  reveal("season-receipt");
  if (!(result instanceof Failure) && result.result === "created") visit(link({ view: "data", season: result.season }));
}

/** @param {boolean} allowed */
export function seasonUpload(allowed) {
  const take = (/** @type {File[]} */ [file]) => file && send(file, false);
  return html` <section class="card">
    <h2>${say("season.title")}</h2>
    <p class="soft">${say("season.note")}</p>
    ${allowed ? dropZone({ label: say("season.choose"), multiple: false, busy: upload !== null && !upload.result, take }) : state(say("season.planners_only"))}
    <p><a href="/api/starter.xlsx?language=${language()}" download>${say("season.starter")}</a></p>
    ${
      upload
        ? html`<div class="receipt" id="season-receipt" tabindex="-1">
            <h3>${upload.file.name}</h3>
            ${receipt(upload.file, upload.result)}
          </div>`
        : nothing
    }
  </section>`;
}

/** @param {File} file @param {Api.Loaded | Failure | undefined} result */
function receipt(file, result) {
  if (!result) return loading(say("data.sending"));
  if (result instanceof Failure) return failed(result);
  const { season, differences, changes, warnings } = result;
  const toConfirm = result.dry_run && result.result === "amended";
  const cancel = () => {
    upload = null;
    repaint();
  };
  return html` <p class="notice ${toConfirm ? "" : "good"}" role="status">
      ${say(toConfirm ? "season.would_amend" : `season.${result.result}`, { season })}
      ${changes > 0 ? count("season.changes", changes) : nothing}
      ${result.result === "created" ? html`<a href=${link({ view: "now", season })}>${say("season.open")}</a>` : nothing}
    </p>
    ${differences.length > 0 ? list(differences.map(original)) : nothing}
    ${warnings.length > 0 ? html`<div class="notice warn">${list(warnings.map((warning) => original(warning.detail)))}</div>` : nothing}
    ${
      toConfirm
        ? html` <div class="actions">
            <button class="primary" type="button" @click=${() => send(file, true)}>${say("season.apply")}</button>
            <button type="button" @click=${cancel}>${say("whatif.discard")}</button>
          </div>`
        : nothing
    }`;
}
