import type { ReactElement } from 'react';
import type { Side } from '#fitting/fit-sample';
import type { Reading } from '#fitting/reading/read-sample';
import type { Question } from '#fitting/reading/types';
import { spanOf, timeText } from '#fitting/timeline/time-text';
import { counted } from '#text/with-commas';
import { DataTable } from '../charts/DataTable';
import { answer } from './store';

const VALUES_SHOWN = 3;

export function Asking({
  side,
  question,
  onAnswer,
}: {
  side: Side;
  question: Question;
  onAnswer?(): void;
}): ReactElement {
  const choose = (value: string) => (): void => {
    answer(side, question.about, value);
    onAnswer?.();
  };
  return (
    <fieldset className="fit-question">
      <legend>{question.text}</legend>
      <div className="buttons">
        {question.choices.map(({ value, label }) => (
          <button key={value} type="button" onClick={choose(value)}>
            {label}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

/** What was read, with its first values so that a misreading shows, and every row that was left out. */
export function ReadingReport({ side, reading }: { side: Side; reading: Reading }): ReactElement {
  const { unit, notes, filtered, unusable } = reading.report;
  const first = Array.from(reading.values.subarray(0, VALUES_SHOWN), (value) => timeText(value, unit, 6)).join(', ');
  const rows = unusable.rows.map(({ line, text, reason }) => [line, text, reason]);
  return (
    <>
      <p>
        {reading.timeline ? (
          <strong>{spanOf(reading.timeline).text}</strong>
        ) : (
          <>
            <strong>{counted(reading.values.length, side === 'service' ? 'value' : 'interarrival time')}</strong>,
            beginning {first}.
          </>
        )}{' '}
        <span className="hint">
          {notes.join(' ')}
          {filtered > 0 && ` The filter left out ${counted(filtered, 'row')}.`}
        </span>
      </p>
      {unusable.count > 0 && (
        <details className="fit-unusable" open={unusable.count <= 5}>
          <summary>{counted(unusable.count, 'row')} could not be used</summary>
          <DataTable label={`Unused rows of the ${side} data`} table={{ columns: ['Line', 'Text', 'Why'], rows }} />
          {unusable.count > rows.length && <p className="hint">These are the first {counted(rows.length, 'row')}.</p>}
        </details>
      )}
    </>
  );
}
