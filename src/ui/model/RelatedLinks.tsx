import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ControlContext } from '../controls/context';
import { goToModel } from './go-to-model';

/** Links to the same system, or the most similar one, in other models. */
export function RelatedLinks({
  context: { model, params, problems },
}: {
  context: ControlContext;
}): ReactElement | null {
  const related = problems.length === 0 ? (model.related?.(params) ?? []) : [];
  if (related.length === 0) return null;
  return (
    <nav className="related" aria-label="In other models">
      {related.map((other) => (
        <button key={other.label} type="button" className="link" onClick={() => goToModel(other)}>
          <ArrowRight /> {other.label}
        </button>
      ))}
    </nav>
  );
}
