import { create } from 'zustand';

export interface Notice {
  /** A later notice on the same topic takes this one's place. */
  topic: string;
  text: string;
  details?: string[];
  /** A warning stays until it is dismissed. */
  warning?: boolean;
}

const BRIEF_MS = 3500;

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
  if (!notice.warning) setTimeout(() => keepOnly((other) => other !== notice), BRIEF_MS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
