import { memo, type ReactElement, Suspense, useRef } from 'react';
import type { DiagramProps } from '#diagram-kit';
import type { MeasureValues, Params } from '#framework';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import type { Results } from './use-results';
import { diagrams } from './view-files';

export const NO_MEASURES: MeasureValues = {};

export const ModelDiagram = memo(function ModelDiagram({
  model,
  ...props
}: { model: string } & DiagramProps<Params>): ReactElement | null {
  const Diagram = diagrams.get(model);
  if (!Diagram) return null;
  return (
    <div className="diagram">
      <Boundary what="The diagram" resetKey={props.params}>
        <Suspense fallback={<Loading />}>
          <Diagram {...props} />
        </Suspense>
      </Boundary>
    </div>
  );
});

interface Solved {
  params: Params;
  measures: MeasureValues;
}

/** The last valid scenario that was solved, so that a diagram's numbers always belong to its parameters. */
export function useSolved({ answered, value }: Results['cheap']): Solved | undefined {
  const sound = useRef<Solved>(undefined);
  if (answered && value && value.refused?.status !== 'invalid' && value.measures !== sound.current?.measures) {
    sound.current = { params: answered, measures: value.measures };
  }
  return sound.current;
}

export function SolvedDiagram({ model, cheap }: { model: string; cheap: Results['cheap'] }): ReactElement | null {
  const solved = useSolved(cheap);
  return solved ? <ModelDiagram model={model} {...solved} /> : null;
}
