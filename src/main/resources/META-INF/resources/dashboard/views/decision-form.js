// The what-if's form, and the decision that it spells out for the API.
import { param } from "../address.js";
import { day, money, number, unitName } from "../format.js";
import { html, nothing } from "../lib/lit.js";
import { choice, entry, placeOptions } from "../parts/fields.js";
import { language, say } from "../words.js";

/** @typedef {import("../parts/fields.js").Option} Option */

const KINDS = /** @type {const} */ (["stop-mill", "close-road", "price", "pin", "lift"]);
const FIELDS = ["site", "from", "to", "pile", "product", "amount", "limit"];

function kind() {
  return KINDS.find((each) => each === param("kind")) ?? "stop-mill";
}

/** @param {Page} page */
export function decisionFields(page) {
  const kinds = KINDS.filter((each) => each !== "lift" || kind() === "lift" || page.outline.decisions.length > 0);
  const fields = {
    "stop-mill": millFields,
    "close-road": roadFields,
    price: priceFields,
    pin: pinFields,
    lift: liftFields,
  }[kind()];
  return html` ${choice(
    "kind",
    say("whatif.kind"),
    kinds.map((each) => [each, say(`kind.${each}`)]),
    { value: kind(), resets: FIELDS },
  )}
  ${fields(page)} ${entry("note", say("whatif.note"))}`;
}

/** What the user has put in the form. */
export function filledIn() {
  return [kind(), ...[...FIELDS, "first_day", "last_day"].map(param)];
}

/** Blank fields are left out. @param {Page} page @returns {object} */
export function decision(page) {
  const given = (/** @type {string[]} */ ...names) =>
    Object.fromEntries(names.filter(param).map((name) => [name, param(name)]));
  const amount = Number(param("amount").replace(",", "."));
  const when = given("first_day", "last_day");
  const note = param("note") || title(page, amount);
  switch (kind()) {
    case "stop-mill":
      return { kind: "stop-mill", ...given("site"), ...when, note };
    case "close-road":
      return { kind: "close-road", ...given("from", "to"), ...when, note };
    case "pin":
      return { kind: "pin", ...given("from", "to", "pile"), volume_m3: amount, ...when, note };
    case "price":
      return {
        kind: "amend",
        put: { markets: [{ ...given("site", "product"), ...priceDays(page), price: amount }] },
        note,
      };
    case "lift":
      return { kind: "lift", ...given("limit"), note };
  }
}

/** A new price ends when its market next closes, so as not to keep it open. @param {Page} page */
function priceDays({ status, outline }) {
  const first = param("first_day") || status.today;
  const market = outline.prices.find((each) => each.site === param("site") && each.product === param("product"));
  const last = market?.last_days.find((iso) => iso >= first);
  return last && last !== outline.last_day ? { first_day: first, last_day: last } : { first_day: first };
}

/** What the history will call the decision, if the planner wrote nothing. @param {Page} page @param {number} amount */
function title({ name, status, outline }, amount) {
  const subject = [
    name(param("site")),
    [param("from"), param("to")].filter(Boolean).map(name).join(" → "),
    param("pile"),
    param("product"),
    param("limit"),
  ];
  const figure =
    kind() === "price" || kind() === "pin"
      ? number(amount, { maximumFractionDigits: 2 }) + (kind() === "pin" ? " m³" : ` ${outline.currency}`)
      : "";
  const ends = [param("first_day") || status.today, kind() === "price" ? "" : param("last_day") || outline.last_day];
  const when =
    kind() === "lift"
      ? ""
      : ends
          .filter((iso) => !Number.isNaN(Date.parse(iso)))
          .map((iso) => day(iso))
          .join(" – ");
  return [say(`kind.${kind()}`), ...subject, figure, when].filter(Boolean).join(", ");
}

/** @param {string[]} names @param {string} blank @returns {Option[]} */
function plainOptions(names, blank = say("filter.choose")) {
  return [["", blank], ...names.map((name) => /** @type {Option} */ ([name, name]))];
}

/** @param {Page} page */
function dayFields({ status, outline }, withEnd = true) {
  const range = { type: "date", min: status.today, max: outline.last_day };
  return html` ${entry("first_day", say("whatif.first_day"), range)}
    ${withEnd ? entry("last_day", say("whatif.last_day"), { ...range, min: param("first_day") || status.today }) : nothing}
    <small>${say(withEnd ? "whatif.days_note" : "whatif.day_note", { today: day(status.today) })}</small>`;
}

/** English takes no comma: "1,500" must never be read as one and a half. @param {string} label */
function amountField(label) {
  return entry("amount", label, {
    required: true,
    pattern: language() === "fr" ? "\\d+([.,]\\d+)?" : "\\d+(\\.\\d+)?",
  });
}

/** @param {Page} page */
function millFields(page) {
  const mills = page.outline.places.filter((place) => place.processes);
  return html`${choice("site", say("col.mill"), placeOptions(say("filter.choose"), mills), { required: true })}
  ${dayFields(page)}`;
}

/** Only the roads that exist. @param {Page} page @param {boolean} both whether each end is needed */
function endFields({ outline }, both) {
  const origin = outline.places.find((place) => place.id === param("from"));
  const blank = say(both ? "filter.choose" : "whatif.anywhere");
  const destinations = outline.places.filter((place) =>
    origin ? origin.destinations.includes(place.id) : place.kind !== "block",
  );
  return html` ${choice(
    "from",
    say("col.from"),
    placeOptions(
      blank,
      outline.places.filter((place) => place.destinations.length > 0),
    ),
    { required: both || !param("to"), resets: ["to", "pile"] },
  )}
  ${choice("to", say("col.to"), placeOptions(blank, destinations), { required: both })}`;
}

/** @param {Page} page */
function roadFields(page) {
  return html`${endFields(page, false)} ${dayFields(page)}`;
}

/** @param {Page} page */
function pinFields(page) {
  const piles = page.outline.places.find((place) => place.id === param("from"))?.piles ?? [];
  return html`${endFields(page, true)} ${choice("pile", say("col.pile"), plainOptions(piles, say("filter.all")))}
  ${amountField(say("whatif.volume"))} ${dayFields(page)}`;
}

/** @param {Page} page */
function priceFields(page) {
  const { places, prices, currency } = page.outline;
  const here = prices.filter((market) => market.site === param("site"));
  const market = here.find((each) => each.product === param("product"));
  const sellers = places.filter((place) => prices.some((each) => each.site === place.id));
  const price = market?.price ?? null;
  return html` ${choice("site", say("col.site"), placeOptions(say("filter.choose"), sellers), { required: true, resets: ["product"] })}
  ${choice("product", say("col.product"), plainOptions(here.map((each) => each.product)), { required: true })}
  ${amountField(`${say("whatif.price")} (${[currency, unitName(market?.unit ?? "")].filter(Boolean).join("/")})`)}
  ${price === null ? nothing : html`<small>${say("whatif.price_now", { price: money(price, currency, { maximumFractionDigits: 2 }) })}</small>`}
  ${dayFields(page, false)}`;
}

/** @param {Page} page */
function liftFields({ outline }) {
  return choice("limit", say("whatif.decision"), plainOptions(outline.decisions.map((each) => each.limit)), {
    required: true,
  });
}
