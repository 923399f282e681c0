import type { ChartPanel, FieldPanel } from '#framework';

/** A key for the quantities on a panel's axes, whatever their labels. A zoom lasts while this stays the same. */
export function axesOf({ x, y }: ChartPanel | FieldPanel): string {
  return [x.id ?? x.label, x.log, y.id ?? y.label, y.log].join();
}
