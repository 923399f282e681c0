import type { Axis, FieldPanel } from '#framework';
import { roundStep } from '#math/round';
import { formatEstimate } from '#scenario/overlay/simulated';

/** The lightness rises evenly, so that the scale can be read in grey and by colour-blind users. */
export const FIELD_COLOURS: [number, string][] = [
  [0, '#17345f'],
  [0.3, '#1c6fae'],
  [0.6, '#4fb0b8'],
  [0.85, '#bfe0b4'],
  [1, '#f7f3c6'],
];

/** About a dozen contour levels at round values within a range. */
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
