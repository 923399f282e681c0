import {
  lazy,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  Suspense,
  useCallback,
  useId,
  useRef,
  useState,
} from 'react';
import { create } from 'zustand';
import { termOfLabel } from '#glossary/mentions';
import { glossaryLink } from '#glossary/term';
import { useTheme } from '../state/theme';
import { notePlace } from './way-back';
import './term.css';

const TermCard = lazy(() => import('./TermCard').catch(() => ({ default: (): ReactNode => null })));

/** Long enough to pass over a term without opening its card, and to reach the card without closing it. */
const HOVER_MS = 200;
/** A card is one link as a whole. */
const NO_LINK_INSIDE = 'a, .card, button, label, summary, h1, h2, h3, h4, h5, h6';

const root = document.documentElement;
const isPageView = (): boolean => (root.dataset.view ?? 'page') === 'page';
/** Models and papers keep their views in different stores, and both tell the stylesheet. */
const usePageView = create(isPageView);
new MutationObserver(() => usePageView.setState(isPageView())).observe(root, { attributeFilter: ['data-view'] });

interface Props {
  id: string;
  text: string;
}

/** Shows the definition on hover, on focus and at a first tap. */
function Link({ id, text, target }: Props & { target?: string }): ReactElement {
  const [link, setLink] = useState<HTMLAnchorElement | null>(null);
  const [open, setOpen] = useState(false);
  const card = useId();
  const timer = useRef<number>(undefined);
  const firstTap = useRef(false);
  const close = useCallback(() => setOpen(false), []);
  function hover({ pointerType, type, buttons }: PointerEvent): void {
    if (pointerType === 'touch') return;
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => setOpen(type === 'pointerenter' && buttons === 0), HOVER_MS);
  }
  function follow(event: MouseEvent): void {
    const previews = firstTap.current;
    firstTap.current = false;
    clearTimeout(timer.current);
    setOpen(previews);
    if (previews) event.preventDefault();
    else if (link) notePlace(link);
  }
  const href = glossaryLink(id);
  const shared = { target, onClick: follow };
  const hovering = { onPointerEnter: hover, onPointerLeave: hover };
  return (
    <>
      <a
        ref={setLink}
        className="term"
        href={href}
        aria-describedby={open ? card : undefined}
        {...shared}
        {...hovering}
        onPointerDown={({ pointerType }) => {
          firstTap.current = pointerType === 'touch' && !open;
        }}
        onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && setOpen(true)}
        onBlur={close}
      >
        {text}
      </a>
      {open && link && (
        <Suspense>
          <TermCard id={card} term={id} beside={link} onClose={close} {...hovering}>
            <a href={href} {...shared} tabIndex={-1}>
              Open in the glossary
            </a>
          </TermCard>
        </Suspense>
      )}
    </>
  );
}

/** Words that link to a glossary term. They stay plain where a link does not belong, and when presented or printed. */
export function TermLink(props: Props): ReactNode {
  const [place, setPlace] = useState<'plain' | 'lesson' | 'prose'>();
  const pageView = usePageView();
  const printing = useTheme((state) => state.printing);
  function look(span: HTMLElement | null): void {
    if (span) setPlace(span.closest(NO_LINK_INSIDE) ? 'plain' : span.closest('.in-lesson') ? 'lesson' : 'prose');
  }
  if (!place) return <span ref={look}>{props.text}</span>;
  if (place === 'plain' || !pageView || printing) return props.text;
  // A lesson's answers are not in the address, so its page must stay open.
  return <Link {...props} target={place === 'lesson' ? '_blank' : undefined} />;
}

/** A measure's or a parameter's label, which links to its term if it has one. */
export function TermLabel({ label }: { label: string }): ReactNode {
  const id = termOfLabel(label);
  return id ? <TermLink id={id} text={label} /> : label;
}
