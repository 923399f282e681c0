import type { ReactElement, ReactNode } from 'react';
import type { Card } from '#framework';
import { cards, course } from '#models/registry';
import { papers } from '#papers/registry';
import { useTitle } from '../state/route';
import './home.css';
import { LiveQueue } from './LiveQueue';
import { SearchBox } from './SearchBox';

interface CardProps {
  card: Card;
  source?: string;
  question?: string;
  figure?: string;
  children?: ReactNode;
}

function ModelCard({ card, source = card.title, question = card.question, figure, children }: CardProps): ReactElement {
  return (
    <li className="card">
      <svg viewBox="0 0 160 80" aria-hidden="true">
        <path d={card.sketch.outline} />
        <path d={card.sketch.accent} className="accent" />
      </svg>
      <p className="card-source">{source}</p>
      <h3>
        <a href={`#/${card.id}${figure ? `?fig=${figure}` : ''}`}>{question}</a>
      </h3>
      {children}
    </li>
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
      <div className="hero">
        <header>
          <h1>Queueing theory you can move.</h1>
          <p className="lede">
            Drag a slider, and the answer follows: solved, worked step by step, and checked by simulation.
          </p>
        </header>
        <LiveQueue />
        <div>
          <SearchBox />
          <p className="further-ways">
            Or follow <a href="#/lessons">a lesson with exercises</a>, or{' '}
            <a href="#/fit">size a server from your own logs</a>.
          </p>
        </div>
      </div>
      {course.map((subject) => (
        <section key={subject.title} className="shelf">
          <h2>{subject.title}</h2>
          <ul className="cards">
            {subject.cards.map((card) => (
              <ModelCard key={card.id} card={card} />
            ))}
          </ul>
        </section>
      ))}
      <section className="shelf papers">
        <h2>Five papers, with their figures live</h2>
        <ul className="cards">
          {papers.map(({ cover: { model, figure }, title, surnames, question }) => {
            const card = cards.find(({ id }) => id === model) as Card;
            return (
              <ModelCard key={model} card={card} source={surnames} figure={figure} question={question}>
                <cite>{title}</cite>
              </ModelCard>
            );
          })}
        </ul>
      </section>
      <footer>Everything is computed in your browser. There is no account, and nothing is sent anywhere.</footer>
    </div>
  );
}
