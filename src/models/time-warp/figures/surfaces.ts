import {
  brief,
  type ChartPanel,
  type ChoiceParameter,
  type Drawing,
  type FieldPanel,
  type Figure,
  operatingPoint,
} from '#framework';
import { clamp, linspace } from '#math/grid';
import { isSilent, pairOf, type WarpParams } from '../parameters';
import { EVERY_PARAMETER, onlyTwo, probabilities, SPEEDUP } from './shared';

const style: ChoiceParameter = {
  kind: 'choice',
  label: 'Drawn as',
  choices: { surface: 'Surface', contour: 'Contours' },
  default: 'surface',
};

/** What the two figures share: the style, the speedup axis, and the operating point at (x, y). */
function speedupField(
  params: WarpParams,
  { options, value }: Drawing<WarpParams>,
  x: number,
  y: number,
  lowest: number,
): Pick<FieldPanel, 'kind' | 'style' | 'z' | 'current'> {
  return {
    kind: 'field',
    style: options.style === 'contour' ? 'contour' : 'surface',
    z: { ...SPEEDUP, range: [lowest, 2] },
    ...(params.processes === 2 && { current: { x, y, z: value({ measure: 'speedup' }) } }),
  };
}

function gridSize({ coarse }: Drawing<WarpParams>): number {
  return coarse ? 15 : 51;
}

/** For two processes. The relative speed a sets both rates, so no one parameter runs along its axis. */
function speedupAt({ value }: Drawing<WarpParams>, a: number, q1: number): number | null {
  return value({ measure: 'speedup', set: { processes: 2, lambda1: a, lambda2: 1 - a, q1 } });
}

/** Contours cannot show a jump, so this panel shows cross-sections: on each side of the jump, and at the present q. */
function jumpPanel(
  params: WarpParams,
  drawing: Drawing<WarpParams>,
  { x, z, xs, lines = [], current }: FieldPanel,
): ChartPanel {
  const y = xs.map((a) => speedupAt(drawing, a, params.q1));
  return {
    kind: 'chart',
    x,
    y: { ...z, range: [0, 2.1] },
    series: [
      { name: `q = ${brief(params.q1, 3)}`, x: xs, y },
      ...lines.map((line) => ({ name: line.name.split(':')[0], x: line.x, y: line.z })),
    ],
    marks: current ? operatingPoint(current.x, current.z) : [],
  };
}

export const fig3: Figure<WarpParams> = {
  title: 'Speedup against relative speed and message probability',
  notice:
    'If both processes send with the same probability $q$, the speedup is highest at equal rates, $a = 1/2$. It ' +
    'jumps at $q = 0$: there it is 2 for every $a$, but even the rarest messages lower it to $4\\min(a, 1-a)$. The lines for ' +
    '$q = 0$ and $q \\to 0$ are the two sides of the jump.',
  opensWith: { params: { symmetry: 'same', processes: 2 }, given: true },
  uses: EVERY_PARAMETER,
  options: { style },
  draw(params, drawing) {
    const count = gridSize(drawing);
    // A process that stands still is outside the model, so the edges lie just inside 0 and 1.
    const xs = linspace(0, 1, count).map((a) => clamp(a, 1e-9, 1 - 1e-9));
    const ys = probabilities(count);
    const jumps = isSilent(pairOf({ ...params, q1: 0 }));
    const panel: FieldPanel = {
      ...speedupField(params, drawing, params.lambda1 / (params.lambda1 + params.lambda2), params.q1, 0),
      x: { id: 'relativeSpeed', label: 'Relative speed a', range: [0, 1] },
      y: {
        id: 'q1',
        label: params.symmetry === 'same' ? 'Message probability q' : 'Message probability q₁',
        range: [0, 1],
      },
      xs,
      ys,
      zs: ys.map((q1) => xs.map((a) => speedupAt(drawing, a, q1))),
      lines: jumps
        ? [
            { name: 'q = 0: S = 2', x: [0, 1], y: [0, 0], z: [2, 2] },
            params.symmetry === 'same'
              ? { name: 'q → 0: S = 4 min(a, 1 − a)', x: [0, 0.5, 1], y: [0, 0, 0], z: [0, 2, 0] }
              : { name: 'q₁ → 0: S = min(4a, 2)', x: [0, 0.5, 1], y: [0, 0, 0], z: [0, 2, 2] },
          ]
        : [],
    };
    const panels = jumps && panel.style === 'contour' ? [panel, jumpPanel(params, drawing, panel)] : [panel];
    return { panels, ...onlyTwo(params) };
  },
};

export const fig4: Figure<WarpParams> = {
  title: 'Speedup against the two message probabilities',
  notice:
    'At equal rates, the speedup rises from 4/3, with a message at every step, to 2 along both edges, where one of ' +
    'the processes never sends. At unequal rates, it jumps to 2 on the edge where the slower process never sends.',
  opensWith: { params: { lambda1: 1, lambda2: 1, symmetry: 'separate', processes: 2 }, given: true },
  uses: EVERY_PARAMETER,
  options: { style },
  draw(params, drawing) {
    const { lambda1, lambda2 } = params;
    // The surface includes its edges, except the one where it jumps. That edge is drawn as a line.
    const along = (isSlower: boolean): number[] =>
      probabilities(gridSize(drawing)).map((q, i) => (i > 0 || isSlower ? q : 0));
    const [xs, ys] = [along(lambda1 < lambda2), along(lambda2 < lambda1)];
    const edge =
      lambda1 < lambda2
        ? { name: 'q₁ = 0: S = 2', x: [0, 0], y: [0, 1] }
        : { name: 'q₂ = 0: S = 2', x: [0, 1], y: [0, 0] };
    const set = { symmetry: 'separate', processes: 2 } as const;
    const { q1, q2 } = pairOf(params);
    const field = drawing.field({ measure: 'speedup', set, against: [{ path: 'q1' }, { path: 'q2' }], xs, ys });
    const lowest = field.zs.at(-1)?.at(-1) ?? 0;
    const panel: FieldPanel = {
      ...speedupField(params, drawing, q1, q2, lowest >= 1.2 ? 1.2 : 0),
      x: { id: 'q1', label: 'Message probability q₁', range: [0, 1] },
      y: { id: 'q2', label: 'Message probability q₂', range: [0, 1] },
      ...field,
      lines: lambda1 === lambda2 ? [] : [{ ...edge, z: [2, 2] }],
    };
    return { panels: [panel], ...onlyTwo(params) };
  },
};
