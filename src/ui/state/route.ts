import { useEffect } from 'react';
import { create } from 'zustand';
import { splitLink } from '#scenario/link/address';
import { FRAMED } from './history';

/** The link last navigated to. The app's own writes to the address bar do not pass through here. */
export const useRoute = create(() => ({ hash: location.hash, visit: 0 }));

function arrive(): void {
  if (splitLink(location.hash).page !== splitLink(useRoute.getState().hash).page) scrollTo(0, 0);
  useRoute.setState(({ visit }) => ({ hash: location.hash, visit: visit + 1 }));
}

addEventListener('hashchange', arrive);

export function navigate(link: string, replace = false): void {
  if (link === location.hash) arrive();
  else if (replace || FRAMED) location.replace(link);
  else location.assign(link);
}

function followInPlace(event: MouseEvent): void {
  const link = (event.target as Element).closest('a[href^="#"]:not([target])')?.getAttribute('href');
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate(link);
}

if (FRAMED) addEventListener('click', followInPlace);

/** A link as a whole address, for sending to someone. */
export function addressOf(link: string): string {
  return location.href.split('#')[0] + link;
}

export function useTitle(title?: string): void {
  useEffect(() => {
    document.title = title ? `${title} · Queuescope` : 'Queuescope';
  }, [title]);
}
