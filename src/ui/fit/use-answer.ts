import type { Check } from '#fitting/sizing/check';
import { completed, offeredLoad } from '#fitting/sizing/complete';
import type { Pool, Sizing } from '#fitting/sizing/types';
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
  check?: Check;
  stale: boolean;
  sizingStatus: Status;
  checkStatus: Status;
}

/** The threads or servers for some traffic, and then the replay that checks them. */
export function useAnswer({ service, arrivals, paired, key }: Traffic): Answer {
  const { load, target, pool: chosen } = useFitting();
  const fit = completed({ ...service.forModels, ...arrivals?.forModels }, load);
  const pool = chosen ?? ((arrivals ? offeredLoad(fit) : load) < 1 ? 'threads' : 'servers');
  const sized = useTask({ pool, fit, target, unit: service.unit }, (request) => fitTask('size', request));
  const sizing = sized.fresh ? sized.value?.sizing : undefined;
  const checked = useTask(sizing ? { key, sized: sized.answered } : null, () =>
    fitTask('check', { service, arrivals, paired, sizing: sizing as Sizing, unit: service.unit }),
  );
  const check = checked.fresh ? checked.value : undefined;
  return {
    ...(sized.answered?.pool === pool && sized.value),
    pool,
    check,
    stale: !sized.fresh,
    sizingStatus: sized,
    checkStatus: checked,
  };
}
