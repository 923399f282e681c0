import { type ReactElement, useRef } from 'react';
import { create } from 'zustand';
import { Refusal, resultOr } from '#framework';
import { decodeText } from '#text/decode';
import type { StaffingParams } from '../parameters';
import { readDay, withDay } from '../paste';

/** Far more than the longest day that can be used. */
const MAX_LENGTH = 1_000_000;

interface Pasting {
  /** Text that is not yet used. It outlasts the editor's closing. */
  text: string;
  fault?: string;
  /** How the last paste was read. It is shown while those arrivals stand. */
  read?: { arrivals: number[]; report: string[] };
}

const usePasting = create<Pasting>(() => ({ text: '' }));

interface Props {
  params: StaffingParams;
  onChange(params: StaffingParams): void;
}

/** Keeps text that could not be used in the box. */
export function holdBack(text: string, fault: string): void {
  usePasting.setState({ text, fault }, true);
}

/** Replaces the day. Text that cannot be read stays in the box, with its fault under it. */
export function pasteDay(text: string, { params, onChange }: Props): void {
  if (text.length > MAX_LENGTH) {
    usePasting.setState({
      fault: 'This is too long for a table of intervals. Open a log on the page “Fit your data”.',
    });
    return;
  }
  const day = resultOr(Refusal, () => withDay(params, readDay(text)));
  if (day instanceof Refusal) holdBack(text, day.message);
  else {
    usePasting.setState({ text: '', read: { arrivals: day.params.arrivals, report: day.report } }, true);
    onChange(day.params);
  }
}

function reveal(fault: HTMLElement | null): void {
  fault?.scrollIntoView({ block: 'nearest' });
}

export function PasteBox(props: Props): ReactElement {
  const { text, fault, read } = usePasting();
  const picker = useRef<HTMLInputElement>(null);
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    const opened = decodeText(new Uint8Array(await file.slice(0, 4 * MAX_LENGTH).arrayBuffer()));
    if (opened.includes('\0'))
      usePasting.setState({ fault: 'This file is not text. Save it as CSV, or copy its cells and paste them.' });
    else pasteDay(opened, props);
  }
  return (
    <div className="day-paste">
      <textarea
        aria-label="Paste the arrivals"
        placeholder={
          'Paste each interval’s arrivals here, from a spreadsheet or a CSV file.\nA column of times and one of servers are optional.'
        }
        rows={text ? 6 : 2}
        spellCheck={false}
        aria-invalid={fault !== undefined}
        value={text}
        onChange={({ target }) => usePasting.setState({ text: target.value })}
        onPaste={(event) => {
          if (text !== '') return;
          event.preventDefault();
          pasteDay(event.clipboardData.getData('text/plain'), props);
        }}
      />
      {text ? (
        <button type="button" className="primary" onClick={() => pasteDay(text, props)}>
          Use it
        </button>
      ) : (
        <button type="button" onClick={() => picker.current?.click()}>
          Open CSV
        </button>
      )}
      <input
        ref={picker}
        type="file"
        accept=".csv,.tsv,.txt"
        hidden
        onChange={({ target }) => {
          open(target.files?.[0]);
          target.value = '';
        }}
      />
      {fault && (
        <p key={fault} className="fault" role="alert" ref={reveal}>
          {fault}
        </p>
      )}
      <p className="hint" role="status">
        {read && String(read.arrivals) === String(props.params.arrivals) && read.report.join(' ')}
      </p>
    </div>
  );
}
