import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Formulas } from '#framework';
import { sameJson } from '#scenario/paths';
import { LatestTaskRunner, type Task } from '#workers/latest-task';
import { useBusy } from './busy';
import { messageOf } from './notices';

export interface Status {
  working: boolean;
  /** Undefined until the task reports any. */
  progress?: number;
  stopped: boolean;
  failure?: string;
  stop(): void;
  resume(): void;
}

export interface Outcome<Request, T> extends Status {
  /** The newest answer. It stays while the next is computed. */
  value?: T;
  /** The request that `value` answers. */
  answered?: Request;
  /** Whether `value` answers the current request. It may still be a coarse answer. */
  fresh: boolean;
}

/** Returns the same object for as long as the value is equal, so that it can be a hook's dependency. */
export function useStable<T>(value: T): T {
  const kept = useRef(value);
  if (!sameJson(kept.current, value)) kept.current = value;
  return kept.current;
}

interface State<Request, T> {
  value?: T;
  answered?: Request;
  progress?: { of: Request; fraction: number };
  ended?: { of: Request; stopped?: boolean; failure?: string };
}

/**
 * Runs a task whenever `wanted` changes, and none while it is null. `wanted` must hold all that the task reads, except
 * for a model's `formulas`.
 */
export function useTask<Request, T>(
  wanted: Request | null,
  taskFor: (request: Request) => Task<T>,
  formulas?: Formulas,
): Outcome<Request, T> {
  const stable = useStable(wanted);
  const { text, unitLength } = formulas ?? {};
  const request = useMemo(
    () => (stable === null ? null : { wanted: stable, text, unitLength }),
    [stable, text, unitLength],
  );
  const [runner] = useState(() => new LatestTaskRunner<T>());
  const [state, setState] = useState<State<NonNullable<typeof request>, T>>({});

  const submit = (): void => {
    if (request === null) {
      runner.stop();
      return;
    }
    runner.submit(taskFor(request.wanted), (report) =>
      setState((before) => {
        if (report.kind === 'progress') return { ...before, progress: { of: request, fraction: report.fraction } };
        if (report.kind === 'failure') return { ...before, ended: { of: request, failure: messageOf(report.message) } };
        return { ...before, value: report.value, answered: request, ended: report.final ? { of: request } : undefined };
      }),
    );
  };
  // Before the paint, so that the worker computes while the page draws the slider.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the request alone decides the task
  useLayoutEffect(submit, [request]);
  useEffect(() => () => runner.stop(), [runner]);

  const ended = state.ended?.of === request ? state.ended : undefined;
  const working = request !== null && !ended;
  useBusy(working);
  return {
    value: request === null ? undefined : state.value,
    answered: request === null ? undefined : state.answered?.wanted,
    fresh: state.answered === request,
    working,
    progress: state.progress?.of === request ? state.progress?.fraction : undefined,
    stopped: Boolean(ended?.stopped),
    failure: ended?.failure,
    stop() {
      if (!working) return;
      runner.stop();
      setState((before) => ({ ...before, ended: { of: request, stopped: true } }));
    },
    resume() {
      setState((before) => ({ ...before, ended: undefined }));
      submit();
    },
  };
}
