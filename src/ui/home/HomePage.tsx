import type { ReactElement } from 'react';
import type { Card } from '../../framework';
import { cards } from '../../models/registry';
import { useTitle } from '../state/route';
import './home.css';

function ModelCard({ card }: { card: Card }): ReactElement {
  return (
    <li className="card">
      <svg viewBox="0 0 160 80" aria-hidden="true">
        <path d={card.sketch.outline} />
        <path d={card.sketch.accent} className="accent" />
      </svg>
      <p className="card-source">{card.authors ? `${card.title} · ${card.authors}` : card.title}</p>
      <h3>
        <a href={`#/${card.id}`}>{card.question}</a>
      </h3>
      <ul aria-label={`Figures of ${card.title}`}>
        {Object.entries(card.figures).map(([id, tab]) => (
          <li key={id}>
            <a href={`#/${card.id}?fig=${id}`}>{tab}</a>
          </li>
        ))}
      </ul>
    </li>
  );
}

function Shelf({ title, shown }: { title: string; shown: Card[] }): ReactElement {
  return (
    <section className="shelf">
      <h2>{title}</h2>
      <ul className="cards">
        {shown.map((card) => (
          <ModelCard key={card.id} card={card} />
        ))}
      </ul>
    </section>
  );
}

/** `unknown` is the page that a link asked for, if there is none of that name. */
export function HomePage({ unknown }: { unknown: string }): ReactElement {
  useTitle();
  return (
    <div className="page home">
      {unknown !== '' && (
        <p className="callout" role="alert">
          The link names “{unknown.slice(0, 40)}”, and there is no such model. Choose one below.
        </p>
      )}
      <h1>Queueing theory you can move.</h1>
      <p className="lede">
        Drag a slider and a classic paper’s figure follows, solved exactly, checked by simulation, and shared as a link.
      </p>
      <Shelf title="Start with the textbook queues" shown={cards.filter((card) => !card.authors)} />
      <Shelf title="Then the papers" shown={cards.filter((card) => card.authors)} />
      <p className="further-ways">
        Or follow <a href="#/lessons">a short lesson</a>, or{' '}
        <a href="#/fit">size a server from your own measurements</a>.
      </p>
      <footer>Everything is computed in your browser. There is no account, and nothing is sent anywhere.</footer>
    </div>
  );
}
