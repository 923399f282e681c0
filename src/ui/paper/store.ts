import { createContext, useContext } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import { openPaperLink, type Reading, writePaperLink } from '#papers/link';
import type { LoadedPaper } from '#papers/scenarios';
import type { Scenario } from '#scenario/scenario';
import { type Edits, editsOf } from '../state/edits';
import { recordNow, recordSoon } from '../state/history';

interface State extends Reading {
  /** Every figure is drawn, near the window or not, as printing needs. */
  whole: boolean;
}

/** A paper's page, and what the reader has done on it. */
export interface OpenPaper extends LoadedPaper {
  store: StoreApi<State>;
  link(): string;
  /** A change that the back button undoes on its own. */
  commit(change: Partial<Reading>): void;
  /** For each of the `openings`. */
  edits: Record<string, Edits & { reset(): void }>;
}

export function openPaper(loaded: LoadedPaper, address: string): OpenPaper {
  const store = createStore<State>(() => ({ ...openPaperLink(loaded, address).reading, whole: false }));
  const link = (): string => writePaperLink(loaded, store.getState());
  const commit = (change: Partial<Reading>): void => {
    store.setState(change);
    recordNow(link());
  };
  const edits = Object.entries(loaded.openings).map(([key, opening]) => {
    const present = (): Scenario => store.getState().scenarios[key];
    const changed = (change: Partial<Scenario>): Partial<Reading> => ({
      scenarios: { ...store.getState().scenarios, [key]: { ...present(), ...change } },
    });
    const adjust = (change: Partial<Scenario>): void => {
      store.setState(changed(change));
      recordSoon(link);
    };
    const reset = (): void => commit(changed({ ...opening.scenario, zoom: undefined, hidden: undefined }));
    return [key, { ...editsOf({ present, adjust, commit: (change) => commit(changed(change)) }), reset }];
  });
  return { ...loaded, store, link, commit, edits: Object.fromEntries(edits) };
}

export const ThePaper = createContext<OpenPaper | null>(null);

export function usePaper(): OpenPaper {
  return useContext(ThePaper) as OpenPaper;
}

export function useReading<T>(select: (state: State) => T): T {
  return useStore(usePaper().store, select);
}
