import { type ComponentType, memo, type ReactElement, type ReactNode } from 'react';
import type { Line, Panel, WorkingPanel, WorkingPart } from '#framework';
import { piecesOf } from '#framework/working/line';
import { Formula, Prose } from '../text/Prose';
import './working.css';

export interface Setting {
  units?: WorkingPanel['units'];
  /** Draws a table, a chart or a state diagram. */
  Exhibit: ComponentType<{ panel: Panel }>;
}

const Piece = memo(function Piece({ tex }: { tex: string }): ReactElement {
  return <Formula tex={`\\displaystyle ${tex}`} />;
});

function Equation({ line, units }: { line: Line; units: WorkingPanel['units'] }): ReactElement {
  return (
    <div className={`working-line${line.measure ? ' result' : ''}`} data-result={line.measure} data-value={line.value}>
      {[...piecesOf(line, units).entries()].map(([i, tex]) => (
        <span key={i} className="piece">
          <Piece tex={tex} />
        </span>
      ))}
      {line.tag && <small>{line.tag}</small>}
    </div>
  );
}

function Part({ part, units, Exhibit }: Setting & { part: WorkingPart }): ReactNode {
  switch (part.kind) {
    case 'words':
      return (
        <p>
          <Prose text={part.text} />
        </p>
      );
    case 'plain':
      return <p>{part.text}</p>;
    case 'tex':
      return (
        <div className="working-line">
          <Piece tex={part.tex} />
          {part.tag && <small>{part.tag}</small>}
        </div>
      );
    case 'given':
      return (
        <div className="working-given">
          {[...part.lines.entries()].map(([i, line]) => (
            <Equation key={i} line={line} units={units} />
          ))}
        </div>
      );
    case 'line':
      return <Equation line={part} units={units} />;
    default:
      return (
        <div className={`exhibit exhibit-${part.kind}`}>
          <Exhibit panel={part} />
        </div>
      );
  }
}

/** The words, lines and tables of a working. */
export function Parts({ parts, ...setting }: Setting & { parts: WorkingPart[] }): ReactNode {
  return [...parts.entries()].map(([i, part]) => <Part key={i} {...setting} part={part} />);
}
