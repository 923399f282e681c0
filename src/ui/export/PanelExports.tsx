import type { ReactElement } from 'react';
import type { Panel } from '#framework';
import { workingToLatex } from '#scenario/export/latex-working';
import { tableOf } from '#scenario/export/table';
import { withHidden } from '#scenario/overlay/hidden';
import type { PanelZoom } from '#scenario/zoom';
import { DownloadButton, LATEX_TYPE, TableButtons } from './Downloads';
import { svgOf } from './picture';
import { pngOf } from './picture/png';

function subjectOf(panel: Panel, alone: boolean): string {
  if (panel.kind === 'working') return 'Working';
  if (alone) return 'Figure';
  if (panel.kind === 'chart') return panel.y.label;
  if (panel.kind === 'field') return panel.z.label;
  return { table: 'Table', chain: 'State diagram', diagram: 'Diagram' }[panel.kind];
}

interface Props {
  panel: Panel;
  /** The panel's index in its figure. */
  index: number;
  alone: boolean;
  zoom?: PanelZoom;
  /** The curves that a picture leaves out. Its data keeps them. */
  hidden?: string[];
  /** The start of the files' names. */
  stem: string;
  /** The system's name, which heads an exported document. */
  system: string;
}

export function PanelExports({ panel, index, alone, zoom, hidden, stem, system }: Props): ReactElement {
  const name = alone ? stem : `${stem}-${index + 1}`;
  const of = panel.title ?? subjectOf(panel, alone);
  const table = tableOf(panel);
  const svg = (): Promise<string> => svgOf(withHidden(panel, hidden), zoom);
  const png = (): Promise<Blob> => svg().then(pngOf);
  return (
    <li>
      <span>{of}</span>
      <span className="buttons">
        {panel.kind === 'working' && (
          <DownloadButton
            format="LaTeX"
            of={of}
            file={`${name}.tex`}
            type={LATEX_TYPE}
            content={() => workingToLatex(panel, system)}
          />
        )}
        {panel.kind !== 'working' && panel.kind !== 'table' && (
          <>
            <DownloadButton format="SVG" of={of} file={`${name}.svg`} type="image/svg+xml" content={svg} />
            <DownloadButton format="PNG" of={of} file={`${name}.png`} type="image/png" content={png} />
          </>
        )}
        {table && <TableButtons name={name} of={of} table={table} />}
      </span>
    </li>
  );
}
