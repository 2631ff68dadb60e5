// Blocks, sites and flows as a picture. The tables beside it give the same by keyboard.
import { adjust, link, param, visit } from "../address.js";
import { number, quantity } from "../format.js";
import { html, nothing, svg } from "../lib/lit.js";
import { reveal } from "../screen.js";
import { say } from "../words.js";
import { placeLabels } from "./map-labels.js";

/**
 * @typedef {{ from: string, to: string, m3: number }} Band
 * @typedef {{ x: number, y: number }} Point
 */

const KM_PER_DEGREE = 111.2;
const MARGIN = 44;
const ROW = 26;
const MOST_ROWS = 40;
/** With fewer places located than this, a map would mislead. */
const LEAST_LOCATED = 0.5;

/** @param {Band[]} bands @param {Page} page */
export function flowPicture(bands, page) {
  // Drawn at about its size on screen, so that names stay legible on a phone.
  const width = Math.min(560, Math.max(280, innerWidth - 64));
  const { places } = page.outline;
  const located = places.filter((place) => place.latitude !== null && place.longitude !== null);
  const mappable =
    located.length >= LEAST_LOCATED * places.length &&
    located.some((place) => place.kind === "block") &&
    located.some((place) => place.kind !== "block");
  if (!mappable) return diagram(bands, page, width);
  const missing = places.length - located.length;
  return html`${map(located, bands, page, width)}
  ${missing > 0 ? html`<p class="soft">${say("wood.unlocated", { n: missing })}</p>` : nothing}`;
}

/** Equirectangular about the middle latitude, which is true enough over one forest. @param {Api.Place[]} places @param {number} width */
function project(places, width) {
  const latitudes = places.map((place) => place.latitude ?? 0);
  const [north, south] = [Math.max(...latitudes), Math.min(...latitudes)];
  const squeeze = Math.cos((((north + south) / 2) * Math.PI) / 180);
  const eastings = places.map((place) => (place.longitude ?? 0) * squeeze);
  const [west, east] = [Math.min(...eastings), Math.max(...eastings)];
  const scale = (width - 2 * MARGIN) / Math.max(east - west, north - south, 0.01);
  const at = new Map(
    places.map((place) => [
      place.id,
      {
        x: width / 2 + ((place.longitude ?? 0) * squeeze - (west + east) / 2) * scale,
        y: MARGIN / 2 + (north - (place.latitude ?? 0)) * scale,
      },
    ]),
  );
  return { at, height: (north - south) * scale + 2 * MARGIN, pixelsPerKm: scale / KM_PER_DEGREE };
}

/** @param {Api.Place[]} places @param {Band[]} bands @param {Page} page @param {number} width */
function map(places, bands, page, width) {
  const { at, height, pixelsPerKm } = project(places, width);
  const hauling = new Set(bands.map((band) => band.from));
  const crowded = places.length > 300;
  const named = places.filter((place) => place.kind !== "block" || place.id === param("block"));
  const asked = (/** @type {Api.Place} */ place) => Number([param("block"), param("to")].includes(place.id));
  const labels = placeLabels(
    named.toSorted((a, b) => asked(b) - asked(a)),
    at,
    width,
  );
  const mark = (/** @type {Api.Place} */ place) => {
    const { x, y } = at.get(place.id) ?? { x: 0, y: 0 };
    const radius = place.id === param("block") ? 8 : (hauling.has(place.id) ? 5 : 3.5) * (crowded ? 0.65 : 1);
    return svg`
      <g class="place" @click=${() => pick(place)}>
        <title>${place.name}</title>
        ${
          place.kind === "block"
            ? svg`<circle class=${hauling.has(place.id) ? "hauling" : "idle"} cx=${x} cy=${y} r=${radius}></circle>`
            : svg`<rect class="site" x=${x - 6} y=${y - 6} width="12" height="12"></rect>`
        }
      </g>`;
  };
  const km = Number((width / 6 / pixelsPerKm).toPrecision(1));
  return html` <svg class="picture" viewBox="0 0 ${width} ${height}" role="img" aria-label=${say("wood.map")}>
      ${strokes(
        bands,
        page,
        (band) => [at.get(band.from), at.get(band.to)],
        (a, b) => `M${a.x} ${a.y}L${b.x} ${b.y}`,
      )}
      ${places.toSorted((a, b) => Number(named.includes(a)) - Number(named.includes(b))).map(mark)}
      ${labels.map(({ name, x, y }) => svg`<text x=${x} y=${y} text-anchor="middle">${name}</text>`)}
      <path class="ruler" d="M12 ${height - 16}v5h${km * pixelsPerKm}v-5"></path>
      <text x=${18 + km * pixelsPerKm} y=${height - 9}>${number(km, { maximumFractionDigits: 1 })} km</text>
      <text x=${width - 12} y="20" text-anchor="end">↑ N</text>
    </svg>
    <ul class="legend">
      <li>
        <svg width="14" height="14" aria-hidden="true">
          <rect class="site" x="1" y="1" width="12" height="12"></rect></svg
        >${say("wood.site")}
      </li>
      <li>
        <svg width="14" height="14" aria-hidden="true"><circle class="hauling" cx="7" cy="7" r="5"></circle></svg
        >${say("wood.hauling")}
      </li>
      <li>
        <svg width="14" height="14" aria-hidden="true"><circle class="idle" cx="7" cy="7" r="4"></circle></svg
        >${say("wood.idle")}
      </li>
    </ul>`;
}

/** Origins on the left and destinations on the right. @param {Band[]} all @param {Page} page @param {number} width */
function diagram(all, page, width) {
  const origins = [...new Set(all.toSorted((a, b) => b.m3 - a.m3).map((band) => band.from))];
  const left = origins.slice(0, MOST_ROWS).sort();
  const bands = all.filter((band) => left.includes(band.from));
  const right = [...new Set(bands.map((band) => band.to))].sort();
  if (bands.length === 0) return nothing;
  const height = Math.max(6, left.length, right.length) * ROW;
  const column = (/** @type {string[]} */ ids, /** @type {number} */ x) =>
    new Map(ids.map((id, row) => [id, { x, y: ((row + 0.5) * height) / ids.length }]));
  const [from, to] = [column(left, 0.3 * width), column(right, 0.7 * width)];
  const letters = Math.floor((0.3 * width - 12) / 7.5);
  const label =
    (/** @type {number} */ side) =>
    (/** @type {[string, Point]} */ [id, { x, y }]) =>
      svg`
    <g class="place" @click=${() => pick(page.outline.places.find((place) => place.id === id))}>
      <title>${page.name(id)}</title>
      <rect class=${side < 0 ? "hauling" : "site"} x=${x - 4} y=${y - 9} width="8" height="18"></rect>
      <text x=${x + 10 * side} y=${y + 4} text-anchor=${side < 0 ? "end" : "start"}>${page.name(id).length > letters ? `${page.name(id).slice(0, letters - 1)}…` : page.name(id)}</text>
    </g>`;
  return html` <svg class="picture" viewBox="0 0 ${width} ${height}" role="img" aria-label=${say("wood.diagram")}>
      ${strokes(
        bands,
        page,
        (band) => [from.get(band.from), to.get(band.to)],
        (a, b) => `M${a.x} ${a.y}C${width / 2} ${a.y} ${width / 2} ${b.y} ${b.x} ${b.y}`,
      )}
      ${[...from].map(label(-1))} ${[...to].map(label(1))}
    </svg>
    ${origins.length > left.length ? html`<p class="soft">${say("wood.largest", { n: left.length, total: origins.length })}</p>` : nothing}`;
}

/**
 * @param {Band[]} bands
 * @param {Page} page
 * @param {(band: Band) => (Point | undefined)[]} ends
 * @param {(from: Point, to: Point) => string} path
 */
function strokes(bands, page, ends, path) {
  const largest = Math.max(...bands.map((band) => band.m3));
  const widest = bands.length > 100 ? 3 : 9;
  return bands.map((band) => {
    const [from, to] = ends(band);
    const faint = param("block") !== "" && band.from !== param("block");
    return from && to
      ? svg`<path class=${faint ? "flow faint" : "flow"} d=${path(from, to)} stroke-width=${0.7 + (widest * band.m3) / largest}>
          <title>${page.name(band.from)} → ${page.name(band.to)} · ${quantity(band.m3)}</title></path>`
      : nothing;
  });
}

/** @param {Api.Place | undefined} place */
function pick(place) {
  if (place?.kind === "block") {
    visit(link({ block: place.id, tickets: "" }));
    reveal("blocks");
  } else if (place) adjust({ to: param("to") === place.id ? "" : place.id });
}
