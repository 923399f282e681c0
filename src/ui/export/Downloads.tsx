import { createContext, type ReactElement, useContext } from 'react';
import type { Table } from '#scenario/export/table';
import { download } from '../files/files';
import { announce, dismiss, messageOf } from '../state/notices';

/**
 * Reports why an export failed, or clears the report. A dialog provides its own, since it covers the page's notices.
 */
export const ExportFailure = createContext((text?: string): void =>
  text ? announce({ topic: 'export', warning: true, text }) : dismiss('export'),
);

export const LATEX_TYPE = 'application/x-tex';

interface Props {
  format: string;
  /** What is exported. It starts the button's accessible name. */
  of: string;
  file: string;
  type: string;
  content(): BlobPart | Promise<BlobPart>;
}

export function DownloadButton({ format, of, file, type, content }: Props): ReactElement {
  const report = useContext(ExportFailure);
  async function save(): Promise<void> {
    report();
    try {
      download(file, await content(), type);
    } catch (error) {
      report(`${file} could not be made. ${messageOf(error)}`);
    }
  }
  return (
    <button type="button" aria-label={`${of} as ${format}`} onClick={save}>
      {format}
    </button>
  );
}

interface TableProps {
  name: string;
  of?: string;
  table: Table;
}

export function TableButtons({ name, of = 'Table', table }: TableProps): ReactElement {
  const csv = async (): Promise<string> => (await import('#scenario/export/csv')).toCsv(table);
  const latex = async (): Promise<string> => (await import('#scenario/export/latex')).toLatex(table);
  return (
    <>
      <DownloadButton format="CSV" of={of} file={`${name}.csv`} type="text/csv" content={csv} />
      <DownloadButton format="LaTeX" of={of} file={`${name}.tex`} type={LATEX_TYPE} content={latex} />
    </>
  );
}

export function TableDownloads(props: TableProps): ReactElement {
  return (
    <span className="buttons">
      <TableButtons {...props} />
    </span>
  );
}
