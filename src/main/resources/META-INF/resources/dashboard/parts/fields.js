// Form controls whose values live in the address, so that they outlast updates and can be shared.
import { adjust, param } from "../address.js";
import { html, live, nothing } from "../lib/lit.js";

/**
 * @typedef {[value: string, label: string]} Option
 * @typedef {{ resets?: string[], required?: boolean, value?: string }} Behaviour `resets` names the parameters that a change makes stale
 */

/** @param {string} name @param {string} value @param {string[]} resets */
function set(name, value, resets = []) {
  adjust({ ...Object.fromEntries(resets.map((stale) => [stale, ""])), [name]: value });
}

/** @param {string} name @param {string} label @param {Option[]} options @param {Behaviour} behaviour */
export function choice(name, label, options, { resets, required, value = param(name) } = {}) {
  // A shared address may name something that is gone. It still filters, so it must show.
  const all = options.some(([known]) => known === value) ? options : [...options, [value, value]];
  return html` <div class="field">
    <label for="field-${name}">${label}</label>
    <select
      id="field-${name}"
      ?required=${required}
      @change=${(/** @type {{ target: HTMLSelectElement }} */ event) => set(name, event.target.value, resets)}
    >
      ${all.map(([each, text]) => html`<option value=${each} .selected=${live(each === value)}>${text}</option>`)}
    </select>
  </div>`;
}

/**
 * @param {string} name
 * @param {string} label
 * @param {Behaviour & { type?: string, min?: string, max?: string, pattern?: string, hint?: string }} options `pattern` makes it a number
 */
export function entry(
  name,
  label,
  { resets, required, value = param(name), type = "text", min, max, pattern, hint } = {},
) {
  const take = (/** @type {{ target: HTMLInputElement }} */ event) => {
    // A date that is half typed reads as blank, and must be left alone.
    if (!event.target.validity.badInput) set(name, event.target.value, resets);
  };
  return html` <div class="field">
    <label for="field-${name}">${label}</label>
    <input
      id="field-${name}"
      type=${type}
      .value=${live(value)}
      ?required=${required}
      min=${min ?? nothing}
      max=${max ?? nothing}
      pattern=${pattern ?? nothing}
      inputmode=${pattern ? "decimal" : nothing}
      placeholder=${hint ?? nothing}
      autocomplete="off"
      @input=${take}
    />
  </div>`;
}

/** @param {string} name @param {string} label @param {Behaviour} behaviour */
export function tick(name, label, { resets } = {}) {
  return html` <label class="tick">
    <input
      type="checkbox"
      .checked=${live(param(name) === "1")}
      @change=${(/** @type {{ target: HTMLInputElement }} */ event) => set(name, event.target.checked ? "1" : "", resets)}
    />
    ${label}
  </label>`;
}

/** @param {string} name @param {string} label @param {Option[]} options the first is the default @param {Behaviour} behaviour */
export function segments(name, label, options, { resets } = {}) {
  const chosen = options.find(([value]) => value === param(name)) ?? options[0];
  return html` <div class="segments" role="radiogroup" aria-label=${label}>
    ${options.map(
      ([value, text]) =>
        html` <label>
          <input
            type="radio"
            name=${name}
            .checked=${live(value === chosen?.[0])}
            @change=${() => set(name, value, resets)}
          />
          <span>${text}</span>
        </label>`,
    )}
  </div>`;
}

/** @param {string} blank what no choice means @param {Api.Place[]} places @returns {Option[]} */
export function placeOptions(blank, places) {
  return [["", blank], ...places.map(({ id, name }) => /** @type {Option} */ ([id, name]))];
}
