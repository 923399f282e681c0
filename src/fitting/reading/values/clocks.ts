import { type Answers, ask } from '../types';
import type { Column } from './column';

type Form = 'hhmm' | 'hhmmss';

/** With or without leading zeros. `8.09` is a spreadsheet's 8:09, and `801.0` is what pandas makes of 801. */
const FORMS: Record<Form, RegExp> = { hhmm: /^(\d{1,4})(?:\.0)?$|^(\d\d?\.\d\d)$/, hhmmss: /^(\d{1,6})(?:\.0)?$/ };
/** Three in five numbers look like a time of day, so this many distinct ones are unlikely to be a coincidence. */
const MIN_DISTINCT_CLOCKS = 12;

/** `801` as `08:01`. Null where it is no time of day. */
export function readsAsClock(cell: string, form: Form): string | null {
  const [, plain, dotted] = FORMS[form].exec(cell) ?? [];
  const digits = (plain ?? dotted?.replace('.', ''))?.padStart(form.length, '0');
  return digits && /^(([01]\d|2[0-3])([0-5]\d)+|240+)$/.test(digits) ? digits.replace(/\d\d(?=\d)/g, '$&:') : null;
}

function fitsForm(column: Column, form: Form): Set<string> | null {
  const seen = new Set<string>();
  const allowed = 0.02 * column.length;
  let misfits = 0;
  column.each((cell) => {
    if (misfits > allowed || seen.has(cell) || !/^\d/.test(cell)) return;
    if (readsAsClock(cell, form)) seen.add(cell);
    else misfits++;
  });
  return misfits > allowed || seen.size === 0 ? null : seen;
}

/** Decides whether numbers are times of day without a colon. A column of dates beside them makes that more likely. */
export function settleClock(column: Column, hasDates: boolean): NonNullable<Answers['clock']> {
  const short = fitsForm(column, 'hhmm');
  const seen = [...(short ?? fitsForm(column, 'hhmmss') ?? [])];
  const form = short ? 'hhmm' : 'hhmmss';
  const clocks = seen.map((cell) => readsAsClock(cell, form) as string);
  const pastOne = clocks.filter((clock) => !clock.startsWith('00')).length;
  // Round numbers such as 100, 250 and 400 look like times of day anyway, so they are no evidence.
  const odd = seen.filter((cell) => !/0$/.test(cell.replace(/\.0$/, ''))).length;
  const isPadded = seen.some((cell) => /^0\d{3}/.test(cell));
  const isConvincing = isPadded || (odd >= MIN_DISTINCT_CLOCKS && (pastOne > 0 || !short));
  if (hasDates && isConvincing && pastOne > 0) return form;
  const startsLate = pastOne === seen.length && !seen[0]?.includes('.') && odd > 0 && seen.length > 3;
  if (!isConvincing && !startsLate && !(hasDates && pastOne > 0)) return 'none';
  const example = seen.find((_, index) => !clocks[index].startsWith('00')) ?? seen[0];
  ask('clock', `The column has “${example}”, and all its numbers could be times of day. Are they?`, [
    { value: form, label: `times of day, so it is ${readsAsClock(example, form)}` },
    { value: 'none', label: 'plain numbers' },
  ]);
}
