// What stands in for content that is not there: loading, empty and failed.
import { html, nothing } from "../lib/lit.js";
import { say } from "../words.js";

/** @param {unknown} content */
export function state(content) {
  return html`<p class="state">${content}</p>`;
}

export function loading(text = say("state.loading")) {
  return html`<p class="state busy" role="status">${text}</p>`;
}

/** The service gives its reasons in English. @param {string} text */
export function original(text) {
  return html`<span lang="en">${text}</span>`;
}

/** @param {import("../api.js").Failure} failure @param {() => void} [retry] */
export function failed(failure, retry) {
  if (failure.signedOut) {
    return html` <p class="notice warn" role="alert">
      ${say("state.signed_out")}
      <button type="button" @click=${() => location.reload()}>${say("state.sign_in")}</button>
    </p>`;
  }
  const reasons =
    failure.errors.length > 0 ? failure.errors.map((error) => error.detail) : [failure.message].filter(Boolean);
  return html` <div class="notice bad" role="alert">
    <strong
      >${say(failure.passing ? "state.unreachable" : failure.status === 403 ? "state.forbidden" : "state.refused")}</strong
    >
    ${reasons.length > 0 ? list(reasons.map(original)) : nothing}
    ${retry ? html`<button type="button" @click=${retry}>${say("state.retry")}</button>` : nothing}
  </div>`;
}

/** A long list shows its start, and the rest on demand. @param {unknown[]} items */
export function list(items, shown = 8) {
  const some = (/** @type {unknown[]} */ part) =>
    html`<ul class="lines">
      ${part.map((item) => html`<li>${item}</li>`)}
    </ul>`;
  return items.length <= shown + 1
    ? some(items)
    : html`${some(items.slice(0, shown))}
        <details>
          <summary>${say("state.more", { n: items.length - shown })}</summary>
          ${some(items.slice(shown))}
        </details>`;
}
