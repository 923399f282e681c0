import { createContext, type ReactElement, type ReactNode, useContext, useEffect, useMemo, useState } from 'react';
import { exampleKey } from '#papers/scenarios';
import type { Drawn } from '#scenario/draw';
import { pictureTask } from '#workers/tasks';
import { useBusy } from '../state/busy';
import { useTask } from '../state/use-task';
import { usePaper, useReading } from './store';

const REST_MS = 300;

interface Worked {
  /** The example's newest working. */
  live?: Drawn;
  /** The working when the sliders last rested. Results outside the window show this, so that a drag stays smooth. */
  rested?: Drawn;
  /** Whether `live` is for the present parameters. */
  fresh: boolean;
  failure?: string;
}

const WorkedExamples = createContext<Record<string, Worked>>({});

export function useWorked(example: string): Worked {
  return useContext(WorkedExamples)[example];
}

function WithExample({ id, children }: { id: string; children: ReactNode }): ReactElement {
  const { model } = usePaper().openings[exampleKey(id)];
  const { params, figure, options, seed } = useReading(({ scenarios }) => scenarios[exampleKey(id)]);
  const {
    value: live,
    fresh,
    failure,
  } = useTask({ params, figure, options, seed }, (asked) => pictureTask(model, asked));
  const [rested, setRested] = useState<Drawn>();
  useEffect(() => {
    const timer = setTimeout(() => setRested(live), rested ? REST_MS : 0);
    return () => clearTimeout(timer);
  }, [live, rested]);
  useBusy(rested !== live);
  const others = useContext(WorkedExamples);
  const all = useMemo(
    () => ({ ...others, [id]: { live, rested, fresh, failure } }),
    [others, id, live, rested, fresh, failure],
  );
  return <WorkedExamples value={all}>{children}</WorkedExamples>;
}

/** Works each of the paper's examples once, for all the results inside that quote it. */
export function WithExamples({ children }: { children: ReactNode }): ReactNode {
  return Object.keys(usePaper().paper.examples).reduce(
    (inside, id) => (
      <WithExample key={id} id={id}>
        {inside}
      </WithExample>
    ),
    children,
  );
}
