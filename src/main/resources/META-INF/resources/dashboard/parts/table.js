import { link, param } from "../address.js";
import { number } from "../format.js";
import { html, nothing, repeat } from "../lib/lit.js";
import { showStart } from "../screen.js";
import { say } from "../words.js";

/**
 * @template Row
 * @typedef {{ heading: string, cell: (row: Row) => unknown, figure?: boolean, spare?: boolean }} Column
 *   A spare column is left out on a phone.
 */

/**
 * A table that scrolls sideways where it must. Its first column heads each row.
 * @template Row
 * @param {string} label
 * @param {Row[]} rows
 * @param {Column<Row>[]} columns
 * @param {(row: Row, index: number) => unknown} key keeps a row's place and focus when others move
 */
export function table(label, rows, columns, key = (_, index) => index) {
  const classes = columns.map(({ figure, spare }) => `${figure ? "figure" : ""} ${spare ? "wide-only" : ""}`);
  const cells = (/** @type {Row} */ row) =>
    columns.map(({ cell }, index) =>
      index === 0 ? html`<th scope="row">${cell(row)}</th>` : html`<td class=${classes[index]}>${cell(row)}</td>`,
    );
  return html` <div class="scroll" role="group" aria-label=${label} tabindex="0">
    <table>
      <thead>
        <tr>
          ${columns.map(({ heading }, index) => html`<th scope="col" class=${classes[index]}>${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${repeat(
          rows,
          key,
          (row) =>
            html`<tr>
              ${cells(row)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/**
 * A column of whole numbers, where a zero is a quiet dash.
 * @template Row
 * @param {string} heading
 * @param {(row: Row) => number} value
 * @param {(value: number) => string} format
 * @returns {Column<Row>}
 */
export function figures(heading, value, format = number) {
  return { heading, figure: true, cell: (row) => (Math.abs(value(row)) < 0.5 ? "–" : format(value(row))) };
}

/** The offset that the address holds, or 0 if it is no number. @param {string} name */
export function offsetIn(name) {
  return /^\d{1,9}$/.test(param(name)) ? Number(param(name)) : 0;
}

/**
 * @param {Api.Paged<unknown>} page
 * @param {(offset: number) => import("../address.js").Changes} at the address of the page that starts there
 */
export function pager({ total, offset, limit, items }, at) {
  if (offset === 0 && total <= limit) return nothing;
  const back = Math.max(0, Math.min(offset, total) - limit);
  const toStart = (/** @type {{ currentTarget: Element }} */ event) =>
    showStart(event.currentTarget.parentElement?.previousElementSibling);
  return html` <p class="pager">
    ${offset > 0 ? html`<a class="button" href=${link(at(back))} @click=${toStart}>${say("pager.previous")}</a>` : nothing}
    <span class="soft"
      >${say("pager.range", { first: number(Math.min(total, offset + 1)), last: number(Math.min(total, offset + items.length)), total: number(total) })}</span
    >
    ${offset + limit < total ? html`<a class="button" href=${link(at(offset + limit))} @click=${toStart}>${say("pager.next")}</a>` : nothing}
  </p>`;
}
