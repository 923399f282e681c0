import type { Axis, FieldPanel } from '#framework';
import { roundStep } from '#math/round';
import { formatEstimate } from '#scenario/overlay/simulated';

/** Runs evenly in lightness, so that it reads in grey and for the colour-blind. */
export const FIELD_COLOURS: [number, string][] = [
  [0, '#17345f'],
  [0.3, '#1c6fae'],
  [0.6, '#4fb0b8'],
  [0.85, '#bfe0b4'],
  [1, '#f7f3c6'],
];

/** The red, green and blue at a share of the way up. */
export function fieldChannels(share: number): number[] {
  const above = Math.max(
    FIELD_COLOURS.findIndex(([at]) => at >= Math.min(share, 1)),
    1,
  );
  const [[from, low], [to, high]] = FIELD_COLOURS.slice(above - 1);
  const mix = (share - from) / (to - from);
  const channel = (hex: string, start: number): number => Number.parseInt(hex.slice(start, start + 2), 16);
  return [1, 3, 5].map((start) => Math.round((1 - mix) * channel(low, start) + mix * channel(high, start)));
}

export function fieldColour(share: number): string {
  return `rgb(${fieldChannels(share)})`;
}

/** Round heights within a range, a dozen or so. */
export function contourLevels([low, high]: [number, number]): { start: number; end: number; size: number } {
  const size = roundStep((high - low) / 7.9);
  return { start: (Math.floor(low / size + 1e-9) + 1) * size, end: (Math.ceil(high / size - 1e-9) - 1) * size, size };
}

/** Plotly has no log colour scale, so such a field is drawn as its logarithm. */
export function heightOf({ log }: Axis, value: number | null): number | null {
  if (!log || value === null) return value;
  return value > 0 ? Math.log10(value) : null;
}

export function heightAxis({ z }: FieldPanel): Axis {
  return {
    id: z.id,
    label: z.log ? `log₁₀ of ${z.label}` : z.label,
    range: z.range?.map((end) => heightOf(z, end) ?? 0) as Axis['range'],
  };
}

export const FIELD_HOVER = '%{x:.4~g}, %{y:.4~g}: <b>%{z:.4~g}</b><extra></extra>';

export function estimateText({ z, error }: { z: number; error: number }): string {
  return formatEstimate({ estimate: z, halfWidth: error });
}
