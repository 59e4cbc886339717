// People who draw by hand often put a trunk where a corner should be:
//
//     app
//     │── src
//     │   │── a.ts
//     └── docs
import { startsAtTrunk } from "./branches.js";
import type { Evidence } from "./evidence.js";
import { pattern, RENDER_BRANCH_WITH_TRUNK } from "./glyphs.js";
import { hasRenderedBranch } from "./rendered.js";

const LIKE_RENDER = pattern`^${RENDER_BRANCH_WITH_TRUNK}`;

/**
 * Whether a trunk stands for a corner. A line that `render` could have written as more of a label
 * does not show that, unless it is one of `render`'s branches but for the corner. One such line
 * shows it for all of them.
 */
export function hasTrunkForCorner({ opening, branches }: Evidence): boolean {
  // Where the later lines of the last label start, if `render` drew it.
  let labelStart = Infinity;
  // Whether one of those lines starts with a trunk for a corner.
  let isLabelInDoubt = false;
  for (const [index, line] of branches.entries()) {
    const column = line.trunks.length;
    if (hasRenderedBranch(line.text)) {
      // This branch is too deep for a child of that label, so it hangs from a line inside it.
      if (isLabelInDoubt && column > labelStart) return true;
      labelStart = line.labelStart;
      isLabelInDoubt = false;
    } else if (startsAtTrunk(line)) {
      const mayBeRoot = index === 0 && line.text === opening[0];
      if (!mayBeRoot && (column < labelStart || LIKE_RENDER.test(line.branch))) return true;
      isLabelInDoubt = true;
    }
  }
  return false;
}
