import type { ReactElement } from 'react';
import type { Path } from '#framework';
import { type ComparedCell, comparisonTable, differenceHeadings, differences } from '#scenario/explore/comparison';
import { isFormulaPath } from '#scenario/formulas/lines';
import { TableDownloads } from '../export/Downloads';
import { Scroller } from '../shell/Scroller';
import type { Session } from '../state/scenario';
import { formatReadout } from '../text/number';
import './compare.css';
import { PinList } from './Pins';
import { useComparison } from './use-comparison';

interface Props extends Pick<Session, 'model' | 'scenario'> {
  /** The measures in the page's row of numbers. */
  row: Path[];
}

function Cell({ value, approximate, best }: ComparedCell): ReactElement {
  return (
    <td data-best={best} className={typeof value === 'string' ? 'words' : undefined}>
      {best && <small>{best} </small>}
      {typeof value === 'number' ? (approximate ? '≈\u00a0' : '') + formatReadout(value) : (value ?? '–')}
    </td>
  );
}

/** The designs side by side. A slide has no room for the differences, nor for measures outside the row of numbers. */
export function Comparison({ row, ...session }: Props): ReactElement {
  const { scenario } = session;
  const { names = [], rows = [], keyRows = [] } = useComparison(session, row) ?? {};
  const onPage = scenario.view === 'page';
  const [leading, others] = [true, false].map((leads) =>
    rows.filter((each) => !keyRows.includes(each) && leads === (!each.measure || isFormulaPath(each.measure))),
  );
  const shown = [...leading, ...keyRows, ...(onPage ? others : [])];
  return (
    <div className="comparison">
      {onPage && (
        <div className="comparison-tools">
          <PinList scenario={scenario} />
          {shown.length > 0 && (
            <TableDownloads name={`${scenario.model}-comparison`} table={comparisonTable(names, shown)} />
          )}
        </div>
      )}
      {scenario.pins.length === 0 && (
        <p className="hint">Choose Pin to keep this design, and then change the parameters.</p>
      )}
      <Scroller label="Comparison" className="table-view">
        <table className="data">
          <thead>
            <tr>
              {[...['Quantity', ...names, ...(onPage ? differenceHeadings(names) : [])].entries()].map(
                ([j, heading]) => (
                  <th key={j} scope="col" className={j === 0 ? 'text' : undefined}>
                    {heading}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map((each) => (
              <tr key={each.measure ?? each.label} className={each.measure ? 'result' : 'setting'}>
                <td className="text">{each.label}</td>
                {[...each.cells, ...(onPage ? differences(names, each) : []).map((value) => ({ value }))].map(
                  (cell, j) => (
                    // biome-ignore lint/suspicious/noArrayIndexKey: a column has no other identity
                    <Cell key={j} {...cell} />
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  );
}

/** The row of numbers with a line for each design, under a slide's chart. */
export function ComparedRowOfNumbers({ row, ...session }: Props): ReactElement {
  const { names = [], keyRows = [] } = useComparison(session, row) ?? {};
  return (
    <Scroller label="Comparison" className="comparison under-chart">
      <table className="data">
        <thead>
          <tr>
            <th scope="col" className="text">
              Design
            </th>
            {keyRows.map(({ measure, label }) => (
              <th key={measure} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...names.entries()].map(([i, name]) => (
            <tr key={i}>
              <td className="text">{name}</td>
              {keyRows.map(({ measure, cells }) => (
                <Cell key={measure} {...cells[i]} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
