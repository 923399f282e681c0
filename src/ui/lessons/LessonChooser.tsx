import type { ReactElement } from 'react';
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
      choices={lessons.map(({ title, steps: { length } }, i) => [
        String(i),
        `${i + 1}. ${title} (${length} ${length === 1 ? 'step' : 'steps'})`,
      ])}
      onChange={(index) => openDraft(Number(index))}
    />
  );
}
