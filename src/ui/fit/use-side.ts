import type { Side } from '../../fitting/fit-sample';
import type { Reading, Report } from '../../fitting/reading/read-sample';
import type { TimeUnit } from '../../fitting/reading/units';
import { sameJson } from '../../scenario/paths';
import { fitTask } from '../../workers/fit-client';
import type { FitView, Halt } from '../../workers/fit-tasks';
import { type Status, useTask } from '../state/use-task';
import { type Input, useFitting } from './store';

export interface Read extends Halt {
  side: Side;
  input: Input;
  reading?: Reading;
  /** The newest report on this source. It stays while the source is read another way. */
  report?: Report;
  status: Status;
  /** Equal keys mean equal readings. */
  key: unknown;
}

export interface Fitted extends Halt {
  view?: FitView;
  /** The view is of earlier options, and stays up until the next is ready. */
  stale: boolean;
  status: Status;
  key: unknown;
}

export function useRead(side: Side): Read {
  const input = useFitting((state) => state[side]);
  const { source, role, answers } = input;
  const status = useTask(source ? { source: source.id, role, answers } : null, () =>
    fitTask('read', { data: source?.data ?? null, role, answers }),
  );
  const report = status.answered?.source === source?.id ? status.value?.reading?.report : undefined;
  return { side, input, status, report, key: status.answered, ...(status.fresh && status.value) };
}

/** The fit of a reading, in `unit` where both that and the reading's own are known. */
export function useFitted({ reading, key, input: { role, options } }: Read, unit: TimeUnit | null): Fitted {
  const status = useTask(reading ? { key, options, unit } : null, () =>
    fitTask('fit', { reading: reading as Reading, role, options, unit }),
  );
  const isOfThisReading = sameJson(status.answered?.key, key);
  return { status, stale: !status.fresh, key: status.answered, ...(isOfThisReading && status.value) };
}
