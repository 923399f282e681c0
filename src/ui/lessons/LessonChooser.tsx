import type { ReactElement } from 'react';
import { counted } from '#text/with-commas';
import { Select } from '../controls/Select';
import { openDraft, useDrafts } from './draft';

/** The menu of the user's lessons, if there are several. */
export function LessonChooser({ label }: { label: string }): ReactElement | null {
  const { lessons, open } = useDrafts();
  if (lessons.length < 2) return null;
  return (
    <Select
      label={label}
      value={String(open)}
      choices={lessons.map(({ title, steps }, i) => [
        String(i),
        `${i + 1}. ${title} (${counted(steps.length, 'step')})`,
      ])}
      onChange={(index) => openDraft(Number(index))}
    />
  );
}
