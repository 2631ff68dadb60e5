const SCRIPT = "/webjars/chart.js/4.4.9/dist/chart.umd.js";

let failures = 0;

/**
 * Chart.js, fetched when a chart is first drawn: most visits need none.
 * @returns {Promise<typeof import("chart.js").Chart>}
 */
export async function loadChart() {
  try {
    // A browser remembers a failed import by its address.
    await import(failures === 0 ? SCRIPT : `${SCRIPT}?try=${failures}`);
  } catch (error) {
    failures++;
    throw error;
  }
  return Reflect.get(globalThis, "Chart");
}

/** @returns {typeof import("chart.js").Chart | undefined} */
export function loadedChart() {
  return Reflect.get(globalThis, "Chart");
}
