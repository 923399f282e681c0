import { type ReactElement, useState } from 'react';
import type { Model, Params } from '#framework';
import { Refusal } from '#framework';
import { refusedFor } from '#scenario/evaluate';
import { useLoaded } from '../state/use-loaded';
import { DownloadButton } from './Downloads';

/** The scenario as other programs' files. */
export function ForeignExports({ model, params }: { model: Model; params: Params }): ReactElement | null {
  const [loading] = useState(async () => model.fileFormat?.());
  const saves = useLoaded(loading)?.saves(params) ?? [];
  if (saves.length === 0) return null;
  const ifValid = (write: () => string): string => {
    const refused = refusedFor(model.validate?.(params) ?? []);
    if (refused?.status === 'invalid') throw new Refusal(refused.status, refused.message);
    return write();
  };
  return (
    <li>
      <span>For other programs</span>
      <span className="buttons">
        {saves.map(({ label, extension, write }) => (
          <DownloadButton
            key={label}
            format={label}
            of="Save"
            file={`${model.card.id}.${extension.replace(/^\./, '')}`}
            type="application/octet-stream"
            content={() => ifValid(write)}
          />
        ))}
      </span>
    </li>
  );
}
