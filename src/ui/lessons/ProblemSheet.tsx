import { Dices, Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import type { WorkingPanel } from '#framework';
import type { ProblemSet } from '#lessons/latex-sheet';
import { lessonLink, sheetLink } from '#lessons/lesson';
import { loadLesson } from '#lessons/open';
import { type Problem, type ProblemPart, problemsOf } from '#lessons/problems';
import { labelled } from '#scenario/overlay/labelled';
import { WORKING } from '#scenario/scenario';
import { type Unit, unitText } from '#scenario/units';
import { compute } from '#workers/compute';
import type { Task } from '#workers/latest-task';
import { systemOf } from '#workers/order';
import { PanelView } from '../charts/PanelView';
import { DownloadButton, LATEX_TYPE } from '../export/Downloads';
import { Loading } from '../shell/Main';
import { useTitle } from '../state/route';
import { printPage } from '../state/theme';
import { useTask } from '../state/use-task';
import { Note } from '../text/Note';
import { solveInWorker } from './solve';
import './sheet.css';

interface Props {
  source: string;
  draw: number;
  /** With the answers and their working. */
  solved: boolean;
}

type Worked = ProblemSet['problems'][number];

function sheetTask({ source, draw, solved }: Props): Task<ProblemSet> {
  return async ({ signal }) => {
    const worked = async (problem: Problem): Promise<Worked> => {
      const { model, scenario } = problem;
      if (!solved || !model.working || problem.parts.every(({ choices }) => choices)) return problem;
      const request = { figure: WORKING, options: {}, seed: scenario.seed, coarse: false };
      const { picture } = await compute({ task: 'figure', ...systemOf(model, scenario.params), request }, { signal });
      return { ...problem, working: picture && (labelled(picture, scenario.unit).panels[0] as WorkingPanel) };
    };
    const lesson = await loadLesson(source);
    const problems = await problemsOf(lesson, draw, solveInWorker(signal));
    return {
      title: lesson.title,
      subtitle: `${solved ? 'Solutions' : 'Problems'}, set ${draw}`,
      solved,
      problems: await Promise.all(problems.map(worked)),
    };
  };
}

async function latexOf(set: ProblemSet): Promise<string> {
  const [{ sheetToLatex }, { isTex }] = await Promise.all([import('#lessons/latex-sheet'), import('../text/Tex')]);
  return sheetToLatex(set, isTex);
}

function PartLine({ part, unit, solved }: { part: ProblemPart; unit?: Unit; solved: boolean }): ReactElement {
  const { letter, text, label, dimension, choices, answer, reason } = part;
  return (
    <p className="answer">
      {letter} {text ? <Note text={text} /> : `${label}:`}{' '}
      {solved && (
        <>
          <strong>{answer}</strong> {reason && <small className="reason">{reason}</small>}
        </>
      )}
      {!solved &&
        choices?.map(({ name }) => (
          <span key={name} className="choice">
            {name}
          </span>
        ))}
      {!solved && !choices && (
        <>
          <span className="blank" /> {unitText(dimension, unit)}
        </>
      )}
    </p>
  );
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
        <DownloadButton
          format="LaTeX"
          of="This sheet"
          file={`${solved ? 'solutions' : 'problems'}-${draw}.tex`}
          type={LATEX_TYPE}
          content={() => latexOf(value)}
        />
        <a className="button" href={sheetLink(source, solved ? 'problems' : 'solutions', draw)}>
          {solved ? 'Problems only' : 'Solutions'}
        </a>
        <a className="button" href={sheetLink(source, solved ? 'solutions' : 'problems', draw + 1)}>
          <Dices /> Another set
        </a>
        <a href={lessonLink(source, value.problems[0]?.step, draw)}>Practise this set in the app</a>
      </nav>
      <h1>{value.title}</h1>
      <p className="lede">{value.subtitle}</p>
      {value.problems.length === 0 && (
        <p>This lesson has no exercises. To make one, choose a measure under “Ask for” in any step.</p>
      )}
      {value.problems.map(({ step, title, note, given, parts, scenario: { unit }, working }, i) => (
        <section key={step}>
          <h2>
            {i + 1}. {title}
          </h2>
          <p className="statement">
            <Note text={note} />
          </p>
          {given.map((line) => (
            <p key={line} className="hint">
              {line}
            </p>
          ))}
          {parts.map((part) => (
            <PartLine key={part.letter} {...{ part, unit, solved }} />
          ))}
          {working && <PanelView panel={working} />}
        </section>
      ))}
      <footer className="hint">
        This sheet is for practice, not for an exam: anyone with the link can have their browser compute the answers.
      </footer>
    </article>
  );
}
