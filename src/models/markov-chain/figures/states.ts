import { type ChainLongRun, outlineOf, readChain, type System, solveChain } from '#chains';
import { type Figure, joinNotes, unlessRefused } from '#framework';
import { sum } from '#math/grid';
import type { ChainParams } from '../parameters';
import { diagramOf, matrixPanel } from './diagram';
import { boundedPercent } from './naming';
import { choiceAmong, EVERYTHING } from './options';
import { fitsWhole, type WindowLimits, windowOf } from './window';

const LIMITS: WindowLimits = { whole: 20, line: 10, columns: 7, rows: 4, loose: 12, arrows: 72 };

function mostProbable({ space, probabilities }: ChainLongRun, system: System): number[] {
  let best = 0;
  for (let i = 1; i < probabilities.length; i++) if (probabilities[i] > probabilities[best]) best = i;
  return probabilities.length > 0 ? space.stateAt(best) : system.start;
}

/** The states that the diagram can be centred on. There is no choice if the whole chain is drawn. */
function centresOf(params: ChainParams): string[] {
  const system = outlineOf(params)?.system;
  return system && !fitsWhole(system, LIMITS) ? ['The start state', 'The most probable state'] : [];
}

export const states: Figure<ChainParams> = {
  title: 'The state-transition diagram',
  notice:
    'Each state is shaded by its stationary probability, and each arrow is labelled with its transition rate or probability. ' +
    'The balance equations say that the flow into each state equals the flow out.',
  uses: EVERYTHING,
  options: { around: choiceAmong('Draw around', centresOf) },
  draw(params, drawing) {
    const { chain } = params;
    const { system } = readChain(params);
    const longRun = unlessRefused(() => solveChain(params, drawing).longRun([]));
    const unsolved = !longRun && 'The states are not shaded, because no stationary distribution was found.';
    if (chain.kind !== 'rules' && chain.matrix.length <= LIMITS.whole) {
      const panel = matrixPanel(chain, longRun && chain.matrix.map((_, s) => longRun.probabilityOf([s])));
      if (panel.transitions.length <= LIMITS.arrows) return { panels: [panel], ...joinNotes(unsolved) };
    }

    const centre = longRun && drawing.options.around !== 1 ? mostProbable(longRun, system) : system.start;
    const window = windowOf(system, LIMITS, centre, chain.kind === 'rules');
    const probabilities = longRun && window.states.map((state) => longRun.probabilityOf(state));
    const { panel, reading } = diagramOf(params, system, window, probabilities);
    const spent = probabilities ? `, in which it spends ${boundedPercent(sum(probabilities))} of its time` : '';
    const part = !window.whole && `This is only part of the chain${spent}.`;
    return { panels: [{ ...panel, title: reading }], ...joinNotes(part, unsolved) };
  },
};
