import { type ComponentProps, type ReactNode, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { Term } from '#glossary/term';
import { terms } from '#glossary/terms';
import Tex from '../text/Tex';
import { typeset } from '../text/typeset';

const GAP = 6;

interface Props extends ComponentProps<'div'> {
  term: string;
  beside: HTMLElement;
  onClose(): void;
}

/** Under the words, or over them if there is more space there. */
function position(card: HTMLElement, beside: HTMLElement): void {
  const { left, top, bottom } = beside.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const under = bottom + GAP + card.offsetHeight < clientHeight || top < clientHeight - bottom;
  card.style.left = `${Math.max(GAP, Math.min(left, clientWidth - card.offsetWidth - GAP))}px`;
  card.style.top = `${under ? bottom + GAP : top - GAP - card.offsetHeight}px`;
}

/** A term's definition. It stands outside the text, where no scrolling box can clip it. */
export default function TermCard({ term, beside, onClose, children, ...attributes }: Props): ReactNode {
  const { name, symbol, definition, formula } = terms.find(({ id }) => id === term) as Term;
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const card = ref.current as HTMLElement;
    const place = (): void => position(card, beside);
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: true };
    const isOutside = (target: Node): boolean => !card.contains(target) && !beside.contains(target);
    addEventListener('scroll', place, options);
    addEventListener('resize', place, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && onClose(), options);
    addEventListener('pointerdown', ({ target }) => isOutside(target as Node) && onClose(), options);
    // KaTeX's fonts may arrive later.
    const resizes = new ResizeObserver(place);
    resizes.observe(card);
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, [beside, onClose]);
  return createPortal(
    // The words keep the focus, or the card would close before a click in it lands.
    <div ref={ref} role="tooltip" className="term-card" onMouseDown={(event) => event.preventDefault()} {...attributes}>
      <p>
        <strong>{name}</strong> {symbol && <Tex tex={symbol} />}
      </p>
      <p>{typeset(definition, Tex)}</p>
      {formula && <Tex tex={formula} display />}
      {children}
    </div>,
    document.body,
  );
}
