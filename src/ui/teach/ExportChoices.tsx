import { Printer, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Panel } from '../../models/core';
import { entryOf, quantityAt, scalarMeasures } from '../../scenario/explore/quantities';
import { type Table, tableOf } from '../../scenario/export/table';
import { savedScenario } from '../../scenario/scenario';
import type { Results } from '../model/use-results';
import type { Session } from '../state/scenario';
import { DownloadButton, TableDownloads } from './Downloads';
import { downloadJson, openFile } from './files';
import { pngOf, svgOf } from './images';
import { OpenButton } from './OpenButton';

function PanelExports({
  panel,
  index,
  name,
  title,
}: {
  panel: Panel;
  index: number;
  name: string;
  title: string;
}): ReactElement {
  const table = tableOf(panel);
  const svg = (): Promise<string> => svgOf(panel, index);
  return (
    <li>
      <span>{title}</span>
      {panel.kind !== 'table' && (
        <span className="buttons">
          <DownloadButton format="SVG" of={title} file={`${name}.svg`} type="image/svg+xml" content={svg} />
          <DownloadButton
            format="PNG"
            of={title}
            file={`${name}.png`}
            type="image/png"
            content={() => svg().then(pngOf)}
          />
        </span>
      )}
      {table && <TableDownloads name={name} of={title} table={table} />}
    </li>
  );
}

export default function ExportChoices({
  model,
  scenario,
  results,
  close,
}: Session & { results: Results; close(): void }): ReactElement {
  const name = `${scenario.model}-${scenario.figure}`;
  const panels = results.drawn.fresh && results.drawn.value?.picture ? (results.picture?.panels ?? []) : [];
  const solved = [results.cheap, results.slow].map((part) => (part.fresh ? part.value?.measures : undefined));
  const values = { ...solved[0], ...solved[1] };
  const measures: Table = {
    columns: ['Measure', 'Id', 'Value'],
    rows: scalarMeasures(model, scenario.params).flatMap(({ path, label }) => {
      const { measure, entry } = quantityAt(path);
      const approximate = model.measures[measure].approximate?.(scenario.params) ? ' (approximate)' : '';
      return measure in values ? [[label + approximate, path, entryOf(values[measure], entry)]] : [];
    }),
  };
  const thenClose = (action: () => void): void => {
    close();
    action();
  };
  return (
    <>
      <ul className="exports">
        {[...panels.entries()].map(([i, panel]) => (
          <PanelExports
            key={i}
            panel={panel}
            index={i}
            name={panels.length > 1 ? `${name}-${i + 1}` : name}
            title={panel.title ?? (panels.length > 1 ? `Panel ${i + 1}` : 'Figure')}
          />
        ))}
        {measures.rows.length > 0 && (
          <li>
            <span>Measures</span>
            <TableDownloads name={`${scenario.model}-measures`} of="Measures" table={measures} />
          </li>
        )}
      </ul>
      <div className="buttons">
        <button type="button" onClick={() => downloadJson(scenario.model, savedScenario(scenario))}>
          <Save /> Save scenario
        </button>
        <OpenButton onFile={(file) => thenClose(() => openFile(file))} />
        <button type="button" onClick={() => thenClose(print)}>
          <Printer /> Print
        </button>
      </div>
    </>
  );
}
