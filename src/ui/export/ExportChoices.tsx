import { Printer, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Panel } from '../../framework';
import { tableOf } from '../../scenario/export/table';
import { savedScenario } from '../../scenario/scenario';
import { downloadJson, openFile } from '../files/files';
import { OpenButton } from '../files/OpenButton';
import type { Results } from '../model/use-results';
import type { Session } from '../state/scenario';
import { DownloadButton, TableDownloads } from './Downloads';
import { pngOf, svgOf } from './images';
import { MeasureExports } from './MeasureExports';
import './export.css';

function subjectOf(panel: Panel): string {
  if (panel.kind === 'chart') return panel.y.label;
  return panel.kind === 'field'
    ? panel.z.label
    : { table: 'Table', chain: 'State diagram', diagram: 'Diagram', working: 'Working' }[panel.kind];
}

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
            title={panel.title ?? (panels.length > 1 ? subjectOf(panel) : 'Figure')}
          />
        ))}
        <MeasureExports model={model} params={scenario.params} cheap={results.cheap} />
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
