import { type CSSProperties, lazy, type ReactElement, Suspense, useMemo } from 'react';
import { own } from '#scenario/paths';
import { COMPARE, EXPLORE, tabsOf, WATCH, WORKING } from '#scenario/scenario';
import { PanelData } from '../charts/PanelData';
import { ChartScale } from '../charts/PlotView';
import { useSize } from '../charts/use-size';
import { ComparedRowOfNumbers, Comparison } from '../compare/Comparison';
import { PinButton } from '../compare/Pins';
import type { ControlContext } from '../controls/context';
import { WithUnit } from '../controls/unit';
import { GoalButton, GoalSeeker } from '../explore/GoalSeeker';
import { LessonBar, Predict } from '../lessons/LessonBar';
import { useLesson } from '../lessons/use-lesson';
import { PresenterBar, useViewScale } from '../present/Presenter';
import { Loading } from '../shell/Main';
import { Progress } from '../shell/Progress';
import { FigureIsUp } from '../state/figure-is-up';
import { useTitle } from '../state/route';
import type { Session } from '../state/scenario';
import { useTheme } from '../state/theme';
import { useInView } from '../state/use-in-view';
import { Prose } from '../text/Prose';
import { Actions } from './Actions';
import { BelowChart } from './BelowChart';
import { EditorPane, useEditorIsOpen } from './EditorPane';
import { FigureOptions } from './FigureOptions';
import { FigureStage } from './FigureStage';
import { FigureTabs, STAGE_ID } from './FigureTabs';
import { MeasureRow } from './MeasureRow';
import { OfferButton } from './OfferButton';
import { PlaceInPaper } from './PaperNotes';
import { Pointing } from './Pointing';
import { Sidebar } from './Sidebar';
import './model.css';
import './below.css';
import './measures.css';
import './measures-narrow.css';
import './narrow.css';
import './views.css';
import './print.css';
import { Provenance } from './Provenance';
import { SimulationNote, SimulationSwitch } from './SimulationSwitch';
import { useFirstPaint } from './use-first-paint';
import { useResults } from './use-results';

const Watch = lazy(() => import('../watch/Watch'));

const COMMON_TITLES: Record<string, string> = {
  [EXPLORE]: 'Plot any measure against any parameter, or solve for a goal',
  [COMPARE]: 'Designs side by side',
  [WATCH]: 'One simulated run',
  [WORKING]: 'From the parameters to the measures',
};

export function ModelPage(session: Session): ReactElement {
  const { model, scenario } = session;
  const { params, view } = scenario;
  const figure = own(model.figures, scenario.figure);
  const [measuresRef, measuresInView] = useInView();
  const printing = useTheme((state) => state.printing);
  const lesson = useLesson(scenario);
  const concealed = lesson.hidden;
  const step = lesson.lesson?.steps[lesson.number - 1];
  const results = useResults(model, scenario, measuresInView && view === 'page', step?.measures);
  const editing = useEditorIsOpen(model.card.id) && view === 'page';
  const scale = useViewScale(printing ? 'page' : view);
  const unstable = results.cheap.value?.refused?.status === 'unstable';
  const problems = useMemo(() => model.validate?.(params) ?? [], [model, params]);
  const context = useMemo(
    (): ControlContext => ({ model, params, problems, uses: figure?.uses, concealed, unstable }),
    [model, params, problems, figure, concealed, unstable],
  );
  useTitle(scenario.title || model.card.title);

  const [painted, onPainted] = useFirstPaint(results, concealed);
  const [lessonBox, lessonSize] = useSize();
  const states = {
    'in-lesson': scenario.lesson,
    watching: scenario.figure === WATCH,
    'working-open': scenario.figure === WORKING,
    editing,
  };
  const classes = Object.entries(states).flatMap(([state, holds]) => (holds ? state : []));

  const name = model.describe?.(params);
  const comparing = scenario.figure === COMPARE;
  // Only the usual row has room for a simulation's intervals.
  const comparedInRow = view === 'present' && scenario.pins.length > 0 && !comparing && !results.simulation.active;
  const heading = (view !== 'page' && scenario.title) || model.card.title;
  return (
    <FigureIsUp value={painted}>
      <WithUnit unit={scenario.unit}>
        <Pointing
          className={['model', `view-${view}`, ...classes].join(' ')}
          style={{ '--lesson-height': `${(scenario.lesson && lessonSize?.height) || 0}px` } as CSSProperties}
        >
          <header className="model-head">
            <div>
              <h1>{heading}</h1>
              {name && <span className="badge kendall">{name}</span>}
              <p>{view === 'page' ? scenario.title || model.card.question : tabsOf(model)[scenario.figure]}</p>
            </div>
            {view === 'present' ? (
              <PresenterBar {...session} lesson={lesson} />
            ) : (
              <Actions {...session} results={results} />
            )}
          </header>
          {scenario.lesson && (
            <div className="lesson-slot" ref={lessonBox}>
              <LessonBar lesson={lesson} />
            </div>
          )}
          <div className="bench">
            <div className="workspace">
              {view === 'page' && (
                <FigureTabs model={model} figure={scenario.figure} pinned={scenario.pins.length > 0} />
              )}
              <section
                id={STAGE_ID}
                className="stage"
                role={view === 'page' ? 'tabpanel' : undefined}
                aria-label={tabsOf(model)[scenario.figure]}
              >
                <header>
                  <h2>{figure?.title ?? COMMON_TITLES[scenario.figure]}</h2>
                  <Progress label="Solving" tasks={[results.drawn, results.cheap, results.slow]} />
                  <Provenance {...session} />
                </header>
                <ChartScale value={scale}>
                  {concealed ? (
                    <Predict lesson={lesson} />
                  ) : comparing ? (
                    <Comparison model={model} scenario={scenario} row={results.row} />
                  ) : scenario.figure === WATCH ? (
                    <Suspense fallback={<Loading />}>
                      <Watch context={context} seed={scenario.seed} cheap={results.cheap} />
                    </Suspense>
                  ) : (
                    <FigureStage
                      model={model}
                      results={results}
                      zoom={scenario.zoom}
                      hidden={scenario.hidden}
                      editing={editing || (scenario.formulas !== undefined && problems.length === 0 && view === 'page')}
                      onPainted={onPainted}
                    />
                  )}
                </ChartScale>
              </section>
              {!concealed && !comparedInRow && !(comparing && view !== 'page') && (
                <MeasureRow model={model} results={results} />
              )}
              {!concealed && comparedInRow && (
                <ComparedRowOfNumbers model={model} scenario={scenario} row={results.row} />
              )}
              <div className="tools" inert={concealed}>
                {editing && <FigureOptions model={model} scenario={scenario} />}
                {model.simulator && (
                  <SimulationSwitch scenario={scenario} simulation={results.simulation} seeded={figure?.seeded} />
                )}
                {view === 'page' && <OfferButton context={context} scenario={scenario} />}
                {view !== 'embed' && <PinButton scenario={scenario} />}
                {view === 'page' && scenario.figure === EXPLORE && <GoalButton scenario={scenario} results={results} />}
              </div>
            </div>
            {editing ? (
              <EditorPane context={context} cheap={results.cheap} />
            ) : (
              <Sidebar context={context} scenario={scenario} cheap={results.cheap} />
            )}
          </div>
          {!concealed && painted && (
            <div className="below">
              {results.picture?.note && <p className="picture-note">{results.picture.note}</p>}
              <SimulationNote results={results} />
              {view === 'page' && scenario.goal && <GoalSeeker context={context} goal={scenario.goal} />}
              {view === 'page' && scenario.pins.length > 0 && !comparing && (
                <section className="box">
                  <header className="panel-head">
                    <h2>{COMMON_TITLES[COMPARE]}</h2>
                  </header>
                  <Comparison model={model} scenario={scenario} row={results.row} />
                </section>
              )}
              {view === 'page' && figure && (
                <p className="prose notice-this">
                  <Prose text={figure.notice} /> <PlaceInPaper card={model.card} figure={scenario.figure} />
                </p>
              )}
              {view !== 'present' && <PanelData panels={results.picture?.panels ?? []} />}
              {view === 'page' && <BelowChart context={context} results={results} measuresRef={measuresRef} />}
            </div>
          )}
        </Pointing>
      </WithUnit>
    </FigureIsUp>
  );
}
