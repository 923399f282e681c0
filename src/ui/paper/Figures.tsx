import { type ComponentType, lazy, type ReactElement, type ReactNode, Suspense, useRef } from 'react';
import type { DiagramBlock, DrawingBlock, FigureBlock } from '#papers/paper';
import { exampleKey } from '#papers/scenarios';
import { writeLink } from '#scenario/link/link';
import { cheapMeasuresTask } from '#workers/tasks';
import { PanelData } from '../charts/PanelData';
import { FigureOptions } from '../model/FigureOptions';
import { FigureStage } from '../model/FigureStage';
import { SolvedDiagram } from '../model/ModelDiagram';
import { sourceOf } from '../model/Provenance';
import { useResults } from '../model/use-results';
import { Loading } from '../shell/Main';
import { Progress } from '../shell/Progress';
import { ScenarioEdits } from '../state/scenario';
import { useInView } from '../state/use-in-view';
import { useTask } from '../state/use-task';
import { Prose } from '../text/Prose';
import { place } from './PlaceLink';
import { Sliders, Source } from './Sliders';
import { usePaper, useReading } from './store';

function Caption({ label, text, children }: { label?: string; text: string; children?: ReactNode }): ReactElement {
  return (
    <figcaption>
      {label && <strong>{label}. </strong>}
      <Prose text={text} /> {children}
    </figcaption>
  );
}

function LiveFigure({ block: { figure, sliders } }: { block: FigureBlock }): ReactElement {
  const { openings, edits } = usePaper();
  const { model } = openings[figure];
  const scenario = useReading(({ scenarios }) => scenarios[figure]);
  const results = useResults(model, scenario, false, null);
  const { panels = [], note } = results.picture ?? {};
  return (
    <ScenarioEdits value={edits[figure]}>
      <Progress label="Solving" tasks={[results.drawn, results.simulation]} />
      <FigureStage model={model} results={results} zoom={scenario.zoom} hidden={scenario.hidden} />
      <div className="figure-sliders">
        <Sliders of={figure} paths={sliders} />
        <FigureOptions model={model} scenario={scenario} />
      </div>
      {note && <p className="picture-note">{note}</p>}
      <PanelData panels={panels} />
    </ScenarioEdits>
  );
}

function FullPageLink({ figure }: { figure: string }): ReactElement {
  const { model } = usePaper().openings[figure];
  const scenario = useReading(({ scenarios }) => scenarios[figure]);
  return (
    <a className="full-page" href={writeLink(model, scenario)}>
      Open on its own page
    </a>
  );
}

/** One of a model's figures. It is computed when it first comes near the window. */
export function PaperFigure({ block }: { block: FigureBlock }): ReactElement {
  const { title, notice, opensWith } = usePaper().openings[block.figure].model.figures[block.figure];
  const [box, near] = useInView('50% 0px');
  const wanted = useRef(false);
  wanted.current = useReading(({ whole }) => whole) || near || wanted.current;
  return (
    <figure ref={box} className="paper-figure wide" data-figure={block.figure} data-stop {...place(block.figure)}>
      <div className="live-figure">
        <header>
          <h3>
            <span>{block.label}</span> {title}
          </h3>
          <Source of={block.figure} label={opensWith && sourceOf(opensWith)} />
        </header>
        {wanted.current ? (
          <LiveFigure block={block} />
        ) : (
          <p className="undrawn hint">This figure is drawn when you scroll to it, or press the page’s Print button.</p>
        )}
      </div>
      <Caption text={notice}>
        <FullPageLink figure={block.figure} />
      </Caption>
    </figure>
  );
}

function ExampleDiagram({ example }: { example: string }): ReactElement {
  const { model } = usePaper().openings[exampleKey(example)];
  const params = useReading(({ scenarios }) => scenarios[exampleKey(example)].params);
  return <SolvedDiagram model={model.card.id} cheap={useTask(params, (asked) => cheapMeasuresTask(model, asked))} />;
}

export function PaperDiagram({ block, example }: { block: DiagramBlock; example: string }): ReactElement {
  return (
    <figure className="paper-figure" data-figure={block.diagram} {...place(block.diagram)}>
      <div className="drawing of-model">
        <ExampleDiagram example={example} />
      </div>
      <Caption label={block.label} text={block.caption} />
    </figure>
  );
}

// Found by their paths, because a paper's text must not import React.
const drawings = new Map(
  Object.entries(import.meta.glob<{ default: ComponentType }>('../../papers/*/view/*.tsx')).map(([path, load]) => [
    path.toLowerCase(),
    lazy(load),
  ]),
);

export function PaperDrawing({ block }: { block: DrawingBlock }): ReactElement {
  const Drawing = drawings.get(`../../papers/${usePaper().card.id}/view/${block.drawing}.tsx`) as ComponentType;
  return (
    <figure className="paper-figure" data-figure={block.drawing} {...place(block.drawing)}>
      <div className="drawing">
        <Suspense fallback={<Loading />}>
          <Drawing />
        </Suspense>
      </div>
      <Caption label={block.label} text={block.caption} />
    </figure>
  );
}
