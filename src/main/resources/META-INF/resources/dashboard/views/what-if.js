import { link, param } from "../address.js";
import { Failure, post, seasonPath } from "../api.js";
import { quantity } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { failed, loading, original, state } from "../parts/states.js";
import { repaint, reveal } from "../screen.js";
import { say } from "../words.js";
import { comparison } from "./comparison.js";
import { decision, decisionFields, filledIn } from "./decision-form.js";

/**
 * One try, from the question to its adoption. It shows only while the form still asks the same.
 * @typedef {{ question: string, busy?: "solving" | "adopting", answer?: Api.WhatIf, ruling?: Api.Ruling, failure?: Failure }} Trial
 * @type {Trial | null}
 */
let trial = null;

/** What if? @type {View<null>} */
export const whatIf = {
  reads: [],
  needsPlan: true,
  load: async () => null,

  render(_, page) {
    if (!page.may("planner")) return state(say("whatif.planners_only"));
    const current = trial?.question === question(page) ? trial : null;
    const submit = (/** @type {Event} */ event) => {
      event.preventDefault();
      ask(page);
    };
    return html` <div class="columns aside">
      <form class="card form" @submit=${submit}>
        ${decisionFields(page)}
        <button class="primary" type="submit" ?disabled=${Boolean(current?.busy)}>${say("whatif.compare")}</button>
      </form>
      <section class="card" id="outcome" tabindex="-1" aria-label=${say("whatif.outcome")}>
        ${current ? outcome(current, page) : state(say("whatif.intro"))}
      </section>
    </div>`;
  },
};

/** Without what the season itself fills in, which moves on while the user reads. @param {Page} page */
function question(page) {
  return JSON.stringify([page.status.season, ...filledIn()]);
}

/** @param {Trial} running @param {Trial["busy"]} step @param {() => Promise<void>} work */
async function run(running, step, work) {
  Object.assign(running, { busy: step, failure: undefined });
  repaint();
  running.failure = await work().then(() => undefined, Failure.from);
  running.busy = undefined;
  if (trial === running) reveal("outcome");
}

/** @param {Page} page */
function ask(page) {
  /** @type {Trial} */
  const started = { question: question(page) };
  trial = started;
  return run(started, "solving", async () => {
    started.answer = await post(seasonPath(page.status.season, "what-if"), decision(page));
  });
}

/** @param {Trial} current @param {Page} page */
function outcome(current, page) {
  const { busy, answer, ruling, failure } = current;
  if (busy) return loading(say(`whatif.${busy}`));
  if (ruling) return adopted(ruling);
  if (!answer) return failure ? failed(failure) : nothing;
  const adopt = () =>
    run(current, "adopting", async () => {
      current.ruling = await post(seasonPath(page.status.season, "decisions"), {
        ...answer.adopt,
        ...(param("note") && { note: param("note") }),
      });
    });
  const discard = () => {
    trial = null;
    reveal("outcome");
  };
  const buttons = html` ${failure ? failed(failure) : nothing}
    ${answer.revision === page.status.revision ? nothing : html`<p class="notice warn">${say("whatif.stale", { n: answer.revision })}</p>`}
    <div class="actions">
      <button class="primary" type="button" @click=${adopt}>${say("whatif.adopt")}</button>
      <button type="button" @click=${discard}>${say("whatif.discard")}</button>
      <span class="soft">${say("whatif.adopt_note")}</span>
    </div>`;
  return comparison(answer.comparison, buttons, page);
}

/** @param {Api.Ruling} ruling */
function adopted({ result, revision, shortfall, message }) {
  return html` <p class="notice ${result === "failed" ? "bad" : "good"}" role="status">
      ${say(`whatif.${result}`, { n: revision })} ${result === "failed" ? original(message) : nothing}
    </p>
    ${shortfall ? html`<p class="notice warn">${say("whatif.short", { amount: quantity(shortfall) })}</p>` : nothing}
    <p><a href=${link({ view: "week" })}>${say("whatif.to_week")}</a></p>`;
}
