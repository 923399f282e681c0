import { outlineOf, readChain, solveChain } from '#chains';
import {
  type Axis,
  brief,
  type Drawing,
  type Figure,
  joinNotes,
  type Picture,
  requireSomePoint,
  unlessRefused,
} from '#framework';
import { sum, wholeNumbers } from '#math/grid';
import type { ChainParams, MatrixChain } from '../parameters';
import { boundedPercent, distinctNames, startNote, truncationNote } from './naming';
import { choiceAmong, chosen, EVERYTHING } from './options';

const MAX_NAMED_BARS = 24;
const MAX_BARS = 80;
const MAX_POINTS = 800;
const MIN_BARS = 8;
/** A tail of less than this probability is not drawn. */
const UNSEEN = 1e-3;

const PROBABILITY: Axis = { id: 'probability', label: 'Stationary probability' };

function byName(chain: MatrixChain, drawing: Drawing<ChainParams>): Picture {
  const x = distinctNames(chain);
  const series = drawing.curves({ against: { indices: [...x.keys()] }, x }, [
    { name: 'Stationary distribution', measure: 'stationary', style: 'bars' },
  ]);
  requireSomePoint(series[0]);
  return { panels: [{ kind: 'chart', x: { id: 'state', label: 'State' }, y: PROBABILITY, series }] };
}

/** The first and last index to draw. The low tail is trimmed only with `twoTails`, so that the axis usually shows 0. */
function bulk(probabilities: number[], beyond: number, twoTails: boolean): [number, number] {
  let [first, last, rest] = [0, probabilities.length - 1, beyond];
  while (last - first >= MIN_BARS) {
    const low = twoTails && probabilities[first] < probabilities[last];
    rest += probabilities[low ? first : last];
    if (rest >= UNSEEN) break;
    if (low) first++;
    else last--;
  }
  return [first, last];
}

export const distribution: Figure<ChainParams> = {
  title: 'The stationary distribution',
  notice:
    'The stationary probability of a value is the long-run fraction of time that the chain spends there. If there are several variables, this is the marginal distribution of one.',
  uses: EVERYTHING,
  options: {
    variable: choiceAmong('Variable', (params) => outlineOf(params)?.system.variables.map(({ name }) => name) ?? []),
  },
  draw(params, drawing) {
    const { chain } = params;
    if (chain.kind !== 'rules' && chain.names && chain.matrix.length <= MAX_NAMED_BARS) {
      return byName(chain, drawing);
    }
    const { system } = readChain(params);
    const v = chosen(drawing.options.variable, system.variables.length);
    const { name, boolean, unbounded, min } = system.variables[v];
    const solved = solveChain(params, drawing);
    const longRun = solved.longRun([]);
    const mean = unlessRefused(() => solved.longRun([system.values[v]]).mean(system.values[v]));
    const { values, probabilities, beyond } = longRun.distribution(v);

    const [first, last] =
      unbounded || values.length > MAX_BARS ? bulk(probabilities, beyond, values[0] < 0) : [0, values.length - 1];
    const shown = wholeNumbers(first, last, MAX_POINTS);
    const rest = beyond + sum(probabilities.slice(0, first)) + sum(probabilities.slice(last + 1));
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: `variable ${name}`, label: boolean ? `${name} (1 for true)` : `Value of ${name}`, integer: true },
          y: PROBABILITY,
          series: [
            {
              name: 'Stationary distribution',
              x: shown.map((i) => values[i]),
              y: shown.map((i) => probabilities[i]),
              style: shown.length > MAX_BARS ? 'steps' : 'bars',
              measure: 'distributions',
              entry: [v],
              against: { offset: unbounded ? 0 : 0 - min },
            },
          ],
        },
      ],
      ...joinNotes(
        !boolean && mean !== null && `The mean of ${name} is ${brief(mean)}.`,
        rest > 0 && `The values that are not drawn have a total probability of ${boundedPercent(rest)}.`,
        shown.length <= last - first && `Only ${MAX_POINTS} of its values are drawn, evenly spaced.`,
        truncationNote(longRun.cutAt),
        system.needsFilter && startNote(params, system),
      ),
    };
  },
};
