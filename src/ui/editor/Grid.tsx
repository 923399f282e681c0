import { type ClipboardEvent, memo, type ReactElement, type ReactNode, useCallback, useContext, useState } from 'react';
import { cellOf, moveBetweenCells } from '#diagram-kit/editor/cell-keys';
import type { Count, Params, Path, Problem } from '#framework';
import { valueAt } from '#scenario/paths';
import { afterTyping } from '../controls/typed-quantity';
import { ScenarioUnit } from '../controls/unit';
import { announce, dismiss } from '../state/notices';
import { editParams, nameUnit, type Session, setParam, useSession } from '../state/scenario';
import './editor.css';
import { type Binding, type GridRow, type Grow, pasteBlock, readText, type Typed } from './bindings';
import { GridCell } from './GridCell';

interface Props {
  caption: ReactNode;
  columns: string[];
  tailHeading?: string;
  rows: GridRow[];
  params: Params;
  problems: Problem[];
  grow?: Grow;
}

/** A table of inputs that works like a spreadsheet. Invalid text stays in its cell, and is marked. */
export const Grid = memo(function Grid({
  caption,
  columns,
  tailHeading,
  rows,
  params,
  problems,
  grow,
}: Props): ReactElement {
  const [typed, setTyped] = useState<Record<Path, Typed | undefined>>({});

  const { unit } = useContext(ScenarioUnit);

  const type = useCallback((binding: Binding, text: string | undefined, last: Typed | undefined): void => {
    const { params, unit } = (useSession.getState() as Session).scenario;
    const value = valueAt(params, binding.path);
    if (binding.kind === 'text' || binding.kind === 'choice') {
      const read = readText(binding, text ?? '', false);
      if ('value' in read) setParam(binding.path, read.value);
      return;
    }
    const next =
      text === undefined
        ? undefined
        : afterTyping(last, text, { value, unit }, (named) => readText(binding, text, false, named));
    setTyped((others) => ({ ...others, [binding.path]: next }));
    if (next && next.value.unit !== unit) nameUnit(next.value.unit);
    if (next && next.value.value !== value) setParam(binding.path, next.value.value);
  }, []);

  function paste(event: ClipboardEvent): void {
    const corner = cellOf(event.target);
    const pasted = corner && pasteBlock(event.clipboardData.getData('text/plain'), corner, rows, params, grow, unit);
    if (!pasted) return;
    event.preventDefault();
    if ('message' in pasted) {
      announce({ topic: 'paste', warning: true, text: pasted.message });
      return;
    }
    dismiss('paste');
    setTyped({ ...typed, ...pasted.typed });
    if (pasted.unit !== unit) nameUnit(pasted.unit);
    editParams(() => pasted.params);
  }

  const typedAt = (path: Path): Typed | undefined =>
    typed[path]?.value.value === valueAt(params, path) ? typed[path] : undefined;
  const problemAt = (path: Path): string | undefined => problems.find((problem) => problem.path === path)?.message;
  const faultAt = (row: GridRow, { path }: Binding): string | undefined =>
    typedAt(path)?.fault ?? problemAt(path) ?? problemAt(row.path);
  const faults = new Set(
    rows.flatMap((row) => row.bindings.flatMap((binding) => (binding && faultAt(row, binding)) ?? [])),
  );
  return (
    <div className="grid">
      <div className="scroller">
        <table onKeyDown={moveBetweenCells} onPaste={paste}>
          <caption>{caption}</caption>
          <thead>
            <tr>
              {rows[0]?.heading !== undefined && <td />}
              {[...columns.entries()].map(([j, column]) => (
                <th key={j} scope="col">
                  {column}
                </th>
              ))}
              {tailHeading ? <th scope="col">{tailHeading}</th> : rows[0]?.tail && <td />}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={row.path}>
                {row.heading !== undefined && <th scope="row">{row.heading}</th>}
                {[...row.bindings.entries()].map(([j, binding]) => (
                  <td key={j}>
                    {binding && (
                      <GridCell
                        binding={binding}
                        cell={`${i} ${j}`}
                        value={valueAt(params, binding.path) as Count | number[] | string | undefined}
                        typed={typedAt(binding.path)}
                        fault={faultAt(row, binding)}
                        onType={type}
                      />
                    )}
                  </td>
                ))}
                {row.tail && <td className="tail">{row.tail}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {[...faults].slice(0, 4).map((fault) => (
        <p key={fault} className="fault">
          {fault}
        </p>
      ))}
    </div>
  );
});
