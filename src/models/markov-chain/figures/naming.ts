import { type ChainParams, describeState, type MatrixChain, type System } from '#chains';
import { percent } from '#framework';
import { withCommas } from '#text/with-commas';

export function namesOf({ matrix, names }: MatrixChain): string[] {
  return matrix.map((_, state) => names?.[state] || String(state));
}

/** Adds the state's number to a duplicate name, since a chart would merge equal names. */
export function distinctNames(chain: MatrixChain): string[] {
  const names = namesOf(chain);
  return names.map((name, state) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${state})`));
}

/** A state in full: a matrix's name for it, or the values of its variables. */
export function stateName({ chain }: ChainParams, system: System, state: number[]): string {
  return chain.kind === 'rules' ? describeState(system, state) : chain.names?.[state[0]] || String(state[0]);
}

/** Where the chain starts, as a sentence. */
export function startNote(params: ChainParams, system: System): string {
  const { starts, needsFilter } = system;
  if (starts.length === 1) return `The chain starts at ${stateName(params, system, system.start)}.`;
  return needsFilter
    ? `The init block allows ${withCommas(starts.length)} start states. Except in the questions, they are taken to be equally likely.`
    : 'The chain starts in a state drawn from its initial distribution.';
}

/** A percentage that is never rounded to 0% or 100%. */
export function boundedPercent(fraction: number): string {
  return fraction > 0.9995 ? 'over 99.9%' : fraction < 0.001 ? 'under 0.1%' : percent(fraction);
}

export function truncationNote(cutAt: { name: string; at: number }[] | undefined): string | undefined {
  const limits = cutAt?.map(({ name, at }) => `${name} = ${at}`).join(' and ');
  return (
    limits &&
    `The chain was truncated at ${limits}. The answers had converged, and spot checks further out found nothing that would change them.`
  );
}
