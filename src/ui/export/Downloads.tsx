import type { ReactElement } from 'react';
import type { Table } from '../../scenario/export/table';
import { download } from '../files/files';
import { announce, messageOf } from '../state/notices';

interface Props {
  format: string;
  /** What is exported, for those who hear the button alone. */
  of: string;
  file: string;
  type: string;
  content(): Promise<BlobPart>;
}

export function DownloadButton({ format, of, file, type, content }: Props): ReactElement {
  const save = (): Promise<void> =>
    content().then(
      (made) => download(file, made, type),
      (error) => announce({ topic: 'export', warning: true, text: `${file} could not be made. ${messageOf(error)}` }),
    );
  return (
    <button type="button" aria-label={`${of} as ${format}`} onClick={save}>
      {format}
    </button>
  );
}

export function TableDownloads({
  name,
  of = 'Table',
  table,
}: {
  name: string;
  of?: string;
  table: Table;
}): ReactElement {
  const csv = async (): Promise<string> => (await import('../../scenario/export/csv')).toCsv(table);
  const latex = async (): Promise<string> => (await import('../../scenario/export/latex')).toLatex(table);
  return (
    <span className="buttons">
      <DownloadButton format="CSV" of={of} file={`${name}.csv`} type="text/csv" content={csv} />
      <DownloadButton format="LaTeX" of={of} file={`${name}.tex`} type="application/x-tex" content={latex} />
    </span>
  );
}
