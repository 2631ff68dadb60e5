import { html, nothing } from "../lib/lit.js";

/** @typedef {{ label: string, value: unknown, note?: unknown }} Fact */

/** A row of labelled figures. @param {Fact[]} all */
export function facts(all) {
  return html` <dl class="facts">
    ${all.map(
      ({ label, value, note }) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
          ${note ? html`<dd class="note">${note}</dd>` : nothing}
        </div>`,
    )}
  </dl>`;
}

/**
 * Repeats figures that are written beside it, so screen readers pass over it.
 * @param {number} done @param {number} goal @param {number} coming drawn paler, after what is done
 */
export function progress(done, goal, coming = 0) {
  const whole = Math.max(goal, done + coming, 1e-9);
  const share = (/** @type {number} */ part) => `${(100 * part) / whole}%`;
  return html` <svg class="progress" aria-hidden="true">
    <rect class="coming" width=${share(done + coming)} height="100%"></rect>
    <rect class="done" width=${share(done)} height="100%"></rect>
    <rect class="goal" x=${share(goal)} width="2" height="100%" transform="translate(-2)"></rect>
  </svg>`;
}

/** @param {"good" | "warn" | "bad" | "info" | "plain"} tone @param {string} text says it all without the colour */
export function badge(tone, text) {
  return html`<span class="badge ${tone}">${text}</span>`;
}
