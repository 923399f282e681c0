import { Printer, Save } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { savedScenario } from '#scenario/scenario';
import { downloadJson, openFile } from '../files/files';
import { OpenButton } from '../files/OpenButton';
import type { Results } from '../model/use-results';
import type { Session } from '../state/scenario';
import { ExportFailure } from './Downloads';
import { ForeignExports } from './ForeignExports';
import { MeasureExports } from './MeasureExports';
import { PanelExports } from './PanelExports';
import './export.css';

export default function ExportChoices({
  model,
  scenario,
  results,
  close,
}: Session & { results: Results; close(): void }): ReactElement {
  const [failure, setFailure] = useState<string>();
  const stem = `${scenario.model}-${scenario.figure}`;
  const system = [model.card.title, model.describe?.(scenario.params)].filter(Boolean).join(': ');
  const panels = results.drawn.fresh && results.drawn.value?.picture ? (results.picture?.panels ?? []) : [];
  const thenClose = (action: () => void): void => {
    close();
    action();
  };
  return (
    <ExportFailure value={setFailure}>
      <ul className="exports">
        {[...panels.entries()].map(([i, panel]) => (
          <PanelExports
            key={i}
            panel={panel}
            index={i}
            zoom={scenario.zoom?.[i]}
            hidden={scenario.hidden}
            alone={panels.length === 1}
            stem={stem}
            system={system}
          />
        ))}
        <MeasureExports model={model} params={scenario.params} cheap={results.cheap} />
        <ForeignExports model={model} scenario={scenario} />
      </ul>
      {failure && (
        <p className="callout" role="alert">
          {failure}
        </p>
      )}
      <div className="buttons export-actions">
        <button type="button" onClick={() => downloadJson(scenario.model, savedScenario(scenario))}>
          <Save /> Save scenario
        </button>
        <OpenButton onFile={(files) => thenClose(() => openFile(files))} />
        <button type="button" onClick={() => thenClose(print)}>
          <Printer /> Print
        </button>
      </div>
    </ExportFailure>
  );
}
