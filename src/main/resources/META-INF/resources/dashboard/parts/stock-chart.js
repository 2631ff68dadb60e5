import { day, dayNumber, isoDay, number, quantity } from "../format.js";
import { loadChart, loadedChart } from "../lib/chart.js";
import { html, nothing, svg } from "../lib/lit.js";
import { say } from "../words.js";

/** @typedef {import("chart.js").ChartDataset<"line", { x: number, y: number | null }[]>} Series */

/** Each differs in its dashes or its marks, as well as in colour. */
const STYLES = {
  counted: { colour: "#1d4d3b", dash: [], dot: 2.2 },
  reported: { colour: "#1d4d3b", dash: [], dot: 0 },
  presumed: { colour: "#7a5ea8", dash: [2, 2], dot: 0 },
  projected: { colour: "#1f62a8", dash: [8, 4], dot: 0 },
  max: { colour: "#b3261e", dash: [12, 3, 2, 3], dot: 0 },
  min: { colour: "#9a6200", dash: [4, 7], dot: 0 },
};
const KINDS = /** @type {(keyof typeof STYLES)[]} */ (Object.keys(STYLES));
const NOTHING_M3 = 0.5;

/** @param {{ presumed_use_m3: number }} stock */
export function isPresumed(stock) {
  return Math.abs(stock.presumed_use_m3) >= NOTHING_M3;
}

/** One legend serves every mill's chart. */
export function stockLegend() {
  return html` <ul class="legend">
    ${KINDS.map((kind) => {
      const { colour, dash, dot } = STYLES[kind];
      const mark =
        dot > 0
          ? svg`<circle cx="16" cy="6" r="4" fill=${colour}></circle>`
          : svg`<path d="M0 6H32" stroke=${colour} stroke-width="2" stroke-dasharray=${dash.join(" ")}></path>
            ${kind === "min" ? svg`<path d="M11 10h10l-5-9z" fill=${colour}></path>` : nothing}`;
      return html`<li><svg width="32" height="12" aria-hidden="true">${mark}</svg>${say(`stock.${kind}`)}</li>`;
    })}
  </ul>`;
}

/** @param {Api.Supply} supply @param {Page} page */
export function stockChart(supply, page) {
  return html`<stock-chart
    role="img"
    aria-label=${say("stock.chart", { name: page.name(supply.site) })}
    .content=${{ series: seriesOf(supply), first: dayNumber(page.outline.first_day), last: dayNumber(page.outline.last_day) }}
  ></stock-chart>`;
}

/** @param {keyof typeof STYLES} kind @param {[day: string, m3: number | null][]} points @returns {Series} */
function series(kind, points) {
  const { colour, dash, dot } = STYLES[kind];
  return {
    label: say(`stock.${kind}`),
    data: points.map(([iso, y]) => ({ x: dayNumber(iso), y })),
    borderColor: colour,
    backgroundColor: colour,
    borderDash: dash,
    borderWidth: kind === "max" || kind === "min" ? 1.5 : 2,
    showLine: dot === 0,
    pointRadius: dot,
    pointHitRadius: 4,
    clip: false,
  };
}

/** @param {Api.Supply} supply */
function seriesOf({ history, projection, limits }) {
  // A stretch starts from the last day of the other kind, so that the line has no holes.
  const stretches = (/** @type {boolean} */ presumed) =>
    history.map((stock, index) => {
      const drawn = [stock, history[index + 1] ?? stock].some((each) => isPresumed(each) === presumed && !each.counted);
      return /** @type {[string, number | null]} */ ([
        stock.day,
        drawn || (presumed && isPresumed(history[index - 1] ?? stock)) ? stock.logs_m3 : null,
      ]);
    });
  const bound = (/** @type {"min" | "max"} */ kind) =>
    limits
      .filter((limit) => limit[`${kind}_m3`] !== null)
      .map((limit) => ({
        ...series(kind, [
          [limit.first_day, limit[`${kind}_m3`]],
          [limit.last_day, limit[`${kind}_m3`]],
        ]),
        // A limit on one day, such as a reserve for the thaw, would have no length.
        ...(limit.first_day === limit.last_day && {
          pointRadius: 6,
          pointStyle: "triangle",
          rotation: kind === "max" ? 180 : 0,
        }),
      }));
  return [
    series(
      "counted",
      history.filter((stock) => stock.counted).map((stock) => [stock.day, stock.logs_m3]),
    ),
    series("reported", stretches(false)),
    series("presumed", stretches(true)),
    series(
      "projected",
      projection.map((level) => [level.day, level.logs_m3]),
    ),
    ...bound("max"),
    ...bound("min"),
  ];
}

/** Months, or for a short season, weeks. @param {number} first @param {number} last */
function timeAxis(first, last) {
  const byMonth = last - first > 70;
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter((value) =>
    byMonth ? isoDay(value).endsWith("-01") : (value - first) % 7 === 0,
  );
  /** @type {NonNullable<import("chart.js").ChartOptions<"line">["scales"]>[string]} */
  const axis = {
    type: "linear",
    min: first - 1,
    max: last,
    grid: { display: false },
    afterBuildTicks: (scale) => {
      scale.ticks = ticks.map((value) => ({ value }));
    },
    ticks: { maxRotation: 0, callback: (value) => day(isoDay(Number(value)), byMonth ? "month" : "short") },
  };
  return axis;
}

/** Draws only while on screen, or for printing: a province has dozens of mills. */
class StockChart extends HTMLElement {
  /** @type {{ series: Series[], first: number, last: number } | null} */
  #content = null;
  /** @type {import("chart.js").Chart<"line", Series["data"]> | null} */
  #chart = null;
  #drawn = "";
  #visible = false;
  #watcher = new IntersectionObserver(
    (entries) => {
      this.#visible = entries.at(-1)?.isIntersecting ?? false;
      this.#draw();
    },
    { rootMargin: "300px" },
  );

  /** @param {{ series: Series[], first: number, last: number }} content */
  set content(content) {
    this.#content = content;
    this.#draw();
  }

  /** Printing waits for nothing, so this needs the library to be there already. */
  #beforePrint = () => {
    const Chart = loadedChart();
    if (Chart) this.#drawWith(Chart);
  };

  connectedCallback() {
    this.#watcher.observe(this);
    addEventListener("beforeprint", this.#beforePrint);
  }

  disconnectedCallback() {
    this.#watcher.disconnect();
    removeEventListener("beforeprint", this.#beforePrint);
    this.#chart?.destroy();
    this.#chart = null;
    this.#drawn = "";
  }

  async #draw() {
    if (!this.#visible) return;
    const Chart = await loadChart().catch(() => null);
    if (Chart) this.#drawWith(Chart);
    else this.replaceChildren(say("stock.no_chart"));
  }

  /** @param {typeof import("chart.js").Chart} Chart */
  #drawWith(Chart) {
    const version = JSON.stringify(this.#content);
    if (!this.#content || !this.isConnected || version === this.#drawn) return;
    this.#drawn = version;
    if (!this.#chart) {
      const canvas = document.createElement("canvas");
      this.replaceChildren(canvas);
      Chart.defaults.font.family = getComputedStyle(this).fontFamily;
      Chart.defaults.color = "#55635b";
      /** @type {import("chart.js").ChartConfiguration<"line", Series["data"]>} */
      const empty = { type: "line", data: { datasets: [] } };
      this.#chart = new Chart(canvas, empty);
    }
    this.#chart.options = options(this.#content);
    this.#chart.data.datasets = this.#content.series;
    this.#chart.update();
  }
}

/** @param {{ first: number, last: number }} span @returns {import("chart.js").ChartOptions<"line">} */
function options({ first, last }) {
  return {
    animation: false,
    maintainAspectRatio: false,
    layout: { padding: { right: 8, top: 6 } },
    interaction: { mode: "nearest", intersect: false },
    scales: {
      x: timeAxis(first, last),
      y: {
        beginAtZero: true,
        grid: { color: "#e9ece7" },
        border: { display: false },
        ticks: { maxTicksLimit: 5, callback: (value) => number(Number(value)) },
      },
    },
    plugins: {
      legend: { display: false },
      tooltip: {
        filter: (_, index) => index === 0,
        callbacks: {
          title: ([item]) => (item ? day(isoDay(item.parsed.x)) : ""),
          label: (item) => `${item.dataset.label} · ${quantity(item.parsed.y)}`,
        },
      },
    },
  };
}

customElements.define("stock-chart", StockChart);
