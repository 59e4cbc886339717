// `render` draws any label, even one that looks like a drawing, and over several lines. Its own
// drawings are so regular that such a label can be told by where it stands.
import { isFirm } from "./branches.js";
import {
  pattern,
  RENDER_BRANCH,
  RENDER_LAST_BRANCH,
  RENDER_MIDDLE_BRANCH,
  RENDER_TRUNKS,
  TOP_CORNERS,
} from "./glyphs.js";

const RENDERED_LEAD = pattern`^(?:[${RENDER_TRUNKS} ] {3})*${RENDER_BRANCH}(?: |$)`;
const LEADING_TRUNKS = pattern`^[\s${RENDER_TRUNKS}]*`;
const MIDDLE_BRANCH = pattern`${RENDER_MIDDLE_BRANCH}`;
const LAST_BRANCH = pattern`${RENDER_LAST_BRANCH}`;
// What people mix with `render`'s branches when they draw by hand: "|── a" and "┌── a".
const HAND_DRAWN_BRANCH = pattern`^[\s${RENDER_TRUNKS}]*[|${TOP_CORNERS}]─+ `;
const BARE_FENCE = /^(?:```|~~~)\w*$/;

/** Whether a line starts with trunks and a branch just as `render` draws them. */
export function hasRenderedBranch(text: string): boolean {
  return RENDERED_LEAD.test(text);
}

/** How many characters at the start of a line are spaces and the trunks that `render` uses. */
export function renderedTrunksLength(text: string): number {
  return LEADING_TRUNKS.exec(text)![0].length;
}

/**
 * Whether `render` may have written this line as a root, or as more of the label above. `lead` is
 * what stands before that label, or undefined on the first line.
 */
export function isRenderedLabel(text: string, lead: string | undefined): boolean {
  if (isFirm(text) || HAND_DRAWN_BRANCH.test(text)) return false;
  if (lead === undefined) return true;
  const trunks = trunksBelow(lead);
  if (trunks !== "" && text.startsWith(trunks)) return true;
  // A root cannot come while a trunk is still on its way down.
  return trunks.trim() === "" && renderedTrunksLength(text) === 0 && !BARE_FENCE.test(text);
}

/** What `render` puts before the later lines of a label whose first line comes after `lead`. */
function trunksBelow(lead: string): string {
  const trunkFor = (branch: string): string => (branch.startsWith("|") ? "|  " : "│  ");
  return lead.replace(MIDDLE_BRANCH, trunkFor).replace(LAST_BRANCH, "   ");
}
