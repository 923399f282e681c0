import { useEffect } from 'react';
import type { Side } from '#fitting/fit-sample';
import type { Preview } from '#fitting/reading/preview';
import type { Reading, Report } from '#fitting/reading/read-sample';
import { sameJson } from '#scenario/paths';
import type { Unit } from '#scenario/units';
import { fitTask } from '#workers/fit-client';
import type { FitView, Halt } from '#workers/fit-tasks';
import { type Status, useTask } from '../state/use-task';
import { type Input, share, useFitting } from './store';

export interface Read extends Halt {
  side: Side;
  input: Input;
  reading?: Reading;
  /** The latest report on this dataset. It stays while the dataset is read again with other answers. */
  report?: Report;
  /** The unit that suits the values, if theirs is known. It stays as `report` does. */
  unit: Unit | null;
  preview?: Preview;
  status: Status;
  /** Equal keys mean equal readings. */
  key: unknown;
}

export interface Fitted extends Halt {
  view?: FitView;
  /** The view is from earlier options, and is shown until the next one is ready. */
  stale: boolean;
  status: Status;
  key: unknown;
}

export function useRead(side: Side): Read {
  const input = useFitting((state) => state[side]);
  const { dataset, role, answers } = input;
  const status = useTask(dataset ? { dataset: dataset.id, role, answers } : null, () =>
    fitTask('read', { data: dataset?.data ?? null, role, answers }),
  );
  const latest = status.answered?.dataset === dataset?.id ? status.value : undefined;
  const preview = latest?.preview;
  useEffect(() => {
    if (preview?.fillsBoth) share(side);
  }, [preview, side]);
  return {
    side,
    input,
    status,
    report: latest?.reading?.report,
    preview,
    key: status.answered,
    ...(status.fresh && status.value),
    unit: latest?.unit ?? null,
  };
}

/** Fits a reading, converted to `unit` if both units are known. `timed` holds the arrival times of its rows. */
export function useFitted(
  { reading, key: readingKey, input: { role, options } }: Read,
  unit: Unit | null,
  timed?: Read,
): Fitted {
  const window = useFitting((state) => (timed?.input.role === 'timestamps' ? state.window : undefined));
  const within = window && timed?.reading ? { arrivals: timed.reading, window } : undefined;
  const key = [readingKey, window ? [window, timed?.key] : null];
  const status = useTask(reading && (within || !window) ? { key, options, unit } : null, () =>
    fitTask('fit', { reading: reading as Reading, role, options, unit, within }),
  );
  const isOfThisReading = sameJson(status.answered?.key, key);
  return { status, stale: !status.fresh, key: status.answered, ...(isOfThisReading && status.value) };
}
