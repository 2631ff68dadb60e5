import { adjust, link } from "../address.js";
import { day, moment, money, quantity } from "../format.js";
import { html, nothing, repeat } from "../lib/lit.js";
import { difference } from "../parts/difference.js";
import { badge } from "../parts/figures.js";
import { list, state } from "../parts/states.js";
import { offsetIn, pager } from "../parts/table.js";
import { reveal } from "../screen.js";
import { say, told } from "../words.js";

/** @typedef {{ list: Api.Paged<Api.Headline>, compared: Api.PlanDifference | null }} Data */

const REVISIONS = 10;
/** Causes that a person is behind, or would want to hear of; the rest are counts of reports. */
const NEWS = ["amendment", "amendment_noted", "note", "blocks_finished"];

/** Why did it change? @type {View<Data>} */
export const revisions = {
  reads: ["before", "base", "revision"],
  needsPlan: true,

  async load(read, status) {
    const revision = Math.min(offsetIn("revision") || status.revision, status.revision);
    const base = Math.min(offsetIn("base") || revision - 1, status.revision);
    /** @type {[Data["list"], Data["compared"]]} */
    const [page, compared] = await Promise.all([
      read("plans", { before: offsetIn("before") || "", limit: REVISIONS }),
      base > 0 ? read(`plans/${revision}/difference`, { base }) : null,
    ]);
    return { list: page, compared };
  },

  render({ list: some, compared }, page) {
    // Pages are known by revision, so that one being read does not slide as new ones come.
    const pageAt = (/** @type {number} */ offset) => ({ before: offset === 0 ? "" : some.total - offset + 1 });
    return html` <div class="columns even">
      <section class="card">
        <h2>${say("view.revisions")}</h2>
        <ol class="history">
          ${repeat(
            some.items,
            (item) => item.revision,
            (item) => entry(item, compared, page),
          )}
        </ol>
        ${pager(some, pageAt)}
      </section>
      <section class="card" id="compared" tabindex="-1">
        ${compared ? comparison(compared, page) : state(say("revisions.only_one"))}
      </section>
    </div>`;
  },
};

/** @param {Api.Headline} item @param {Api.PlanDifference | null} compared @param {Page} page */
function entry(item, compared, { status, outline }) {
  const news = item.causes.filter((cause) => NEWS.includes(cause.code));
  const reports = item.causes.filter((cause) => !NEWS.includes(cause.code));
  const moved =
    item.moved_m3 === null
      ? ""
      : item.moved_m3 < 1
        ? say("revisions.steady")
        : say("revisions.moved", { volume: quantity(item.moved_m3) });
  return html` <li aria-current=${compared?.revision.revision === item.revision ? "true" : nothing}>
    <div class="card-head">
      <h3>
        ${say("revision.n", { n: item.revision })}
        ${item.revision === status.revision ? badge("good", say("revisions.in_force")) : nothing}
      </h3>
      <time
        class="soft"
        datetime=${item.time}
        title=${say("revisions.published", { time: moment(item.time, outline.time_zone) })}
        >${day(item.day)}</time
      >
    </div>
    <p>${[item.reason, ...news].map(told).join(" ")}</p>
    ${reports.length > 0 ? html`<small>${reports.map(told).join(" ")}</small>` : nothing}
    <p class="outcome">
      ${item.gain !== null && item.gain >= 1 ? badge("info", say("revisions.gain", { gain: money(item.gain, outline.currency) })) : nothing}
      <span class="soft">${moved}</span>
      ${item.revision > 1 ? html`<a href=${link({ revision: item.revision, base: "" })} @click=${() => reveal("compared")}>${say("news.see")}</a>` : nothing}
    </p>
  </li>`;
}

/** @param {Api.PlanDifference} compared @param {Page} page */
function comparison({ base, revision, changes }, page) {
  const submit = (/** @type {SubmitEvent & { target: HTMLFormElement }} */ event) => {
    event.preventDefault();
    const form = new FormData(event.target);
    adjust({ base: String(form.get("base")), revision: String(form.get("revision")) });
  };
  const field = (/** @type {"base" | "revision"} */ name, /** @type {number} */ value) =>
    html` <label class="field short"
      >${say(`revisions.${name}`)}
      <input
        name=${name}
        type="number"
        min="1"
        max=${page.status.revision}
        required
        .value=${String(value)}
        @focus=${() => adjust({ base: base.revision, revision: revision.revision })}
      />
    </label>`;
  const worth = (/** @type {Api.Headline} */ side) =>
    say("revisions.worth", {
      n: side.revision,
      value: money(side.value.net, page.outline.currency),
      day: day(side.day),
    });
  // A later plan has fewer days to earn in, so its value would read as a loss.
  const values = base.day === revision.day ? [worth(base), worth(revision)] : [];
  return html` <h2>${say("revisions.between", { base: base.revision, revision: revision.revision })}</h2>
    <form class="toolbar" @submit=${submit}>
      ${field("base", base.revision)} ${field("revision", revision.revision)}
      <button type="submit">${say("revisions.compare")}</button>
    </form>
    ${list([...values, ...(base.revision === revision.revision - 1 ? revision.summary.map(told) : [])], 3)}
    <h3>${say("difference.title")}</h3>
    ${difference(changes, page)}`;
}
