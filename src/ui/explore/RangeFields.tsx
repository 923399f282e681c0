import type { ReactElement } from 'react';
import type { NumericParameter } from '#scenario/explore/quantities';
import type { Range } from '#scenario/explore/range';
import { NumberField } from '../controls/NumberInput';

export function LogSwitch({
  name,
  log,
  onChange,
}: {
  name: string;
  log: boolean;
  onChange(log: boolean): void;
}): ReactElement {
  return (
    <label className="check">
      <input
        type="checkbox"
        aria-label={`${name}: log scale`}
        checked={log}
        onChange={(event) => onChange(event.target.checked)}
      />
      log
    </label>
  );
}

interface Props {
  /** The start of each field's accessible name, since a page may have two ranges. */
  name: string;
  range: Range;
  parameters: NumericParameter[];
  onChange(range: Range): void;
}

export function RangeFields({ name, range, parameters, onChange }: Props): ReactElement | null {
  const rule = parameters.find(({ path }) => path === range.path)?.rule;
  if (!rule) return null;
  const change = (part: Partial<Range>): void => onChange({ ...range, ...part, auto: false });
  return (
    <div className="range" key={range.path}>
      <NumberField
        label="from"
        name={`${name}: from`}
        rule={rule}
        value={range.from}
        onChange={(from) => change({ from })}
      />
      <NumberField label="to" name={`${name}: to`} rule={rule} value={range.to} onChange={(to) => change({ to })} />
      <LogSwitch name={name} log={range.log} onChange={(log) => change({ log })} />
    </div>
  );
}

export function choicesOf(items: { path: string; label: string }[]): [string, string][] {
  return items.map(({ path, label }) => [path, label]);
}
