import { Plus, X } from 'lucide-react';
import { type ClipboardEvent, memo, type ReactElement, useCallback, useRef } from 'react';
import { cellOf, moveBetweenCells } from '#diagram-kit/editor/cell-keys';
import { useTypedText } from '#diagram-kit/editor/use-typed-text';
import { brief, type MeasureValues, Refusal, resultOr } from '#framework';
import { calculated } from '#framework/arithmetic';
import { intervalName, startSeconds } from '../clock';
import { ARRIVALS, MAX_INTERVALS, SERVERS, type StaffingParams } from '../parameters';
import { readDay } from '../paste';
import { countFault } from '../paste/counts';
import { holdBack, pasteDay } from './PasteBox';

const COLUMNS = [
  { id: 'arrivals', label: 'Arrivals', rule: ARRIVALS },
  { id: 'servers', label: 'Your roster', rule: SERVERS },
] as const;

interface CellProps {
  row: number;
  column: number;
  name: string;
  value: number;
  onType(row: number, column: number, value: number): void;
}

/** Text that is no count stays in the cell, with its fault under it. */
const CountCell = memo(function CountCell({ row, column, name, value, onType }: CellProps): ReactElement {
  const { label, rule } = COLUMNS[column];
  const { text = brief(value, 7), type, leave, onKeyDown } = useTypedText(value);
  const read = (typed: string): { count?: number; fault?: string } => {
    const count = calculated(typed);
    const fault = countFault(rule, typed.trim(), count === 'inf' ? null : count);
    return fault ? { fault } : { count: count as number };
  };
  const { fault } = read(text);
  return (
    <td>
      <input
        type="text"
        className="number"
        inputMode="decimal"
        autoComplete="off"
        aria-label={`${label}, ${name}`}
        aria-invalid={fault !== undefined}
        data-cell={`${row} ${column}`}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => {
          const next = type(target.value, read(target.value).count);
          if (next !== value) onType(row, column, next);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => leave(text.trim() !== '')}
      />
      {fault && <small className="fault">{`Row ${row + 1} ${fault}`}</small>}
    </td>
  );
});

interface Props {
  params: StaffingParams;
  /** Those of a day with the same number of intervals. */
  measures?: MeasureValues;
  onChange(params: StaffingParams): void;
}

/** A column pasted into a cell is written from there downwards, if it fits. */
function withColumn(params: StaffingParams, [row, column]: [number, number], text: string): StaffingParams | undefined {
  const day = resultOr(Refusal, () => readDay(text));
  if (day instanceof Refusal || day.times || day.servers) return undefined;
  const { id, rule } = COLUMNS[column];
  const [before, pasted] = [params[id] ?? [], day.arrivals];
  const fits = row + pasted.length <= before.length && !pasted.some((count) => countFault(rule, String(count), count));
  return fits ? { ...params, [id]: before.toSpliced(row, pasted.length, ...pasted) } : undefined;
}

export function DayTable({ params, measures, onChange }: Props): ReactElement {
  const { arrivals, servers } = params;
  const latest = useRef(params);
  latest.current = params;
  const type = useCallback<CellProps['onType']>(
    (row, column, value) => {
      const { id } = COLUMNS[column];
      onChange({ ...latest.current, [id]: latest.current[id]?.with(row, value) });
    },
    [onChange],
  );
  function paste(event: ClipboardEvent): void {
    const [corner, text] = [cellOf(event.target), event.clipboardData.getData('text/plain')];
    if (!corner || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const written = withColumn(params, corner, text);
    if (written) onChange(written);
    else if (corner[0] + corner[1] === 0) pasteDay(text, { params, onChange });
    else
      holdBack(
        text,
        `From row ${corner[0] + 1}, paste one column of up to ${arrivals.length - corner[0]} ${corner[1] ? 'whole numbers' : 'numbers'} of 0 or more. “Use it” replaces the whole day instead.`,
      );
  }
  const resized = (change: (column: number[]) => number[]): void =>
    onChange({ ...params, arrivals: change(arrivals), ...(servers && { servers: change(servers) }) });
  const solved = (id: string, row: number): number | null =>
    (measures?.[id] as (number | null)[] | undefined)?.[row] ?? null;
  const hasClock = startSeconds(params) !== null;
  return (
    <>
      <table className="day-table" onKeyDown={moveBetweenCells} onPaste={paste}>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {hasClock && <th scope="col">Start</th>}
            <th scope="col">Arrivals</th>
            <th scope="col">Needed</th>
            {servers && <th scope="col">Your roster</th>}
            <th scope="col">Service level</th>
          </tr>
        </thead>
        <tbody>
          {[...arrivals.entries()].map(([row, count]) => {
            const [name, level] = [intervalName(params, row), solved('exactServiceLevel', row)];
            const isLow = level !== null && level < params.serviceLevel;
            return (
              <tr key={row}>
                <th scope="row">{row + 1}</th>
                {hasClock && <td>{name}</td>}
                <CountCell {...{ row, name }} column={0} value={count} onType={type} />
                <td>{solved('serversNeeded', row)}</td>
                {servers && <CountCell {...{ row, name }} column={1} value={servers[row] ?? 0} onType={type} />}
                <td className={isLow ? 'low' : undefined}>
                  {isLow && <span title="Below the target">▾ </span>}
                  {level?.toFixed(3)}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className="buttons">
        <button
          type="button"
          disabled={arrivals.length >= MAX_INTERVALS}
          onClick={() => resized((column) => [...column, column.at(-1) ?? 0])}
        >
          <Plus /> Add an interval
        </button>
        <button type="button" disabled={arrivals.length <= 1} onClick={() => resized((column) => column.slice(0, -1))}>
          <X /> Remove the last
        </button>
      </div>
    </>
  );
}
