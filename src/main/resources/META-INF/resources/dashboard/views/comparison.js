// The answer to a what-if: the plan as it is beside the plan as it would be.
import { money, signed } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { difference } from "../parts/difference.js";
import { facts } from "../parts/figures.js";
import { list } from "../parts/states.js";
import { figures, table } from "../parts/table.js";
import { say, told } from "../words.js";

/** @param {Api.Comparison} compared @param {unknown} buttons @param {Page} page */
export function comparison({ a, b, net_difference, penalty_difference, parts, mills, changes }, buttons, page) {
  const { currency } = page.outline;
  const change = (/** @type {number} */ amount) => money(amount, currency, { signDisplay: "exceptZero" });
  const fresh = b.warnings.filter((notice) => !a.warnings.some((known) => told(known) === told(notice)));
  /** @type {import("../parts/table.js").Column<{ a: number, b: number }>[]} */
  const sides = [
    { ...figures(say("whatif.as_is"), (row) => row.a), spare: true },
    figures(say("whatif.would_be"), (row) => row.b),
  ];
  return html` <h2>${say("whatif.outcome")}</h2>
    ${facts([
      { label: say("whatif.effect"), value: change(net_difference) },
      { label: say("whatif.as_is"), value: money(a.net, currency) },
      { label: say("whatif.would_be"), value: money(b.net, currency) },
    ])}
    ${Math.abs(penalty_difference) < 1 ? nothing : html`<p class="soft">${say("whatif.penalties", { amount: change(penalty_difference) })}</p>`}
    ${
      fresh.length === 0
        ? html`<p class="notice good">${say("whatif.no_warnings")}</p>`
        : html`<div class="notice warn"><strong>${say("whatif.warnings")}</strong>${list(fresh.map(told), 4)}</div>`
    }
    ${buttons}
    ${table(
      say("whatif.money"),
      parts.filter((part) => part.a !== 0 || part.b !== 0),
      [
        { heading: `${say("whatif.money")} (${currency})`, cell: (part) => say(`part.${part.part}`) },
        ...sides,
        figures(say("whatif.effect_short"), (part) => part.effect, signed),
      ],
    )}
    ${
      mills.length === 0
        ? nothing
        : table(say("whatif.deliveries"), mills, [
            { heading: say("whatif.deliveries"), cell: (mill) => mill.name },
            ...sides,
            figures(say("col.difference"), (mill) => mill.b - mill.a, signed),
          ])
    }
    <h3>${say("difference.title")}</h3>
    ${difference(changes, page)}`;
}
