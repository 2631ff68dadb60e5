// Numbers and dates in the page's language. A day is an ISO date with no zone, so it is read as UTC.
import { locale, say } from "./words.js";

const DAY_MS = 86_400_000;

/** @satisfies {Record<string, Intl.DateTimeFormatOptions>} */
const DAY_STYLES = {
  month: { month: "short" },
  short: { day: "numeric", month: "short" },
  medium: { day: "numeric", month: "short", year: "numeric" },
  full: { weekday: "long", day: "numeric", month: "long", year: "numeric" },
};

/** Making a formatter costs far more than using one. @type {Map<string, any>} */
const formatters = new Map();

/**
 * @template Formatter, Options
 * @param {new (locale: string, options: Options) => Formatter} kind
 * @param {NoInfer<Options>} options
 * @returns {Formatter}
 */
function formatter(kind, options) {
  const key = kind.name + locale() + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new kind(locale(), options));
  return formatters.get(key);
}

/** @param {number} value @param {Intl.NumberFormatOptions} options */
export function number(value, options = {}) {
  return formatter(Intl.NumberFormat, { maximumFractionDigits: 0, signDisplay: "negative", ...options }).format(value);
}

/** @param {number} value */
export function signed(value) {
  return number(value, { signDisplay: "exceptZero" });
}

/** @param {number} share of 1 @param {Intl.NumberFormatOptions} options */
export function percent(share, options = {}) {
  return number(share, { style: "percent", ...options });
}

/** @param {string} unit */
export function unitName(unit) {
  return unit === "m3" ? "m³" : unit === "units" ? "" : unit;
}

/** @param {number} value */
export function quantity(value, unit = "m3") {
  return `${number(value)}\u00a0${unitName(unit)}`;
}

/** Whole loads, where a part of one does not vanish. @param {number} value */
export function loads(value) {
  return value >= 0.05 && value < 0.5 ? "<1" : number(value);
}

/** @param {number} value @param {string} currency @param {Intl.NumberFormatOptions} options */
export function money(value, currency, options = {}) {
  return /^[A-Za-z]{3}$/.test(currency)
    ? number(value, { style: "currency", currency, ...options })
    : `${number(value, options)}\u00a0${currency}`;
}

/** @param {string} iso */
export function dayNumber(iso) {
  return Date.parse(iso) / DAY_MS;
}

/** @param {number} count since 1970 */
export function isoDay(count) {
  return new Date(count * DAY_MS).toISOString().slice(0, 10);
}

/** @param {string} iso @param {keyof typeof DAY_STYLES} style */
export function day(iso, style = "medium") {
  return formatter(Intl.DateTimeFormat, { ...DAY_STYLES[style], timeZone: "UTC" }).format(Date.parse(iso));
}

/** @param {string} first @param {string} last */
export function days(first, last) {
  return formatter(Intl.DateTimeFormat, { ...DAY_STYLES.medium, timeZone: "UTC" }).formatRange(
    Date.parse(first),
    Date.parse(last),
  );
}

/** On the season's clock, or the device's if the browser does not know that zone. @param {string} instant @param {string} timeZone */
export function moment(instant, timeZone) {
  /** @type {Intl.DateTimeFormatOptions} */
  const style = { ...DAY_STYLES.short, hour: "numeric", minute: "2-digit" };
  try {
    return formatter(Intl.DateTimeFormat, { ...style, timeZone }).format(Date.parse(instant));
  } catch {
    return formatter(Intl.DateTimeFormat, { ...style, timeZoneName: "short" }).format(Date.parse(instant));
  }
}

/** @param {Date} time */
export function clockTime(time) {
  return formatter(Intl.DateTimeFormat, { timeStyle: "short" }).format(time);
}

/** @param {string} instant */
export function age(instant) {
  const minutes = Math.floor((Date.now() - Date.parse(instant)) / 60_000);
  const relative = formatter(Intl.RelativeTimeFormat, {});
  if (minutes < 1) return say("time.just_now");
  if (minutes < 120) return relative.format(-minutes, "minute");
  return minutes < 48 * 60
    ? relative.format(-Math.floor(minutes / 60), "hour")
    : relative.format(-Math.floor(minutes / 1440), "day");
}

/** @param {string} iso @param {string} today by the season's clock */
export function daysAgo(iso, today) {
  return formatter(Intl.RelativeTimeFormat, { numeric: "auto" }).format(dayNumber(iso) - dayNumber(today), "day");
}
