import { param } from "../address.js";
import { data } from "./data.js";
import { mills } from "./mills.js";
import { now } from "./now.js";
import { revisions } from "./revisions.js";
import { week } from "./week.js";
import { whatIf } from "./what-if.js";
import { wood } from "./wood.js";

export const VIEW_NAMES = /** @type {const} */ (["now", "week", "mills", "wood", "revisions", "what-if", "data"]);

/** @type {Record<(typeof VIEW_NAMES)[number], import("../live-season.js").AnyView>} */
export const VIEWS = { now, week, mills, wood, revisions, "what-if": whatIf, data };

export function viewName() {
  return VIEW_NAMES.find((name) => name === param("view")) ?? "now";
}
