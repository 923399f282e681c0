import { useEffect } from 'react';
import { flush, writeAddress } from '../state/history';
import { GESTURES } from '../state/until-settled';
import type { OpenPaper } from './store';

// The reader's place on the page. Sections and items have their anchors as ids.

const REST_MS = 200;
/** An item whose top is within this many pixels of the window's top is the one being read. */
const READ_WITHIN = 120;

/** The place last gone to. It is held in view until the reader acts, while the formulas above it take their size. */
let held: Element | null = null;
let restore: (() => void) | undefined;

function release(): void {
  held?.removeAttribute('data-sought');
  held = null;
  restore = undefined;
}

/** Scrolls an element to a height in the window. A paper's page keeps it there. */
export function holdAt(element: Element, top: number): void {
  release();
  held = element;
  restore = () => element.isConnected && scrollBy(0, element.getBoundingClientRect().top - top);
  restore();
}

export function goTo(anchor: string | undefined): void {
  release();
  held = anchor ? document.getElementById(anchor) : null;
  held?.setAttribute('data-sought', '');
  restore = () => held?.scrollIntoView();
  if (held) restore();
  else scrollTo(0, 0);
}

function placeInView(): string | undefined {
  const places = [...document.querySelectorAll('[data-place]')];
  return places.findLast((place) => place.getBoundingClientRect().top < READ_WITHIN)?.id;
}

/** Keeps the reader's place in the address, so that a reload, a link and the back button return to it. */
export function usePlace({ store, link }: OpenPaper): void {
  useEffect(() => {
    // The browser would restore a height in pixels, at a time of its own, while the page is still taking its size.
    history.scrollRestoration = 'manual';
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true, capture: true };
    for (const gesture of GESTURES) addEventListener(gesture, release, options);
    let timer: number | undefined;
    let height = 0;
    const note = (): void => {
      const at = held?.id || placeInView();
      if (at === store.getState().at) return;
      flush();
      store.setState({ at });
      writeAddress(link(), true);
    };
    const onScroll = (): void => {
      // The scrollbar and the browser's search move the page without any gesture, and without changing its height.
      const { top = 0, bottom = 0 } = held?.getBoundingClientRect() ?? {};
      if (height === document.body.offsetHeight && (bottom < 0 || top > innerHeight)) release();
      clearTimeout(timer);
      timer = window.setTimeout(note, REST_MS);
    };
    addEventListener('scroll', onScroll, options);
    const resizes = new ResizeObserver(() => {
      height = document.body.offsetHeight;
      restore?.();
    });
    resizes.observe(document.body);
    return () => {
      history.scrollRestoration = 'auto';
      listening.abort();
      resizes.disconnect();
      clearTimeout(timer);
    };
  }, [store, link]);
}
