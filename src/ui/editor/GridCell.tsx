import { memo, type ReactElement } from 'react';
import type { Count } from '#framework';
import { sameJson } from '#scenario/paths';
import { MAX_NAME_LENGTH } from '#scenario/resolve';
import { NumberInput } from '../controls/NumberInput';
import { fieldText } from '../text/number';
import type { Binding, Typed } from './bindings';

interface Props {
  binding: Binding;
  /** "row column", for moving the focus. */
  cell: string;
  value: Count | number[] | string | undefined;
  typed?: Typed;
  fault?: string;
  /** An undefined `text` drops what was typed. */
  onType(binding: Binding, text: string | undefined, last: Typed | undefined): void;
}

function Cell({ binding, cell, value, typed, fault, onType }: Props): ReactElement {
  const type = (text?: string): void => onType(binding, text, typed);
  const common = {
    'data-cell': cell,
    'data-param': binding.path,
    'aria-label': binding.name,
    'aria-invalid': Boolean(fault),
    title: fault,
  };
  if (binding.kind === 'choice') {
    return (
      <select
        {...common}
        value={(value as string | undefined) ?? binding.unset}
        onChange={(event) => type(event.target.value)}
      >
        {Object.entries(binding.choices).map(([id, label]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  if (binding.kind === 'text') {
    return (
      <input
        {...common}
        type="text"
        maxLength={MAX_NAME_LENGTH}
        value={value as string}
        onChange={(event) => type(event.target.value)}
        onFocus={(event) => event.target.select()}
      />
    );
  }
  const text =
    typed?.text ??
    [(value ?? []) as Count | number[]]
      .flat()
      .map((entry) => fieldText(entry))
      .join(', ');
  return (
    <NumberInput
      {...common}
      className={text === '0' ? 'number zero' : 'number'}
      placeholder={binding.optional ? (binding.blank ?? 'none') : undefined}
      draft={{ text, fault, type, revert: type, leave: () => typed && !typed.fault && type() }}
      onFocus={(event) => event.target.select()}
    />
  );
}

/** Memoized, because a routing matrix has thousands of cells and a keystroke changes one. */
export const GridCell = memo(Cell, sameJson);
