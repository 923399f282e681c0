import type { ReactNode } from 'react';
import type { Json, NumberRule, Params, Path } from '#framework';
import { readNumber } from '#scenario/number-text';
import { valueAt, withValue } from '#scenario/paths';
import { readQuantity, unitTyped } from '#scenario/quantity-text';
import { MAX_NAME_LENGTH } from '#scenario/resolve';
import { type Unit, unitSpelled } from '#scenario/units';
import { splitPastedGrid } from '#text/pasted-grid';
import type { Reading, TypedQuantity } from '../controls/typed-quantity';

/** The parameter that a grid's cell edits. An empty optional cell shows `blank`, or else "none". */
export type Binding = { path: Path; name: string } & (
  | { kind: 'number'; rule: NumberRule; optional?: boolean; blank?: string }
  /** A whole vector in one cell. */
  | { kind: 'numbers'; rule: NumberRule; limit: number; optional?: boolean; blank?: string }
  | { kind: 'text' }
  | { kind: 'choice'; choices: Record<string, string>; unset?: string; numbered?: boolean }
);

export interface GridRow {
  /** Where a fault in the whole row is reported. */
  path: Path;
  heading?: string;
  /** Null leaves a cell blank. */
  bindings: (Binding | null)[];
  /** After the last cell, such as a button to remove the row. */
  tail?: ReactNode;
}

/** The grid that a pasted block of this size needs, and the edit that makes room for it. */
export type Grow = (rows: number, columns: number) => { rows: GridRow[]; edit(params: Params): Params } | undefined;

/** A cell's typed or pasted text. */
export type Typed = TypedQuantity<Json | undefined>;

function readNumbers(
  { rule, limit, name }: Extract<Binding, { kind: 'numbers' }>,
  text: string,
): { value: Json } | { message: string } {
  const cells = splitPastedGrid(text).flat();
  if (cells.length === 0 || cells.length > limit) return { message: `${name} must be 1 to ${limit} numbers.` };
  const read = cells.map((cell, i) => readNumber(rule, cell, `${name}, entry ${i + 1}`));
  return (
    read.find((each) => 'message' in each) ?? { value: read.flatMap((each) => ('value' in each ? each.value : [])) }
  );
}

/** Parses a cell's text into a value or an error message. An empty pasted cell is zero. */
export function readText(binding: Binding, text: string, pasted: boolean, unit?: Unit): Reading<Json | undefined> {
  if (binding.kind === 'text') return { value: text.slice(0, MAX_NAME_LENGTH) };
  if (binding.kind === 'choice') {
    if (text === '' && binding.unset) return { value: undefined };
    const found = Object.entries(binding.choices).find((names) =>
      names.some((name) => name.toLowerCase() === text.toLowerCase()),
    );
    return found
      ? { value: binding.numbered ? Number(found[0]) : found[0] }
      : { message: `${binding.name} must be one of: ${Object.keys(binding.choices).join(', ')}.` };
  }
  if (text.trim() === '' && binding.optional) return { value: undefined };
  if (binding.kind === 'numbers') return readNumbers(binding, text);
  return readQuantity(binding.rule, pasted && text === '' ? '0' : text, binding.name, unit);
}

/** Names may contain spaces and commas, so a block that starts at a name is split only at tabs. */
function splitBlock(text: string, start: Binding | null): string[][] {
  // The space in "50 ms" does not end a cell.
  const joined = text.replace(/(\d) +([a-z]+)\b/gi, (both, digit, word) => (unitSpelled(word) ? digit + word : both));
  if (start?.kind !== 'text') return splitPastedGrid(joined);
  return text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
}

/** The result of pasting `text` with its top left at `corner`. Undefined for a single value, which is plain typing. */
export function pasteBlock(
  text: string,
  [top, left]: [number, number],
  rows: GridRow[],
  params: Params,
  grow?: Grow,
  unitInForce?: Unit,
): { params: Params; unit?: Unit; typed: Record<Path, Typed | undefined> } | { message: string } | undefined {
  const start = rows[top].bindings[left];
  if (start?.kind === 'numbers' || (/^[^\d]*[\d.,]+[^\d]*$/.test(text) && unitTyped(text))) return undefined;
  let block = splitBlock(text, start);
  if (block.length === 0 || block[0][0] === text.trim()) return undefined;
  // A vector is often kept as a column.
  if (
    rows.length === 1 &&
    start?.kind === 'number' &&
    rows[0].bindings.every((binding) => binding?.kind === 'number')
  ) {
    if (block.every((line) => line.length === 1)) block = [block.flat()];
  }
  const width = block.reduce((most, line) => Math.max(most, line.length), 0);
  const short = block.findIndex((line) => line.length < width);
  if (short >= 0 && start?.kind === 'number') {
    return {
      message: `Nothing was pasted: row ${short + 1} has ${block[short].length} entries, and another has ${width}.`,
    };
  }
  const grown = grow?.(top + block.length, left + width);
  const target = grown?.rows ?? rows;
  if (top + block.length > target.length || left + width > target[0].bindings.length) {
    const cure = 'Start further up or to the left, and leave out any headings.';
    return {
      message: `Nothing was pasted: a block of ${block.length} × ${width} cells does not fit from here. ${cure}`,
    };
  }
  const quantities = block.flatMap((line, i) =>
    line.filter((_, j) => {
      const binding = target[top + i].bindings[left + j];
      return binding?.kind === 'number' && binding.rule.dimension;
    }),
  );
  const unit = unitInForce ?? quantities.map(unitTyped).find(Boolean);
  const result = { unit, params: grown?.edit(params) ?? params, typed: {} as Record<Path, Typed | undefined> };
  for (const [i, line] of block.entries()) {
    for (const [j, cell] of line.entries()) {
      const binding = target[top + i].bindings[left + j];
      if (!binding) continue;
      const read = readText(binding, cell, true, unit);
      if ('value' in read) result.params = withValue(result.params, binding.path, read.value);
      result.typed[binding.path] =
        'message' in read
          ? { text: cell, value: { value: valueAt(result.params, binding.path), unit }, fault: read.message }
          : undefined;
    }
  }
  return result;
}
