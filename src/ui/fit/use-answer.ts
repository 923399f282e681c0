import type { Check } from '#fitting/sizing/check';
import { completed, offeredLoad } from '#fitting/sizing/complete';
import type { Pool, Sizing } from '#fitting/sizing/types';
import { converted } from '#scenario/units';
import { fitTask } from '#workers/fit-client';
import type { FitAnswer, FitView } from '#workers/fit-tasks';
import { type Status, useTask } from '../state/use-task';
import { useFitting } from './store';

export interface Traffic {
  service: FitView;
  arrivals?: FitView;
  /** Both are columns of one file. */
  paired: boolean;
  /** Equal keys mean equal traffic. */
  key: unknown;
}

interface Answer extends Partial<FitAnswer<'size'>> {
  pool: Pool;
  /** The user's own target, in the unit of the service times. */
  target?: number;
  check?: Check;
  stale: boolean;
  sizingStatus: Status;
  checkStatus: Status;
}

/** The threads or servers for some traffic, and then the replay that checks them. */
export function useAnswer({ service, arrivals, paired, key }: Traffic): Answer {
  const { load, target: typed, pool: chosen } = useFitting();
  const target = typed && converted(typed.value, 'time', typed.unit ?? undefined, service.unit ?? undefined);
  const fit = completed({ ...service.forModels, ...arrivals?.forModels }, load);
  // A load of exactly 1 may come out just below it.
  const pool = chosen ?? (offeredLoad(fit) < 1 - 1e-9 ? 'threads' : 'servers');
  const sized = useTask({ pool, fit, target, unit: service.unit }, (request) => fitTask('size', request));
  const sizing = sized.fresh ? sized.value?.sizing : undefined;
  const checked = useTask(sizing ? { key, sized: sized.answered } : null, () =>
    fitTask('check', { service, arrivals, paired, sizing: sizing as Sizing, unit: service.unit }),
  );
  const check = checked.fresh ? checked.value : undefined;
  return {
    ...(sized.answered?.pool === pool && sized.value),
    pool,
    target,
    check,
    stale: !sized.fresh,
    sizingStatus: sized,
    checkStatus: checked,
  };
}
