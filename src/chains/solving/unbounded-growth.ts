import { brief, unlessRefused } from '#framework';
import { exploreIfSmall } from '../space/explore';
import type { System } from '../system/system';
import type { Probe } from './probe';
import { comesBack, decisive, type Ray, rayOf, turnOf, waysOut } from './rays';
import { hasOneUnbounded, NO_DRIFT, NoSteadyState, pointOf } from './refusals';
import { thresholdsOf } from './thresholds';

const QUICK_RADIUS = 16;

export function hasNoDrift(probe: Probe): boolean {
  return decisive(probe)?.fair ?? false;
}

/** Throws if the chain does not drift back at the end of a ray. Something new on the way might keep it from there. */
export function refuseUnboundedGrowth(system: System, ray: Ray, isAway = (probe: Probe) => !comesBack(probe)): void {
  const turn = turnOf(ray, isAway);
  const first = ray.probes.find(({ distance }) => distance > turn) ?? ray.last;
  const drift = decisive(first);
  if (!drift || !isAway(first) || ray.newEventAt >= 0) return;
  const { variable, out, back, line } = drift;
  const { name, start } = system.variables[variable];
  const falls = ray.direction[variable] < 0;
  const [away, home] = falls ? ['fall', 'rise'] : ['rise', 'fall'];
  const where = `At ${pointOf(system, ray.direction, first.distance)}`;
  // The drift of one variable among several depends on how the others are truncated.
  const sure = hasOneUnbounded(system) && (hasNoDrift(ray.last) || decisive(ray.last)?.escapes);
  const cause = hasNoDrift(first)
    ? `${where} and beyond, ${name} rises and falls at the same mean rate. ${NO_DRIFT}`
    : `${where}, ${name} ${away}s at a mean rate of ${brief(out, 6)} and ${home}s at ${brief(back, 6)}. It does not drift back further out, so it ${sure ? 'can' : 'may'} ${falls ? 'fall without bound' : 'grow without bound'}`;
  const cure =
    falls && start >= 0
      ? `Line ${line} lowers ${name} even below 0. If it should not, add ${name}>0 to that command’s guard. Otherwise make ${name} rise`
      : `Make ${name} ${home}`;
  throw new NoSteadyState(
    sure ? 'unstable' : 'too-large',
    `${cause}, and the chain ${sure ? 'is' : 'may be'} unstable. ${cure} faster than it ${away}s there, or give it a range.`,
  );
}

/** Why a single unbounded variable runs away, if a look past a small truncation shows that it does. It solves nothing. */
export function whyUnbounded(system: System, maxStates: number): string | null {
  if (!hasOneUnbounded(system)) return null;
  const variable = system.variables.findIndex(({ unbounded }) => unbounded);
  const start = system.start[variable];
  const truncations = [{ variable, low: start - QUICK_RADIUS, high: start + QUICK_RADIUS }];
  const space = unlessRefused(() => exploreIfSmall(system, { truncations, maxStates: maxStates / 4 }));
  if (!space) return null;
  try {
    for (const way of waysOut(space, truncations, space.frontier)) {
      const ray = rayOf(space, { ...way, truncations }, [], thresholdsOf(system, way.direction, []));
      if (ray) refuseUnboundedGrowth(system, ray);
    }
    return null;
  } catch (error) {
    if (!(error instanceof NoSteadyState)) throw error;
    // A rate may touch 0 between two probes, and keep the chain finite.
    return error.status !== 'unstable' || unlessRefused(() => exploreIfSmall(system, { maxStates }))
      ? null
      : error.message;
  }
}
