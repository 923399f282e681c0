import { outlineOf } from '#chains';
import type { ModelText } from '#framework';
import type { ChainParams } from './parameters';

const tex = String.raw;

export function describe(params: ChainParams): string {
  const system = outlineOf(params)?.system;
  return system ? `${system.discrete ? 'Discrete' : 'Continuous'} time` : 'Markov chain';
}

export const text: ModelText = {
  explanation: [
    'A Markov chain is a system whose future depends only on its present state. Name the states, and say how fast each leads to each other: everything else follows from linear equations. Edit the model to draw a chain, paste its matrix, or write its rules.',
    tex`In continuous time the chain moves from $i$ to $j$ at rate $q_{ij}$: every arrow runs an exponential clock, and the first to ring wins. In discrete time it takes one step after another, to $j$ with probability $p_{ij}$.`,
    'Long-run values are averages over time, from the start state. So they exist even for a chain that cycles, or that can be trapped in more than one place.',
    tex`A variable may have no upper bound. If there is just one such, and the rules stop depending on it past some level, the levels repeat and a matrix $R$ gives the exact answer at any stable load. Any other unbounded chain is truncated further and further out, until the answers settle. Its drift beyond the truncation is checked too, since a truncated chain looks stable even if the real one is not.`,
    'Rules are written in the language of the PRISM model checker, whose files open here.',
  ],
  formulas: [
    {
      label: 'Balance, in continuous time',
      tex: tex`\pi_i \sum_{j \ne i} q_{ij} = \sum_{j \ne i} \pi_j\, q_{ji}, \qquad \sum_i \pi_i = 1`,
    },
    { label: 'Balance, in discrete time', tex: tex`\pi_i = \sum_j \pi_j\, p_{ji}, \qquad \sum_i \pi_i = 1` },
    { label: 'At a given time', tex: tex`p(t) = p(0)\, e^{Qt}, \qquad p(n) = p(0)\, P^n` },
    {
      label: 'Mean time to reach a set of states, in continuous time; it is 0 within the set',
      tex: tex`m_i \sum_{j \ne i} q_{ij} = 1 + \sum_{j \ne i} q_{ij}\, m_j`,
    },
    { label: 'Repeating levels, in continuous time', tex: tex`\pi_{k+1} = \pi_k R, \qquad A_0 + R A_1 + R^2 A_2 = 0` },
  ],
  corrections: [],
};
