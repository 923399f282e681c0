import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Card } from '#framework';
import { course } from '#models/registry';
import { splitLink } from '#scenario/link/address';
import { useRoute, useTitle } from '../state/route';
import './home.css';
import { LiveQueue } from './LiveQueue';
import { PaperCards } from './PaperCards';
import { SearchBox } from './SearchBox';

function ModelCard({ card }: { card: Card }): ReactElement {
  return (
    <li className="card">
      <svg viewBox="0 0 160 80" aria-hidden="true">
        <path d={card.sketch.outline} />
        <path d={card.sketch.accent} className="accent" />
      </svg>
      <p className="card-source">{card.title}</p>
      <h4>
        <a href={`#/${card.id}`}>{card.question}</a>
      </h4>
    </li>
  );
}

function Course(): ReactElement {
  const route = useRoute();
  const top = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (splitLink(route.hash).query === 'at=course') top.current?.scrollIntoView();
    else if (route.visit > 0) scrollTo(0, 0);
  }, [route]);
  return (
    <section className="course" ref={top}>
      <div className="course-head">
        <header>
          <h2>A first course in queueing</h2>
          <p className="lede">
            Drag a slider, and the answer follows: solved, worked step by step, and checked by simulation.
          </p>
          <p className="further-ways">
            Follow <a href="#/lessons">a lesson with exercises</a>, look up a term in{' '}
            <a href="#/glossary">the glossary</a>, or <a href="#/fit">size a server from your own logs</a>.
          </p>
        </header>
        <LiveQueue />
      </div>
      {course.map((subject) => (
        <section key={subject.title} className="shelf">
          <h3 className="eyebrow">{subject.title}</h3>
          <ul className="cards">
            {subject.cards.map((card) => (
              <ModelCard key={card.id} card={card} />
            ))}
          </ul>
        </section>
      ))}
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
          The link names “{unknown.slice(0, 40)}”, and there is no such model or paper. Choose one below.
        </p>
      )}
      <div className="hero">
        <header>
          <h1>Five queueing papers, live.</h1>
          <p className="lede">Read each with its equations worked in numbers, and its figures under your sliders.</p>
        </header>
        <SearchBox />
      </div>
      <PaperCards />
      <Course />
      <footer>Everything is computed in your browser. There is no account, and nothing is sent anywhere.</footer>
    </div>
  );
}
