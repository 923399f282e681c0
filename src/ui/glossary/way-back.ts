import { splitLink } from '#scenario/link/address';
import { holdAt } from '../paper/place';
import { flush } from '../state/history';
import { scrollUntilSettled } from '../state/until-settled';

/** The link by which the reader last left for the glossary: which of those to its term, and how high in the window. */
let departure: { hash: string; selector: string; index: number; top: number } | undefined;

/** A page opens at its top, so the reader who comes back from the glossary would otherwise lose their place. */
export function notePlace(link: HTMLAnchorElement): void {
  if (splitLink(location.hash).page === 'glossary') return;
  flush();
  const selector = `a.term[href="${link.hash}"]`;
  const index = [...document.querySelectorAll(selector)].indexOf(link);
  departure = { hash: location.hash, selector, index, top: link.getBoundingClientRect().top };
}

addEventListener('hashchange', () => {
  if (departure?.hash !== location.hash) return;
  const { selector, index, top } = departure;
  departure = undefined;
  scrollUntilSettled(() => {
    const link = document.querySelectorAll(selector)[index];
    if (!link) return;
    // A working scrolls within the page.
    link.scrollIntoView({ block: 'nearest' });
    holdAt(link, top);
  });
});
