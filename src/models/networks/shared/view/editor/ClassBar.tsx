import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { toneStyle } from '#diagram-kit';
import { MAX_CLASSES } from '../../parameters/declarations';
import { namesOf } from '../../parameters/network';
import type { Draft } from './use-draft';

const KINDS = {
  open: 'The jobs of an open class arrive from outside, and leave.',
  closed: 'A closed class has a fixed population of jobs, which never leave.',
};

/** Chooses the class whose arrows and numbers are shown, or adds one. */
export function ClassBar({ draft: { params, k, selection, select, addClass } }: { draft: Draft }): ReactElement {
  // The station stays selected when the class changes, so that classes can be compared. Choosing the same class
  // deselects it.
  const kept = (of: number): number | undefined => (of !== k && typeof selection === 'number' ? selection : undefined);
  return (
    <fieldset className="draft-classes" aria-label="Classes">
      {namesOf(params).classes.map((name, of) => (
        <button
          key={name}
          type="button"
          className="draft-class"
          style={toneStyle(of)}
          aria-pressed={of === k}
          onClick={() => select(kept(of), of)}
        >
          <span>{name}</span>
        </button>
      ))}
      {(['open', 'closed'] as const).map((kind) => (
        <button
          key={kind}
          type="button"
          className="link"
          title={KINDS[kind]}
          aria-label={`Add ${kind} class`}
          disabled={params.classes.length >= MAX_CLASSES}
          onClick={() => addClass(kind)}
        >
          <Plus /> {kind} class
        </button>
      ))}
    </fieldset>
  );
}
