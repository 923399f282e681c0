import { Pin as PinIcon, X } from 'lucide-react';
import { type ReactElement, useContext } from 'react';
import type { Model } from '#framework';
import { comparisonTable } from '#scenario/explore/comparison';
import { quantityAt } from '#scenario/explore/quantities';
import { MAX_NAME_LENGTH } from '#scenario/resolve';
import { MAX_PINS, namedPins, type Pin, type Scenario } from '#scenario/scenario';
import { pinnedMeasuresTask } from '#workers/tasks';
import { DataTable } from '../charts/DataTable';
import { ScenarioUnit } from '../controls/unit';
import { TableDownloads } from '../export/Downloads';
import type { Results } from '../model/use-results';
import { adjust, commit, pinPresent } from '../state/scenario';
import { useTask } from '../state/use-task';

export function PinButton({ scenario: { pins } }: { scenario: Scenario }): ReactElement {
  const full = pins.length >= MAX_PINS;
  return (
    <>
      <button
        type="button"
        className="quiet"
        disabled={full}
        title={
          full
            ? `You can keep at most ${MAX_PINS} pins. Remove one first.`
            : 'Keep these curves on the chart, to compare them with other parameter values.'
        }
        onClick={pinPresent}
      >
        <PinIcon /> Pin
      </button>
      {pins.length > 0 && (
        <button type="button" className="link" onClick={() => commit({ pins: [] })}>
          Clear pins
        </button>
      )}
    </>
  );
}

interface Props {
  model: Model;
  pins: Pin[];
  results: Results;
}

export function Comparison({ model, pins, results: { cheap, slow, row } }: Props): ReactElement {
  const ids = Object.keys(model.measures).filter(
    (id) => !model.measures[id].slow || row.some((path) => quantityAt(path).measure === id),
  );
  const solved = useTask({ pinned: pins.map((pin) => pin.params), ids }, (wanted) =>
    pinnedMeasuresTask(model, wanted.pinned, wanted.ids),
  );
  const slowMeasures = Object.entries(slow.fresh ? (slow.value?.measures ?? {}) : {}).filter(([id]) =>
    ids.includes(id),
  );
  const { unit } = useContext(ScenarioUnit);
  const named = namedPins(pins);
  const table =
    cheap.answered &&
    comparisonTable(
      model,
      { params: cheap.answered, measures: { ...cheap.value?.measures, ...Object.fromEntries(slowMeasures) } },
      named.map((pin, i) => ({ ...pin, measures: (solved.fresh && solved.value?.[i].measures) || {} })),
      unit,
    );
  return (
    <section className="comparison box">
      <header className="panel-head">
        <h2>Pinned scenarios</h2>
        {table && <TableDownloads name={`${model.card.id}-comparison`} table={table} />}
      </header>
      <ul className="pins">
        {[...pins.entries()].map(([i, pin]) => (
          <li key={i}>
            <input
              type="text"
              aria-label={`Name of pin ${i + 1}`}
              maxLength={MAX_NAME_LENGTH}
              value={pin.name}
              placeholder={named[i].name}
              onBlur={() => pin.name.trim() === '' && adjust({ pins: pins.with(i, named[i]) })}
              onChange={(event) => adjust({ pins: pins.with(i, { ...pin, name: event.target.value }) })}
            />
            <button
              type="button"
              className="link"
              aria-label={`Go to ${named[i].name}`}
              onClick={() => commit({ params: pin.params })}
            >
              Go to
            </button>
            <button
              type="button"
              className="quiet icon"
              aria-label={`Remove ${named[i].name}`}
              onClick={() => commit({ pins: pins.toSpliced(i, 1) })}
            >
              <X />
            </button>
          </li>
        ))}
      </ul>
      {table && <DataTable label="Comparison" table={table} byRow />}
    </section>
  );
}
