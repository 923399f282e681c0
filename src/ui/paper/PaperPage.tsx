import { memo, type ReactElement } from 'react';
import { ChartScale } from '../charts/PlotView';
import '../model/model.css';
import '../model/views.css';
import { Pointing } from '../model/Pointing';
import { useViewScale } from '../present/Presenter';
import { useTitle } from '../state/route';
import { useTheme } from '../state/theme';
import { Formula, Prose } from '../text/Prose';
import { PresenterActions, ReaderActions } from './Actions';
import { Account, Additions } from './Closing';
import { Contents } from './Contents';
import { WithExamples } from './Examples';
import './paper.css';
import './exhibits.css';
import './other-views.css';
import { SectionView } from './SectionView';
import { usePaper, useReading } from './store';

function Opening(): ReactElement {
  const { card, paper, models } = usePaper();
  return (
    <header className="opening" data-stop>
      <p className="eyebrow">A companion to {card.surnames}</p>
      <h1>{card.question}</h1>
      <p className="citation">
        {card.authors}, <cite>{card.title}</cite>. {card.details}.
      </p>
      <p className="summary">
        <Prose text={paper.summary} />
      </p>
      <p className="ways">
        <a href={`#/lesson?lesson=${card.id}`}>Lesson with exercises</a>
        {models.map(({ card: { id, title } }) => (
          <a key={id} href={`#/${id}`}>
            Model: {title}
          </a>
        ))}
      </p>
    </header>
  );
}

function Notation(): ReactElement {
  const printing = useTheme((state) => state.printing);
  return (
    <details className="notation" open={printing || undefined}>
      <summary>The paper’s notation</summary>
      <dl>
        {usePaper().paper.notation.map(([symbol, meaning]) => (
          <div key={symbol}>
            <dt>
              <Formula tex={symbol} />
            </dt>
            <dd>
              <Prose text={meaning} />
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

const Body = memo(function Body(): ReactElement {
  return (
    <Pointing className="body">
      <Notation />
      <WithExamples>
        {usePaper().paper.sections.map((section) => (
          <SectionView key={section.id} section={section} />
        ))}
      </WithExamples>
      <Additions />
      <Account />
    </Pointing>
  );
});

export function PaperPage(): ReactElement {
  const printing = useTheme((state) => state.printing);
  const presenting = useReading((reading) => reading.presenting) && !printing;
  const scale = useViewScale(presenting ? 'present' : 'page');
  useTitle(usePaper().card.surnames);
  return (
    <article className={presenting ? 'paper-page view-present' : 'paper-page'}>
      <Opening />
      {presenting ? (
        <PresenterActions />
      ) : (
        <div className="rail">
          <Contents />
          <ReaderActions />
        </div>
      )}
      <ChartScale value={scale}>
        <Body />
      </ChartScale>
    </article>
  );
}
