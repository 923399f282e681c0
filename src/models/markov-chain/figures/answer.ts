import { solveChain } from '#chains';
import {
  type Axis,
  type ChartPanel,
  type Figure,
  joinNotes,
  type NumberParameter,
  Refusal,
  UNWATCHED,
  unlessRefused,
} from '#framework';
import { including, linspace, logspace, wholeNumbers } from '#math/grid';
import { stretchesWhere } from '#math/stretches';
import { measures } from '../measures';
import type { ChainParams } from '../parameters';
import { declaredConstants } from '../parameters/constants';
import { solve } from '../solver';
import { instability } from '../validation';
import { choiceAmong, chosen, EVERYTHING } from './options';

const LISTS = ['answers', 'rewards', 'labels', 'means'] as const;
const POINTS = { coarse: 9, fine: 49 };
/** A neighbour may have this many states, or twice as many as the present chain. One past instability has no end. */
const FEW_STATES = { coarse: 1500, fine: 12_000 };
/** All the neighbours of a large chain together, which leaves it fewer points. */
const ALL_STATES = { coarse: 5000, fine: 400_000 };
/** Beside an asymptote, the axis ends at this multiple of the curve's usual height. */
const HEADROOM = 4;

function plottable(params: ChainParams): { list: (typeof LISTS)[number]; index: number; label: string }[] {
  return LISTS.flatMap((list) =>
    (measures[list].entries?.(params) ?? []).map(({ label }, index) => ({ list, index, label })),
  );
}

function axisLabel({ label, symbol }: NumberParameter): string {
  return symbol && label.length > symbol.length ? `${label} ${symbol.replace(/_\{(.*)\}/, '$1')}` : label;
}

function valuesOf({ slider, integer }: NumberParameter, present: number, count: number): number[] {
  const [from, to] = [Math.min(slider.min, present), Math.max(slider.max, present)];
  const spaced = slider.log && from > 0 ? logspace : linspace;
  return including(integer ? wholeNumbers(from, to, count) : spaced(from, to, count), present);
}

function cappedRange(y: (number | null)[], present: number | null): Pick<Axis, 'range'> {
  const heights = y.filter((value) => value !== null).sort((a, b) => a - b);
  const top = Math.max(HEADROOM * heights[heights.length >> 1], 1.3 * (present ?? 0));
  return heights[0] >= 0 && top > 0 && top < heights[heights.length - 1] ? { range: [0, top] } : {};
}

export const answer: Figure<ChainParams> = {
  title: 'An answer against a constant',
  notice: 'The chain is solved anew at every point, with the other constants as they are.',
  uses: EVERYTHING,
  options: {
    show: choiceAmong('Show', (params) => plottable(params).map(({ label }) => label)),
    against: choiceAmong('Against', (params) => Object.values(declaredConstants(params) ?? {}).map(axisLabel)),
  },
  draw(params, drawing) {
    const constants = Object.entries(declaredConstants(params) ?? {});
    if (constants.length === 0) {
      const message =
        'This chain has no constants. Give its rules a const line, or vary one of a matrix’s rates under Explore.';
      throw new Refusal('unsupported', message);
    }
    const [name, constant] = constants[chosen(drawing.options.against, constants.length)];
    const choices = plottable(params);
    const { list, index, label } = choices[chosen(drawing.options.show, choices.length)];
    const at = (value: number): ChainParams => ({ ...params, constants: { ...params.constants, [name]: value } });
    const present = Number(Object.hasOwn(params.constants, name) ? params.constants[name] : constant.default);

    const pass = drawing.coarse ? 'coarse' : 'fine';
    const size = unlessRefused(() => solveChain(params, drawing).space()?.size) ?? 1;
    const most = Math.max(FEW_STATES[pass], 2 * size);
    const x = valuesOf(constant, present, Math.max(Math.min(POINTS[pass], Math.floor(ALL_STATES[pass] / size)), 3));
    const unstable = (value: number): boolean => instability(at(constant.integer ? Math.round(value) : value)) !== null;
    const y: (number | null)[] = x.map(() => null);
    const here = x.indexOf(present);
    const path = `constants.${name}`;
    const panel = (shaded: [number, number][]): ChartPanel => ({
      kind: 'chart',
      x: { id: path, label: axisLabel(constant), integer: constant.integer, log: constant.slider.log && x[0] > 0 },
      y: { id: `${list} ${label}`, label, ...(shaded.length > 0 && cappedRange(y, y[here])) },
      series: [
        {
          name: label,
          x,
          y: [...y],
          style: constant.integer ? 'dots' : 'line',
          source: { measure: list, entry: [index], x: { path } },
        },
      ],
      marks: y[here] === null ? [] : [{ x: present, y: y[here], current: true }],
      unstable: shaded,
    });

    // Outwards from the present value. Past a neighbour that is too large, the next are larger still.
    let tooLarge = false;
    let done = 0;
    for (const side of [[...x.keys()].slice(here), [...x.keys()].slice(0, here).reverse()]) {
      let answered = side[0] !== here && y[here] !== null;
      for (const i of side) {
        drawing.progress(done++ / x.length);
        if (unstable(x[i])) continue;
        try {
          const solution = i === here ? solve(params, UNWATCHED) : solve(at(x[i]), UNWATCHED, most);
          y[i] = (solution[list]() as (number | null)[])[index];
          answered = true;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          tooLarge ||= error.status === 'too-large';
          if (error.status === 'too-large' && answered) break;
        }
        if (size > FEW_STATES.fine) drawing.draft({ panels: [panel([])] });
      }
    }
    return {
      panels: [panel(stretchesWhere(unstable, x))],
      ...joinNotes(
        tooLarge && 'Where the curve is missing, the chain is too large to solve so many times, or may be unstable.',
      ),
    };
  },
};
