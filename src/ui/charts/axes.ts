import type { ChartPanel, FieldPanel } from '#framework';

/** What a panel's axes measure, whatever their wording. Zooms and held curves belong to this. */
export function axesOf({ x, y }: ChartPanel | FieldPanel): string {
  return [x.id ?? x.label, x.log, y.id ?? y.label, y.log].join();
}
