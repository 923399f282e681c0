import type { ChainPanel } from './chain-panel';
import type { ChartPanel, DiagramPanel, FieldPanel, TablePanel } from './panel';
import type { WorkingPanel } from './working/types';

export type Panel = ChartPanel | FieldPanel | TablePanel | ChainPanel | DiagramPanel | WorkingPanel;

/** One or two panels side by side. */
export interface Picture {
  panels: Panel[];
  /** A plain sentence on this very picture: a finding, an error bound, or what was left out and why. */
  note?: string;
}

export function joinNotes(...notes: (string | undefined | false)[]): Pick<Picture, 'note'> {
  const note = notes.filter(Boolean).join(' ');
  return note ? { note } : {};
}
