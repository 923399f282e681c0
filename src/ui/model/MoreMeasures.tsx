import { type ReactElement, type Ref, useState } from 'react';
import type { Model, Path } from '#framework';
import { quantityAt, scalarMeasureAt } from '#scenario/explore/quantities';
import { MeasureView } from './MeasureView';
import { furtherMeasures } from './shown-measures';
import type { Results } from './use-results';

interface Props {
  model: Model;
  results: Results;
  ref: Ref<HTMLElement>;
}

/** A shorter list is read faster than it is filtered. */
const MIN_TO_FILTER = 5;

/** The measures that are not in the row of numbers, and a filter that finds one by its name, symbol or definition. */
export function MoreMeasures({ model, results, ref }: Props): ReactElement | null {
  const [filter, setFilter] = useState('');
  const { params, row } = results;
  const further = furtherMeasures(model, params, row);
  if (further.length === 0) return null;
  const wanted = further.length < MIN_TO_FILTER ? [] : (filter.toLowerCase().match(/\S+/g) ?? []);

  const matching = (paths: Path[], inDefinition: boolean): Path[] =>
    paths.filter((path) => {
      const { label, symbol = '', definition } = model.measures[quantityAt(path).measure];
      const entry = scalarMeasureAt(model, params, path)?.label ?? '';
      const words = [label, entry, symbol.replace(/[_{}]/g, ''), path, inDefinition ? definition : ''].join(' ');
      return wanted.every((word) => words.toLowerCase().includes(word));
    });
  const found = wanted.length > 0 ? [...new Set([...matching(further, false), ...matching(further, true)])] : further;

  return (
    <section ref={ref} className="more-measures">
      <header>
        <h2>More measures</h2>
        {further.length >= MIN_TO_FILTER && (
          <input
            type="text"
            aria-label="Filter the measures"
            placeholder="Filter, as by “queue”"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
        )}
      </header>
      <dl className="measures further">
        {found.map((path) => (
          <MeasureView key={path} model={model} path={path} results={results} />
        ))}
      </dl>
      <p className="hint" role="status">
        {found.length === 0 &&
          (matching(row, false).length > 0
            ? 'That measure is in the row under the chart.'
            : 'No measure has these words. Your own formula can compute others from those that are here.')}
      </p>
    </section>
  );
}
