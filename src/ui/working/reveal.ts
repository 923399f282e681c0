import { create } from 'zustand';

/** While a working is presented: how many steps it has, how many are uncovered, and the list that holds them. */
export const useReveal = create<{ steps: number; shown: number; list?: HTMLElement | null }>(() => ({
  steps: 0,
  shown: 1,
}));

/** A page of a tall step is this fraction of the view, so that no line is only ever seen cut in two. */
const PAGE = 0.8;
/** So many pixels at a step's edge hold only its padding. */
const PADDING = 8;

/** Pages through a step that is taller than the view. Returns false if its end in that direction is in view. */
function scrollWithin(step: Element | undefined, by: number): boolean {
  const view = step?.closest('.working');
  if (!step || !view) return false;
  const [inner, outer] = [step, view].map((element) => element.getBoundingClientRect());
  const hidden = by > 0 ? inner.bottom - outer.bottom : outer.top - inner.top;
  const before = view.scrollTop;
  if (hidden > PADDING) view.scrollTop += by * Math.min(hidden, PAGE * outer.height);
  return view.scrollTop !== before;
}

/** Shows more of the working, or less. Returns false if there is no more, so that the key can change the figure. */
export function stepWorking(by: number): boolean {
  const { steps, shown, list } = useReveal.getState();
  if (steps === 0) return false;
  const last = Math.min(shown, steps);
  if (scrollWithin(list?.children[last - 1], by)) return true;
  if (last + by < 1 || last + by > steps) return false;
  useReveal.setState({ shown: last + by });
  return true;
}
