import type { ReactElement } from 'react';
import { paperLink } from '#papers/contents';
import { papers } from '#papers/registry';
import { useTheme } from '../state/theme';

/** Drawn by `npm run build:covers`. */
const covers = import.meta.glob<string>('./covers/*.webp', { eager: true, import: 'default' });

export function PaperCards(): ReactElement {
  const theme = useTheme((state) => state.theme);
  return (
    <ul className="cards paper-cards">
      {papers.map(({ id, surnames, title, question, cover }) => (
        <li key={id} className="card">
          <figure>
            <img src={covers[`./covers/${id}-${theme}.webp`]} width={300} height={250} alt="" />
            <figcaption>
              {cover.label} · {cover.shows}
            </figcaption>
          </figure>
          <p className="card-source">{surnames}</p>
          <h2>
            <a href={paperLink(id)} aria-label={`${surnames}: ${question}`}>
              {question}
            </a>
          </h2>
          <cite>{title}</cite>
        </li>
      ))}
    </ul>
  );
}
