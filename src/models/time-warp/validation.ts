import { brief, type Problem } from '#framework';
import { oneSided, pairOf, parameters, runsAway, type WarpParams } from './parameters';

/** Separations grow as 1/q, and must fit a double at any ratio of rates. */
const RAREST = 1e-200;

export function validate(params: WarpParams): Problem[] {
  return (['q1', 'q2'] as const)
    .filter((id) => params[id] > 0 && params[id] < RAREST)
    .map((id) => ({ path: id, message: `${parameters[id].label} (${id}) must be 0, or at least ${RAREST}.` }));
}

/** Only the separation can lack a steady state. The speedup always has one. */
export function instability(params: WarpParams): string | null {
  const sides = oneSided(pairOf(params));
  if (!sides || !runsAway(params)) return null;
  const { sender, silent, silentRate } = sides;
  return (
    `Only the separation is unbounded: process ${silent} never sends, so nothing pulls process ${sender} back, and ` +
    `it is not the slower. In the long run no work is lost, and the speedup is ${params.processes}. To bound the ` +
    `separation, keep lambda${sender} below ${brief(silentRate, 6)}, or raise q${silent} above 0.`
  );
}
