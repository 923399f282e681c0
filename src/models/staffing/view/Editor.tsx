import type { ReactElement } from 'react';
import type { EditorProps } from '#diagram-kit';
import { parameters, type StaffingParams } from '../parameters';
import { DayTable } from './DayTable';
import './editor.css';
import { PasteBox } from './PasteBox';

export default function Editor(props: EditorProps<StaffingParams>): ReactElement {
  const { params, solved, problems, refusal, onChange, undoButtons, Control } = props;
  const { servers, ...rest } = params;
  const measures = solved?.params.arrivals.length === params.arrivals.length ? solved.measures : undefined;
  const onDuty = solved?.params === params ? (solved.measures.serversOnDuty as number[] | undefined) : undefined;
  return (
    <div className="day-editor">
      <PasteBox params={params} onChange={onChange} />
      <div className="day-fields">
        <Control path="interval" />
        <Control path="meanService" />
        <label title={parameters.start.help}>
          {parameters.start.label}
          <input
            type="text"
            className="number"
            placeholder="no clock"
            maxLength={40}
            aria-invalid={problems.some(({ path }) => path === 'start')}
            value={params.start}
            onChange={({ target }) => onChange({ ...params, start: target.value })}
          />
        </label>
        {!servers && <Control path="roster" />}
      </div>
      <div className="buttons">
        {servers ? (
          <button type="button" onClick={() => onChange(rest)}>
            Remove your roster
          </button>
        ) : (
          <button type="button" disabled={!onDuty} onClick={() => onChange({ ...params, servers: onDuty })}>
            Copy these servers into your own roster
          </button>
        )}
        {undoButtons}
      </div>
      <p className="fault" role="status">
        {problems.map(({ message }) => message).join(' ') || refusal}
      </p>
      {params.demand !== 1 && <Control path="demand" />}
      <DayTable params={params} measures={measures} onChange={onChange} />
    </div>
  );
}
