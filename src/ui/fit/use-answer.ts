import type { Check } from '../../fitting/check';
import { completed } from '../../fitting/complete';
import type { Sizing } from '../../fitting/sizing';
import { fitTask } from '../../workers/fit-client';
import type { FitAnswer, FitView } from '../../workers/fit-tasks';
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
  check?: Check;
  stale: boolean;
  sizingStatus: Status;
  checkStatus: Status;
}

/** The threads for some traffic, and then the replay that checks them. */
export function useAnswer({ service, arrivals, paired, key }: Traffic): Answer {
  const { load, target } = useFitting();
  const fit = completed({ ...service.forModels, ...arrivals?.forModels }, load);
  const sized = useTask({ fit, target }, (request) => fitTask('size', request));
  const sizing = sized.fresh ? sized.value?.sizing : undefined;
  const checked = useTask(sizing ? { key, sized: sized.answered } : null, () =>
    fitTask('check', { service, arrivals, paired, sizing: sizing as Sizing, unit: service.unit }),
  );
  const check = checked.fresh ? checked.value : undefined;
  return { ...sized.value, check, stale: !sized.fresh, sizingStatus: sized, checkStatus: checked };
}
