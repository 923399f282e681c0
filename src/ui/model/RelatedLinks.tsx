import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { cards } from '#models/registry';
import { workloadOf } from '#scenario/workload';
import type { ControlContext } from '../controls/context';
import { Select } from '../controls/Select';
import { goToModel, goWithWorkload } from './go-to-model';

/** Links to the same system, or the most similar one, in other models. */
export function RelatedLinks({
  context: { model, params, problems },
}: {
  context: ControlContext;
}): ReactElement | null {
  const related = problems.length === 0 ? (model.related?.(params) ?? []) : [];
  const others = workloadOf(model, params)
    ? cards.filter(({ id, hasWorkload }) => hasWorkload && id !== model.card.id)
    : [];
  if (related.length + others.length === 0) return null;
  return (
    <nav className="related" aria-label="In other models">
      {others.length > 0 && (
        <Select
          label="Same workload in"
          value=""
          choices={others.map(({ id, title }) => [id, title])}
          onChange={(id) => goWithWorkload(id)}
        />
      )}
      {related.map((other) => (
        <button key={other.label} type="button" className="link" onClick={() => goToModel(other)}>
          <ArrowRight /> {other.label}
        </button>
      ))}
    </nav>
  );
}
