// The address holds all that makes a view what it is: season, view, filters and language.

/** @typedef {Record<string, string | number>} Changes A blank value removes its parameter. */

const KEPT_BETWEEN_VIEWS = ["season", "lang"];
const MOVED = "drave-address";

/** @param {string} name */
export function param(name) {
  return new URLSearchParams(location.search).get(name) ?? "";
}

/**
 * The present address with some changes. One that names a view leaves this view's filters behind.
 * @param {Changes} changes
 */
export function link(changes) {
  const present = [...new URLSearchParams(location.search)].filter(
    ([name]) => !("view" in changes) || KEPT_BETWEEN_VIEWS.includes(name),
  );
  return `/${queryOf({ ...Object.fromEntries(present), ...changes })}`;
}

/** @param {Changes} values */
export function queryOf(values) {
  const given = Object.entries(values).filter(([, value]) => value !== "");
  return given.length === 0 ? "" : `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/**
 * Changes a filter, without a step in the browser's history.
 * @param {Changes} changes
 */
export function adjust(changes) {
  history.replaceState(null, "", link(changes));
  dispatchEvent(new Event(MOVED));
}

/** @param {string} address */
export function visit(address) {
  history.pushState(null, "", address);
  dispatchEvent(new Event(MOVED));
}

/**
 * Follows the page's own links without a reload.
 * @param {() => void} listener
 */
export function onMove(listener) {
  addEventListener(MOVED, listener);
  addEventListener("popstate", listener);
  document.addEventListener("click", (event) => {
    const target = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : null;
    if (target?.startsWith("/?") && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
      event.preventDefault();
      visit(target);
    }
  });
}
