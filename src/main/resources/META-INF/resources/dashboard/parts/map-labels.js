/** @typedef {{ x: number, y: number, halfWidth: number }} Box A line of text or a mark, by its middle. */

const LINE = 15;
const LETTER = 7.2;
const MARK = 7;

/**
 * Puts each name below, above or beside its mark, where it covers no other name or named mark. One
 * that fits nowhere is left to its tooltip, so the earlier places have the better chance.
 * @param {Api.Place[]} places
 * @param {Map<string, { x: number, y: number }>} at
 * @param {number} width of the map
 */
export function placeLabels(places, at, width) {
  const marks = places.map(({ id, name }) => ({ name, x: 0, y: 0, ...at.get(id), halfWidth: MARK }));
  /** @type {Box[]} */
  const taken = [...marks];
  const isFree = (/** @type {Box} */ box) =>
    box.x >= box.halfWidth &&
    box.x <= width - box.halfWidth &&
    taken.every(
      (other) => Math.abs(other.y - box.y) >= LINE || Math.abs(other.x - box.x) >= other.halfWidth + box.halfWidth,
    );
  return marks.flatMap(({ name, x, y }) => {
    const halfWidth = (name.length * LETTER) / 2;
    const aside = halfWidth + MARK + 1;
    const box = [
      { x, y: y + LINE + 1 },
      { x, y: y - LINE - 1 },
      { x: x + aside, y },
      { x: x - aside, y },
    ]
      .map((middle) => ({ ...middle, halfWidth }))
      .find(isFree);
    if (!box) return [];
    taken.push(box);
    return [{ name, x: box.x, y: box.y + LINE / 3 }];
  });
}
