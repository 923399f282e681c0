import type { ReactElement } from 'react';
import { ACCOUNT, ADDITIONS, itemsOf } from '#papers/contents';
import { PlaceLink } from './PlaceLink';
import { usePaper, useReading } from './store';

/** The sections, each with the numbers of its equations, figures and tables. */
export function Contents(): ReactElement {
  const { paper } = usePaper();
  const at = useReading((reading) => reading.at);
  const items = itemsOf(paper);
  const current = items.find(({ anchor }) => anchor === at)?.section.id ?? at;
  return (
    <nav className="contents" aria-label="Contents">
      <ol>
        {[...paper.sections, ADDITIONS, ACCOUNT].map(({ id, number, title }) => (
          <li key={id}>
            <PlaceLink to={id} aria-current={id === current ? 'location' : undefined}>
              {number && <span>{number}</span>} {title}
            </PlaceLink>
            <div className="numbers">
              {items
                .filter(({ section, label }) => label && section.id === id)
                .map(({ anchor, label, block }) => (
                  <PlaceLink
                    key={anchor}
                    to={anchor}
                    title={'name' in block ? block.name.replaceAll('$', '') : undefined}
                  >
                    {'result' in block ? `(${block.result})` : label}
                  </PlaceLink>
                ))}
            </div>
          </li>
        ))}
      </ol>
    </nav>
  );
}
