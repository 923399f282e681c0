import { useEffect, useRef, useState } from 'react';
import type { Params } from '#framework';
import type { LiveFrame } from '#workers/live';
import { connectSolver } from '#workers/solver-connection';
import { messageOf } from '../state/notices';
import { RunHistory } from './history';

/** After a stall, as in a hidden tab, the run resumes where it was instead of jumping ahead. */
const MAX_FRAME_SECONDS = 0.1;

export interface Controls {
  /** Undefined while the parameters are invalid. The run then keeps the last valid ones. */
  params: Params | undefined;
  playing: boolean;
  speed: number;
}

interface Live {
  /** The latest frame, with the parameters that produced it. */
  frame?: LiveFrame & { params: Params };
  history: RunHistory;
  failure?: string;
  step(): void;
}

/** Runs a model's simulator in a worker of its own, a frame at a time. A new `runId` starts it anew. */
export function useLiveRun(model: string, seed: number, runId: number, controls: Controls): Live {
  const [state, setState] = useState<Pick<Live, 'frame' | 'failure'>>({});
  const [history] = useState(() => new RunHistory());
  const latest = useRef({ ...controls, steps: 0, wake: () => {} });
  Object.assign(latest.current, controls, { params: controls.params ?? latest.current.params });
  const startable = latest.current.params !== undefined;

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new runId restarts the run
  useEffect(() => {
    const wanted = latest.current;
    if (!wanted.params) return;
    const connection = connectSolver();
    let open = true;
    async function play(first: Params): Promise<void> {
      let [params, inForce] = [first, first];
      await connection.call((api) => api.startLive(model, params, seed));
      for (let by: number | 'event' = 0; open; ) {
        const retuned = wanted.params === params ? undefined : wanted.params;
        params = retuned ?? params;
        const frame = await connection.call((api) => api.advanceLive(by, retuned));
        history.add(frame, wanted.speed);
        if (!frame.retuning) inForce = params;
        setState({ frame: { ...frame, params: inForce } });
        const idle = !wanted.playing && wanted.steps === 0 && wanted.params === inForce;
        await new Promise((resolve) =>
          idle ? Object.assign(wanted, { wake: resolve }) : requestAnimationFrame(resolve),
        );
        const seconds = idle || !wanted.playing ? 0 : Math.min((performance.now() - clock) / 1000, MAX_FRAME_SECONDS);
        clock = performance.now();
        by = wanted.steps > 0 ? 'event' : seconds * wanted.speed;
        wanted.steps = Math.max(wanted.steps - 1, 0);
      }
    }
    let clock = performance.now();
    play(wanted.params).catch((error) => open && setState((before) => ({ ...before, failure: messageOf(error) })));
    return () => {
      open = false;
      connection.close();
    };
  }, [model, seed, runId, history, startable]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: either change must wake a paused run
  useEffect(() => latest.current.wake(), [controls.params, controls.playing]);

  return {
    ...state,
    history,
    step() {
      latest.current.steps++;
      latest.current.wake();
    },
  };
}
