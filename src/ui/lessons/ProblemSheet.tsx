import { Dices, Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Picture } from '#framework';
import { lessonLink, sheetLink } from '#lessons/lesson';
import { loadLesson } from '#lessons/open';
import { type Problem, problemsOf } from '#lessons/problems';
import { labelled } from '#scenario/overlay/labelled';
import { WORKING } from '#scenario/scenario';
import { unitText } from '#scenario/units';
import { compute } from '#workers/compute';
import type { Task } from '#workers/latest-task';
import { PanelView } from '../charts/PanelView';
import { Loading } from '../shell/Main';
import { useTitle } from '../state/route';
import { printPage } from '../state/theme';
import { useTask } from '../state/use-task';
import { solveInWorker } from './solve';
import './sheet.css';

interface Props {
  source: string;
  draw: number;
  /** With the answers and their working. */
  solved: boolean;
}

type Worked = Problem & { working?: Picture };

function sheetTask({ source, draw, solved }: Props): Task<{ title: string; problems: Worked[] }> {
  return async ({ signal }) => {
    const worked = async (problem: Problem): Promise<Worked> => {
      const { model, scenario } = problem;
      if (!solved || !model.working) return problem;
      const request = { figure: WORKING, options: {}, seed: scenario.seed, coarse: false };
      const { picture } = await compute(
        { task: 'figure', model: model.card.id, params: scenario.params, request },
        { signal },
      );
      return { ...problem, working: picture && labelled(picture, scenario.unit) };
    };
    const lesson = await loadLesson(source);
    const problems = await problemsOf(lesson, draw, solveInWorker(signal));
    return { title: lesson.title, problems: await Promise.all(problems.map(worked)) };
  };
}

export default function ProblemSheet(props: Props): ReactElement {
  const { source, draw, solved } = props;
  const { value, fresh, failure } = useTask(props, sheetTask);
  useTitle(value && `${value.title}: ${solved ? 'solutions' : 'problems'}`);
  if (failure !== undefined) {
    return (
      <p className="callout" role="alert">
        The sheet could not be made. {failure} <a href="#/lessons">See all lessons.</a>
      </p>
    );
  }
  if (!value || !fresh) return <Loading />;
  return (
    <article className="page problem-sheet">
      <nav className="buttons" aria-label="Sheet">
        <button type="button" className="primary" onClick={printPage}>
          <Printer /> Print
        </button>
        <a className="button" href={sheetLink(source, solved ? 'problems' : 'solutions', draw)}>
          {solved ? 'Problems only' : 'Solutions'}
        </a>
        <a className="button" href={sheetLink(source, solved ? 'solutions' : 'problems', draw + 1)}>
          <Dices /> Another set
        </a>
        <a href={lessonLink(source, value.problems[0]?.step, draw)}>Practise this set in the app</a>
      </nav>
      <h1>{value.title}</h1>
      <p className="lede">
        {solved ? 'Solutions' : 'Problems'}, set {draw}
      </p>
      {value.problems.length === 0 && (
        <p>This lesson has no exercises. To make one, choose a measure under “Ask for” in any step.</p>
      )}
      {value.problems.map(({ step, title, note, given, asked, answer, scenario: { unit }, working }, i) => (
        <section key={step}>
          <h2>
            {i + 1}. {title}
          </h2>
          <p className="statement">{note}</p>
          {given.length > 0 && <p className="hint">{given.join(' · ')}</p>}
          <p className="answer">
            {asked.label}:{' '}
            {solved ? (
              <strong>{answer}</strong>
            ) : (
              <>
                <span className="blank" /> {unitText(asked.dimension, unit)}
              </>
            )}
          </p>
          {working && <PanelView panel={working.panels[0]} />}
        </section>
      ))}
      <footer className="hint">
        This sheet is for practice, not for an exam: anyone with the link can have their browser compute the answers.
      </footer>
    </article>
  );
}
