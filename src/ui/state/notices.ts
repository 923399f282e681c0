import { create } from 'zustand';

export interface Notice {
  /** A later notice on the same topic replaces this one. */
  topic: string;
  text: string;
  details?: string[];
  /** A warning stays until it is dismissed. */
  warning?: boolean;
  action?: { label: string; run(): void };
}

const BRIEF_MS = 3500;
const ACTION_MS = 15_000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

function keepOnly(keep: (notice: Notice) => boolean): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter(keep) }));
}

export function dismiss(topic: string): void {
  keepOnly((notice) => notice.topic !== topic);
}

export function announce(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  if (!notice.warning) setTimeout(() => keepOnly((other) => other !== notice), notice.action ? ACTION_MS : BRIEF_MS);
}

/** A failed `import()` in the words of Chromium and Firefox, of WebKit, and of Vite. Only its text leaves a worker. */
const MISSING_SCRIPT = /dynamically imported module|module script|Unable to preload CSS/i;

export const NOT_LOADED =
  'Part of Queuescope did not arrive. The connection may have dropped, or a new release has replaced this one.';

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return MISSING_SCRIPT.test(message) ? NOT_LOADED : message;
}

/** Warns of the parts of a link that could not be used. */
export function announceUnused(details: string[]): void {
  announce({ topic: 'link', warning: true, text: 'Part of this link could not be used. The rest is loaded.', details });
}
