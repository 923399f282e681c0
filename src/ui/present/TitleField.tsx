import type { ReactElement } from 'react';
import { MAX_TITLE_LENGTH } from '#scenario/scenario';
import { adjust } from '../state/scenario';

/** The scenario's title, which heads its slide and names its bookmark. */
export function TitleField({ title = '' }: { title?: string }): ReactElement {
  return (
    <label className="field title-field">
      <span>Title</span>
      <input
        type="text"
        maxLength={MAX_TITLE_LENGTH}
        placeholder="The model’s own"
        value={title}
        onChange={(event) => adjust({ title: event.target.value || undefined })}
      />
    </label>
  );
}
