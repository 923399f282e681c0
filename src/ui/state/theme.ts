import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { readStored, store } from './storage';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
let chosen = readStored('theme');

function presentTheme(): Theme {
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemDark.matches ? 'dark' : 'light';
}

export const useTheme = create(() => ({ theme: presentTheme(), printing: false }));

function apply(printing = false): void {
  const theme = printing ? 'light' : presentTheme();
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme, printing });
}

export function toggleTheme(): void {
  chosen = presentTheme() === 'dark' ? 'light' : 'dark';
  apply();
  store('theme', chosen, 'Your choice of theme', 'It holds until you close this page.');
}

/** react-plotly.js redraws in a promise callback, which cannot run while a script is inside `print()`. */
export function printPage(): void {
  flushSync(() => apply(true));
  setTimeout(() => print());
}

apply();
systemDark.addEventListener('change', () => apply(useTheme.getState().printing));
// The browser lays the pages out right after this handler and its promise callbacks, so React must render within it.
addEventListener('beforeprint', () => flushSync(() => apply(true)));
addEventListener('afterprint', () => apply());
