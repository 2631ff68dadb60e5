/** Such as "median 120 ms, slowest 340 ms (25)". */
export function spread(milliseconds) {
  const sorted = milliseconds.toSorted((a, b) => a - b).map(Math.round);
  return `median ${sorted[Math.floor(sorted.length / 2)]} ms, slowest ${sorted.at(-1)} ms (${sorted.length})`;
}

/** Runs in the page: notes when each revision has been painted, by the clock that the service shares. */
export function notePaints() {
  window.paints = [];
  new MutationObserver(() => {
    const revision = Number(document.querySelector("main")?.dataset.revision);
    if (revision) requestAnimationFrame(() => setTimeout(() => window.paints.push({ revision, at: Date.now() })));
  }).observe(document, { subtree: true, attributeFilter: ["data-revision"] });
}
