const REPAINT = "drave-repaint";

/** Asks for the page to be drawn again, after a view's own state has changed. */
export function repaint() {
  dispatchEvent(new Event(REPAINT));
}

/** @param {() => void} paint */
export function onRepaint(paint) {
  addEventListener(REPAINT, paint);
  addEventListener("resize", paint);
}

/** Draws, then takes the eye, the keyboard and screen readers to what has appeared. @param {string} id */
export function reveal(id) {
  repaint();
  const element = document.getElementById(id);
  element?.focus({ preventScroll: true });
  showStart(element);
}

/** Scrolls only if its start is out of comfortable sight. @param {Element | null | undefined} element */
export function showStart(element) {
  const top = element?.getBoundingClientRect().top ?? 0;
  if (top < 0 || top > 0.7 * innerHeight) element?.scrollIntoView();
}

export function isPhone() {
  return matchMedia("(max-width: 44rem)").matches;
}
