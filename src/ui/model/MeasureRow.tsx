import type { ReactElement } from 'react';
import type { Model, RefusalStatus } from '../../framework';
import { Scroller } from '../shell/Scroller';
import { MeasureView } from './MeasureView';
import type { Results } from './use-results';

export const REFUSAL_TITLES: Record<RefusalStatus, string> = {
  unstable: 'Unstable.',
  invalid: 'Check the parameters.',
  unsupported: 'No exact method.',
  'too-large': 'Too large.',
};

/** The key measures, or in their place the reason that there are none. */
export function MeasureRow({ model, results }: { model: Model; results: Results }): ReactElement {
  const { refused } = results.cheap.value ?? {};
  const { failure } = results.cheap;
  const simulated = results.simulation.present !== undefined || results.simulation.needed;
  const replaced =
    failure !== undefined || (refused && !(simulated && refused.status !== 'unstable' && refused.status !== 'invalid'));
  return (
    <Scroller label="Key measures" className="measure-row">
      <div role="status" className={replaced ? 'verdict' : undefined} data-status={refused?.status ?? 'ok'}>
        {replaced && (
          <p>
            <strong>{failure === undefined && refused ? REFUSAL_TITLES[refused.status] : 'The solver failed.'}</strong>{' '}
            {failure ?? refused?.message}
          </p>
        )}
      </div>
      {!replaced && (
        <dl className="measures">
          {results.row.map((path) => (
            <MeasureView key={path} model={model} path={path} results={results} />
          ))}
        </dl>
      )}
    </Scroller>
  );
}
