import type { Move, System } from '#chains';
import { brief, type ChainPanel, type ChainTransition, TONES } from '#framework';
import type { ChainParams, MatrixChain } from '../parameters';
import { namesOf, stateName } from './naming';
import type { Window } from './window';

/** Longer lists of values are replaced by the states' numbers. */
const MAX_LABEL_LENGTH = 14;
const ALWAYS_LISTED = 3;

export interface Diagram {
  panel: ChainPanel;
  /** How to read a state's label. */
  reading?: string;
  /** For each transition, the lines of the rules that it comes from. */
  lines: number[][];
}

/** Every state of a matrix, where the user drew it. An arrow has its state's colour. */
export function matrixPanel(chain: MatrixChain, probabilities?: number[] | null): ChainPanel {
  const { matrix, kind, x, y } = chain;
  const drawn = x?.length === matrix.length && y?.length === matrix.length;
  return {
    kind: 'chain',
    states: namesOf(chain).map((label, i) => ({
      label,
      probability: probabilities?.[i] ?? null,
      ...(drawn && { x: x[i], y: y[i] }),
    })),
    transitions: matrix.flatMap((row, from) =>
      row.flatMap((rate, to) =>
        rate > 0 && (to !== from || kind === 'probabilities') ? [{ from, to, label: brief(rate, 3), tone: from }] : [],
      ),
    ),
  };
}

function labelsOf({ variables }: System, states: number[][]): Pick<Diagram, 'reading'> & { labels: string[] } {
  const varies = (v: number): boolean => states.some((state) => state[v] !== states[0][v]);
  const listed = [...variables.keys()].filter((v) => variables.length <= ALWAYS_LISTED || varies(v));
  const labels = states.map((state) => listed.map((v) => state[v]).join(','));
  if (labels.some((label) => label === '' || label.length > MAX_LABEL_LENGTH)) {
    return { labels: states.map((_, i) => `#${i}`), reading: 'Point at a state to see the values of its variables' };
  }
  const names = listed.map((v) => variables[v].name).join(', ');
  const truth = listed.some((v) => variables[v].boolean) ? ', with 1 for true' : '';
  return { labels, reading: `A state ${listed.length > 1 ? 'lists' : 'is the value of'} ${names}${truth}` };
}

const ruleName = ({ action, line }: Move): string => action || `Line ${line}`;

/** Draws the window. Arrows are coloured by rule if the rules are few, and otherwise by their source state. */
export function diagramOf(
  params: ChainParams,
  system: System,
  window: Window,
  probabilities?: number[] | null,
): Diagram {
  const { states, cells } = window;
  const { labels, reading } =
    params.chain.kind === 'rules'
      ? labelsOf(system, states)
      : { labels: states.map((state) => stateName(params, system, state)), reading: undefined };
  const indices = new Map(states.map((state, i) => [String(state), i]));
  const inside = window.moves.flatMap((moves, from) =>
    moves.flatMap((move) => {
      const to = indices.get(String(move.to));
      return to === undefined || (to === from && !system.discrete) ? [] : [{ from, to, move }];
    }),
  );
  const rules = [
    ...new Set(
      inside
        .map(({ move }) => move)
        .sort((a, b) => a.line - b.line)
        .map(ruleName),
    ),
  ];
  const byRule = params.chain.kind === 'rules' && rules.length > 1 && rules.length <= TONES;

  const arrows = new Map<string, ChainTransition & { rate: number; lines: number[] }>();
  for (const { from, to, move } of inside) {
    const tone = byRule ? rules.indexOf(ruleName(move)) : from;
    const { rate = 0, lines = [] } = arrows.get(`${from} ${to} ${tone}`) ?? {};
    arrows.set(`${from} ${to} ${tone}`, { from, to, tone, rate: rate + move.rate, lines: [...lines, move.line] });
  }
  const panel: ChainPanel = {
    kind: 'chain',
    states: states.map((state, i) => ({
      label: labels[i],
      detail: stateName(params, system, state),
      probability: probabilities?.[i] ?? null,
      open: window.moves[i].some(({ to }) => !indices.has(String(to))),
      ...cells?.[i],
    })),
    transitions: [...arrows.values()].map(({ from, to, tone, rate }) => ({ from, to, tone, label: brief(rate, 3) })),
    ...(byRule && { legend: rules }),
  };
  return { panel, reading, lines: [...arrows.values()].map(({ lines }) => lines) };
}
