import type { ReactElement } from 'react';
import type { Status } from '../state/use-task';
import { ReloadButton } from './Failure';

interface Props {
  /** What is going on: "Solving". */
  label: string;
  tasks: Status[];
}

/** Progress and a stop button. It fades in late, so that quick work shows nothing. */
export function Progress({ label, tasks }: Props): ReactElement | null {
  const working = tasks.filter((task) => task.working);
  const halted = tasks.filter((task) => task.stopped || task.failure);
  const each = (chosen: Status[], action: 'stop' | 'resume') => (): void => {
    for (const task of chosen) task[action]();
  };
  if (working.length > 0) {
    const fractions = working.flatMap((task) => task.progress ?? []);
    return (
      <span key="working" className="progress working">
        {label}
        <progress aria-label={label} value={fractions.length > 0 ? Math.min(...fractions) : undefined} />
        <button type="button" className="link" onClick={each(working, 'stop')}>
          Stop
        </button>
      </span>
    );
  }
  if (halted.length === 0) return null;
  const failure = halted.find((task) => task.failure)?.failure;
  return (
    <span className="progress" role="status" title={failure}>
      {label} {failure ? 'failed' : 'stopped'}.
      <button type="button" className="link" onClick={each(halted, 'resume')}>
        {failure ? 'Try again' : 'Start again'}
      </button>
      {failure && <ReloadButton />}
    </span>
  );
}
