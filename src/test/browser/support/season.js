export const MARKUP = "<img src=x onerror=alert(1)>";

const MILLS = ["M1", "M2"];
const BLOCKS = ["North", MARKUP];

/**
 * A synthetic season of four weeks from Monday 1 June. Each block holds 4,000 m³ and is near one
 * mill, which saws 1,000 m³ a week: 25 loads. M2's guarantee cannot be met.
 */
export function twoMills(id, { located = true } = {}) {
  const at = (latitude, longitude) => (located ? { latitude, longitude } : {});
  const settings = {
    id,
    first_day: "2026-06-01",
    last_day: "2026-06-28",
    horizon: "7",
    clock: "events",
    learning: "off",
  };
  return {
    settings: Object.entries(settings).map(([setting, value]) => ({ setting, value })),
    products: [
      { product: "spruce", kind: "log", species: "spruce", pile: "softwood" },
      { product: "boards", kind: "lumber" },
    ],
    blocks: BLOCKS.map((block, index) => ({
      block,
      area_ha: 40,
      harvest_cost: 20,
      ...at(49 - index / 5, -73 + index),
    })),
    inventory: BLOCKS.map((block) => ({ block, pattern: "16ft", product: "spruce", volume_m3: 4000 })),
    sites: MILLS.map((site, index) => ({
      site,
      kind: "mill",
      name: `Scierie ${index + 1}`,
      holding_cost: 0.1,
      ...at(48.4, -72.8 + index),
    })),
    processes: MILLS.map((site) => ({ site, process: "saw", cost: 10 })),
    recipes: MILLS.flatMap((site) => [
      { site, process: "saw", role: "input", item: "spruce", quantity: 1 },
      { site, process: "saw", role: "output", item: "boards", quantity: 0.25 },
    ]),
    modes: [{ mode: "truck", payload: 40 }],
    routes: BLOCKS.flatMap((from, near) =>
      MILLS.map((to, index) => ({ from, to, mode: "truck", cost: index === near ? 10 : 30 })),
    ),
    markets: MILLS.map((site) => ({ site, product: "boards", price: 400 })),
    limits: [
      ...MILLS.map((site) => ({ limit: `saws-${site}`, activity: "process", site, per: "week", max: 1000 })),
      { limit: "yard-M1", activity: "stock", site: "M1", kind: "log", max: 600 },
      { limit: "guarantee-M2", activity: "haul", to: "M2", min: 9000, penalty: 1 },
    ],
  };
}

/** A scale's export, from rows of [ticket, block, mill, m³]. */
export function tickets(rows) {
  return [
    "ticket,from,to,pile,volume_m3,time",
    ...rows.map(([ticket, from, to, volume]) => `${ticket},${from},${to},softwood,${volume},2026-06-01 10:00`),
  ].join("\n");
}
