import { type DragEvent, type ReactElement, useId, useRef, useState } from 'react';
import { counted } from '#text/with-commas';
import { Select } from '../controls/Select';
import { Progress } from '../shell/Progress';
import { DatasetPicker } from './DatasetPicker';
import { PreviewTable } from './PreviewTable';
import { Asking, ReadingReport } from './ReadingReport';
import { Settings } from './Settings';
import { type ArrivalRole, type Dataset, newDataset, setAnswers, setDataset, setRole } from './store';
import type { Fitted, Read } from './use-side';

const WORDS = {
  service: {
    title: 'Service times',
    hint: 'How long each request takes with the processor to itself, not counting any time in queue.',
    placeholder: 'Drop a file here, or paste:\n12.5 ms\n8.1 ms\n240 ms',
  },
  arrivals: {
    title: 'Arrival times',
    hint: 'When each request arrived. Without these times, the arrivals are assumed to be a Poisson process.',
    placeholder:
      'Drop a file here, or paste:\n2025-01-06T09:00:00.120Z\n2025-01-06T09:00:00.185Z\n2025-01-06T09:00:00.410Z',
  },
};

const ARRIVAL_ROLES: [ArrivalRole, string][] = [
  ['timestamps', 'timestamps'],
  ['interarrival', 'interarrival times'],
];

/** One side's data: where it comes from, how it was read, and what is wrong with its fit. */
export function InputBox({ read, fitted, other }: { read: Read; fitted: Fitted; other?: Dataset }): ReactElement {
  const { side, input, reading, question, preview } = read;
  const { dataset, answers } = input;
  const { title, hint, placeholder } = WORDS[side];
  const [dragging, setDragging] = useState(false);
  const titleId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  // The control that was used is about to disappear, so the focus moves to the heading.
  const focusHeading = (): void => heading.current?.focus({ preventScroll: true });
  const pick = (picked?: Dataset): void => {
    setDataset(side, picked);
    focusHeading();
  };
  const drag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    const file = event.dataTransfer.files[0];
    if (event.type === 'drop' && file) pick(newDataset(file.name, file));
  };
  const startOver = (): void => {
    setAnswers(side, {});
    focusHeading();
  };
  const refusal = read.refusal ?? fitted.refusal;
  return (
    <section
      className={`box fit-input${dragging ? ' dragging' : ''}`}
      aria-labelledby={titleId}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <div className="panel-head">
        <h2 id={titleId} ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {side === 'arrivals' && (
          <Select
            label="Given as"
            value={reading?.report.role ?? input.role}
            choices={ARRIVAL_ROLES}
            onChange={(role) => setRole(role as ArrivalRole)}
          />
        )}
      </div>
      {!dataset && <p className="hint">{hint}</p>}
      {!dataset && <DatasetPicker what={title.toLowerCase()} placeholder={placeholder} other={other} onPick={pick} />}
      {dataset && (
        <div className="buttons">
          <span className="badge">{dataset.name}</span>
          <button
            type="button"
            className="link"
            aria-label={`Remove the ${title.toLowerCase()}`}
            onClick={() => pick()}
          >
            Remove
          </button>
          {Object.values(answers).some(Boolean) && (
            <button type="button" className="link" onClick={startOver}>
              Clear my answers
            </button>
          )}
          <Progress label={reading ? 'Fitting' : 'Reading'} tasks={[read.status, fitted.status]} />
        </div>
      )}
      {preview && preview.columns.length > 0 && (
        <PreviewTable label={`First rows of the ${title.toLowerCase()}`} preview={preview} />
      )}
      <div className="fit-findings" aria-live="polite">
        {question && <Asking side={side} question={question} onAnswer={focusHeading} />}
        {reading && <ReadingReport side={side} reading={reading} />}
        {refusal && <p className="callout">{refusal}</p>}
        {fitted.view && (
          <p>
            A phase-type distribution with {counted(fitted.view.phases, 'phase')} was fitted by {fitted.view.method}.
          </p>
        )}
        {fitted.view?.warnings.map(({ kind, message }) => (
          <p key={kind} className="callout" data-warning={kind}>
            {message}
          </p>
        ))}
      </div>
      {preview && <Settings read={read} preview={preview} />}
    </section>
  );
}
