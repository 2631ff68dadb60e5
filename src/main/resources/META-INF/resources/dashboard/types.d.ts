/** The parts of the API's documents that the page reads. /q/openapi has them in full. */
declare namespace Api {
  type Language = "en" | "fr";
  type Paged<T> = { total: number; offset: number; limit: number; items: T[] };
  type Me = { name: string; roles: string[]; sign_out: string | null };
  type Status = {
    season: string;
    name: string;
    today: string;
    position: number;
    revision: number;
    revised_at: string | null;
    up_to_date: boolean;
    solving: boolean;
    trouble: { reason: string } | null;
  };
  type Place = {
    id: string;
    kind: "block" | "mill" | "yard" | "customer";
    name: string;
    latitude: number | null;
    longitude: number | null;
    processes: boolean;
    destinations: string[];
    piles: string[];
  };
  type Outline = {
    season: string;
    first_day: string;
    last_day: string;
    time_zone: string;
    currency: string;
    firm_days: number;
    places: Place[];
    prices: { site: string; product: string; unit: string; price: number | null; last_days: string[] }[];
    decisions: { limit: string }[];
  };

  type Notice = { code: string; values: Record<string, string | number>; text: Record<Language, string> };
  type Value = { net: number; penalty: number };
  type Explained = {
    revision: number;
    day: string;
    reason: Notice;
    causes: Notice[];
    summary: Notice[];
    value: Value;
    gain: number | null;
  };
  type Revision = Explained & { warnings: Notice[]; binding_limits: Notice[] };
  type Headline = Explained & { time: string; moved_m3: number | null };
  type Moved = { added_m3: number; dropped_m3: number };
  type Difference = Moved & {
    first_day: string;
    last_day: string;
    base_m3: number;
    by_mill: (Moved & { name: string })[];
    lines: (Moved & {
      from: string;
      pattern: string | null;
      pile: string | null;
      to: string | null;
      mode: string | null;
    })[];
  };
  type PlanDifference = { base: Headline; revision: Headline; changes: Difference };

  type Feeds = {
    today: string;
    silent_days: number;
    sites: {
      site: string;
      last_ticket: string | null;
      last_counted: string | null;
      scales: { scale: string; last_heard: string }[];
    }[];
    crews: { source: string; last_heard: string }[];
    pending: number;
    rejected: number;
    conflicts: number;
  };

  type Amount = { quantity: number; loads: number };
  type WeekLine = {
    from: string;
    pile: string;
    to: string;
    modes: string[];
    unit: string;
    planned: Amount;
    delivered: Amount | null;
    left: Amount;
    change: "new" | "more" | "less" | "dropped" | null;
    change_loads: number;
  };
  type Week = {
    revision: number;
    today: string;
    first_day: string;
    last_day: string;
    next_haul: string | null;
    lines: Paged<WeekLine>;
  };

  type Guarantee = { limit: string; unit: string; min: number; delivered: number; planned: number };
  type YardLimit = { limit: string; first_day: string; last_day: string; min_m3: number | null; max_m3: number | null };
  type StockDay = { day: string; logs_m3: number; presumed_use_m3: number; counted: boolean };
  type Supply = {
    site: string;
    delivered_m3: number;
    planned_m3: number;
    logs_m3: number;
    presumed_use_m3: number;
    last_counted: string | null;
    guarantees: Guarantee[];
    history: StockDay[];
    projection: { day: string; logs_m3: number }[];
    limits: YardLimit[];
    stops: { limit: string; first_day: string; last_day: string }[];
  };

  type Flow = { from: string; to: string; firm_m3: number; season_m3: number };
  type Block = {
    block: string;
    sector: string | null;
    finished: boolean;
    cut_share: number;
    forecast_m3: number;
    corrected_m3: number;
    cut_m3: number;
    roadside_m3: number;
    scaled_m3: number;
  };
  type Pile = { pile: string; harvested_m3: number; scaled_m3: number; roadside_m3: number; destinations: string[] };
  type Species = { species: string; forecast_m3: number; correction: number };
  type BlockDetail = { summary: Block; ledger: { piles: Pile[]; forecast: { species: Species[] } } };
  type Ticket = {
    time: string;
    to: string;
    ticket: string;
    revision: number;
    pile: string | null;
    product: string | null;
    quantity: number;
  };

  type Side = { net: number; penalty: number; warnings: Notice[] };
  type Comparison = {
    a: Side;
    b: Side;
    net_difference: number;
    penalty_difference: number;
    parts: {
      part: "lumber" | "byproducts" | "other_sales" | "cutting" | "hauling" | "processing" | "holding";
      a: number;
      b: number;
      effect: number;
    }[];
    mills: { name: string; a: number; b: number }[];
    changes: Difference;
  };
  type WhatIf = { revision: number; comparison: Comparison; adopt: object };
  type Ruling = {
    result: "revised" | "kept" | "failed" | "waiting";
    revision: number;
    shortfall: number | null;
    message: string;
  };

  type Finding = { detail: string };
  type Rejected = { via?: string; source: string; id: string; reason: string; pending: boolean };
  type Admission = {
    accepted: number;
    repeated: number;
    pending: number;
    rejected: number;
    rows: { skipped: number };
    problems: Rejected[];
    warnings: Finding[];
  };
  type Loaded = {
    season: string;
    result: "created" | "amended" | "unchanged";
    dry_run: boolean;
    changes: number;
    differences: string[];
    warnings: Finding[];
  };
}

/** What a view knows besides its own data. */
type Page = {
  status: Api.Status;
  outline: Api.Outline;
  /** A place's name, from its id. */
  name: (place: string) => string;
  /** Whether the user has a role. The service checks too; this spares them a refusal. */
  may: (role: "planner" | "feeder") => boolean;
};

/** Reads a route under the season's path. */
type Read = <T>(path: string, query?: Record<string, string | number>) => Promise<T>;

type View<Data> = {
  /** The parameters of the address that `load` depends on. */
  reads: string[];
  needsPlan: boolean;
  /** `latest` is the last revision that the stream brought. */
  load: (read: Read, status: Api.Status, latest: Api.Revision | null) => Promise<Data>;
  render: (data: Data, page: Page) => unknown;
};
