import { type ComponentType, lazy, memo, type ReactElement, Suspense, useRef } from 'react';
import type { DiagramProps } from '../../diagram-kit';
import type { MeasureValues, Params } from '../../framework';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import type { Results } from './use-results';

type Diagram = ComponentType<DiagramProps<Params>>;

export const NO_MEASURES: MeasureValues = {};

// Found here and not through the registry, which must stay free of React.
const files = import.meta.glob<{ default: Diagram }>('../../models/**/view/Diagram.tsx');
const diagrams = new Map(Object.entries(files).map(([path, load]) => [path.split('/').at(-3), lazy(load)]));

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

/** The diagram of the last scenario solved, so that its numbers always belong to its parameters. */
export function SolvedDiagram({ model, cheap }: { model: string; cheap: Results['cheap'] }): ReactElement | null {
  const sound = useRef<{ params: Params; measures: MeasureValues }>(undefined);
  if (cheap.answered && cheap.value) {
    if (cheap.value.refused?.status !== 'invalid')
      sound.current = { params: cheap.answered, measures: cheap.value.measures };
    else if (sound.current) sound.current = { params: sound.current.params, measures: NO_MEASURES };
  }
  return sound.current ? <ModelDiagram model={model} {...sound.current} /> : null;
}
