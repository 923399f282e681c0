import type { CSSProperties, ReactElement } from 'react';
import type { Model, Path, RefusalStatus } from '#framework';
import { entryOf, quantityAt } from '#scenario/explore/quantities';
import { Scroller } from '../shell/Scroller';
import { MeasureView } from './MeasureView';
import type { Results } from './use-results';

export const REFUSAL_TITLES: Record<RefusalStatus, string> = {
  unstable: 'Unstable.',
  invalid: 'Check the parameters.',
  unsupported: 'No exact method.',
  'too-large': 'Too large.',
};

/** The key measures, or the reason that there are none. A measure that an unstable system still has stays in view. */
export function MeasureRow({ model, results }: { model: Model; results: Results }): ReactElement {
  const { row, cheap, simulation } = results;
  const { refused, measures = {} } = cheap.value ?? {};
  const { failure } = cheap;
  const simulated = simulation.present !== undefined || simulation.needed;
  const hasVerdict =
    failure !== undefined || (refused && !(simulated && refused.status !== 'unstable' && refused.status !== 'invalid'));
  const exists = (path: Path): boolean => {
    const { measure, entry } = quantityAt(path);
    const { slow, evenIfUnstable = false } = model.measures[measure];
    // A slow measure has not been computed yet, so its declaration decides.
    return failure === undefined && (slow ? evenIfUnstable : entryOf(measures[measure], entry) !== null);
  };
  const lasting = refused?.status === 'unstable' && row.slice(0, 1).some(exists) ? row.filter(exists).slice(0, 3) : [];
  const shown = hasVerdict ? lasting : row;

  function title(): string {
    if (failure !== undefined || !refused) return 'The solver failed.';
    return refused.status === 'unstable' && exists(model.keyMeasures[0])
      ? 'No steady state.'
      : REFUSAL_TITLES[refused.status];
  }

  return (
    <div
      className={simulation.active ? 'key-measures simulating' : 'key-measures'}
      style={{ '--count': row.length } as CSSProperties}
    >
      <Scroller label="Key measures" className="measure-row">
        {shown.length > 0 && (
          <dl className="measures">
            {shown.map((path) => (
              <MeasureView key={path} model={model} path={path} results={results} />
            ))}
          </dl>
        )}
        <div role="status" className={hasVerdict ? 'verdict' : undefined} data-status={refused?.status ?? 'ok'}>
          {hasVerdict && (
            <p>
              <strong>{title()}</strong> {failure ?? refused?.message}
            </p>
          )}
        </div>
      </Scroller>
    </div>
  );
}
