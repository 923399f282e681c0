import { type ReactElement, useEffect, useRef } from 'react';
import type { Part, Preview } from '#fitting/reading/preview';
import { Scroller } from '../shell/Scroller';

const PARTS: Record<Part, string> = { value: 'read', day: 'its date', start: 'subtracted', filter: 'filter' };

/** The table's first rows as they were read. The columns in use are highlighted, and dropped rows are struck out. */
export function PreviewTable({ label, preview }: { label: string; preview: Preview }): ReactElement {
  const { columns, rows } = preview;
  const table = useRef<HTMLTableElement>(null);
  // Scrolls to the chosen column, horizontally only, so that the page does not move.
  useEffect(() => {
    const chosen = columns.find(({ part }) => part === 'value')?.number;
    const [head, frame] = [table.current?.querySelector(`th[data-column="${chosen}"]`), table.current?.parentElement];
    if (!head || !frame) return;
    frame.scrollLeft += Math.max(head.getBoundingClientRect().right - frame.getBoundingClientRect().right + 24, 0);
  }, [columns]);
  const dropped = [...new Set(rows.flatMap((row) => row.dropped ?? []))];
  return (
    <div className="fit-preview">
      <Scroller label={label}>
        <table ref={table}>
          <thead>
            <tr>
              <th scope="col">Line</th>
              {columns.map(({ number, title, part }) => (
                <th key={number} scope="col" data-column={number} data-part={part} title={`Column ${number}`}>
                  {title}
                  {part && <small>{PARTS[part]}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...rows.entries()].map(([index, { line, cells, dropped: why }]) => (
              <tr key={index} data-dropped={why} title={why}>
                <th scope="row">
                  {line}
                  {why && <span className="visually-hidden">, dropped: {why}</span>}
                </th>
                {columns.map(({ number, part }, i) => (
                  <td key={number} data-part={part}>
                    {cells[i]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p className="hint">
        Read as {preview.format}.{dropped.length > 0 && ` Struck out: ${dropped.join('; ')}.`}
      </p>
    </div>
  );
}
