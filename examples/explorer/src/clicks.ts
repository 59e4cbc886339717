import { type MouseEvent, useRef } from "react";

/** A click handler for which a double click counts once. */
export function once(act: () => void): (event: MouseEvent) => void {
  return ({ detail: clickCount }) => {
    if (clickCount <= 1) act();
  };
}

/**
 * A capturing handler that stops the second click of a double click if it lands on something else than
 * the first, as when the first opened or closed a dialog.
 */
export function useStrayClickGuard(): (event: MouseEvent) => void {
  const firstTarget = useRef<EventTarget>(null);
  return (event) => {
    if (event.detail <= 1) firstTarget.current = event.target;
    else if (event.target !== firstTarget.current) event.stopPropagation();
  };
}
