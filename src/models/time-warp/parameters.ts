import { brief, count, type Parameter, type Problem, probability, rate } from '#framework';

export type WarpParams = {
  lambda1: number;
  lambda2: number;
  q1: number;
  q2: number;
  symmetry: 'separate' | 'same';
  processes: number;
};

export const MAX_PROCESSES = 64;

/** A simulation records the time at each separation up to this, either way. */
export const COUNTED_SEPARATION = 100;

export const parameters: Record<keyof WarpParams, Parameter> = {
  lambda1: rate({
    label: 'Process 1’s rate',
    symbol: 'λ_{1}',
    help: 'Process 1 takes steps at this rate, with exponential times between them.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  lambda2: rate({
    label: 'Process 2’s rate',
    symbol: 'λ_{2}',
    help: 'Process 2 takes steps at this rate, with exponential times between them.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  q1: probability({
    label: 'Probability that 1 sends',
    symbol: 'q_{1}',
    help: 'The probability that a step of process 1 sends a message.',
    default: 0.25,
  }),
  q2: probability({
    label: 'Probability that 2 sends',
    symbol: 'q_{2}',
    help: 'The probability that a step of process 2 sends a message.',
    default: 0.25,
    when: ({ symmetry }) => symmetry !== 'same',
  }),
  symmetry: {
    kind: 'choice',
    label: 'Message probabilities',
    help: 'In the paper’s symmetric case, both processes send with the same probability q.',
    choices: { separate: 'Separate', same: 'Equal (symmetric)' },
    default: 'separate',
  },
  processes: count({
    label: 'Processes',
    symbol: 'P',
    help: 'Odd-numbered processes are like process 1, and even-numbered ones like process 2. More than two processes are simulated.',
    default: 2,
    min: 2,
    limit: MAX_PROCESSES,
    slider: { min: 2, max: MAX_PROCESSES },
  }),
};

/** The two kinds of process: their rates, and their probabilities of sending. */
export interface Pair {
  lambda1: number;
  lambda2: number;
  q1: number;
  q2: number;
}

export function pairOf({ lambda1, lambda2, q1, q2, symmetry }: WarpParams): Pair {
  return { lambda1, lambda2, q1, q2: symmetry === 'same' ? q1 : q2 };
}

export function isSilent({ q1, q2 }: Pair): boolean {
  return q1 === 0 && q2 === 0;
}

/** Where just one kind of process sends: its number and rate, and those of the silent kind. */
export function oneSided(
  pair: Pair,
): { sender: number; senderRate: number; silent: number; silentRate: number } | null {
  if (isSilent(pair) || (pair.q1 > 0 && pair.q2 > 0)) return null;
  return pair.q1 > 0
    ? { sender: 1, senderRate: pair.lambda1, silent: 2, silentRate: pair.lambda2 }
    : { sender: 2, senderRate: pair.lambda2, silent: 1, silentRate: pair.lambda1 };
}

/**
 * Whether the separation grows without bound. A lone sender is never rolled back, so it leaves the others behind unless
 * they are faster. Two or more senders roll each other back.
 */
export function runsAway(params: WarpParams): boolean {
  const sides = oneSided(pairOf(params));
  return sides !== null && sides.senderRate >= sides.silentRate && sides.sender + 2 > params.processes;
}

export function describe(params: WarpParams): string {
  const { lambda1, lambda2, q1, q2 } = pairOf(params);
  const traits = [q1 === q2 && 'symmetric', lambda1 === lambda2 && 'balanced'].filter(Boolean);
  return [`${params.processes} processes`, ...traits].join(', ');
}

/** Separations grow as 1/q, and must fit a double at any ratio of rates. */
const RAREST = 1e-200;

export function validate(params: WarpParams): Problem[] {
  return (['q1', 'q2'] as const)
    .filter((id) => params[id] > 0 && params[id] < RAREST)
    .map((id) => ({ path: id, message: `${parameters[id].label} must be 0, or at least ${RAREST}.` }));
}

/** Only the separation can lack a steady state. The speedup always has one. */
export function instability(params: WarpParams): string | null {
  const sides = oneSided(pairOf(params));
  if (!sides || !runsAway(params)) return null;
  const { sender, silent, silentRate } = sides;
  return (
    `Only the separation is unbounded. Process ${silent} never sends a message and is no faster than process ${sender}, ` +
    `so it falls ever further behind. The fraction of work lost tends to 0, and the speedup is ${params.processes}. ` +
    `To bound the separation, keep the rate of process ${sender} below ${brief(silentRate, 6)}, or raise the ` +
    `probability that ${silent} sends above 0.`
  );
}
