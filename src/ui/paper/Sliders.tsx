import { type ReactElement, useMemo } from 'react';
import type { Path } from '#framework';
import { changesOf } from '#papers/link';
import { exampleKey } from '#papers/scenarios';
import { numericParameters } from '#scenario/explore/quantities';
import { writeLink } from '#scenario/link/link';
import { WORKING } from '#scenario/scenario';
import { ParameterSlider } from '../controls/ParameterSlider';
import { ScenarioEdits } from '../state/scenario';
import { useWorked } from './Examples';
import { usePaper, useReading } from './store';

/** Sliders for one of the page's scenarios. */
export function Sliders({ of, paths }: { of: string; paths: Path[] }): ReactElement {
  const { paper, openings, edits } = usePaper();
  const { model } = openings[of];
  const params = useReading(({ scenarios }) => scenarios[of].params);
  const context = useMemo(() => {
    const problems = model.validate?.(params) ?? [];
    return { model, params, problems, unstable: problems.length === 0 && Boolean(model.instability?.(params)) };
  }, [model, params]);
  const numbers = numericParameters(model, params);
  return (
    <ScenarioEdits value={edits[of]}>
      {paths
        .flatMap((wanted) => numbers.filter(({ path }) => path === wanted))
        .map(({ path, label, symbol, rule }) => (
          <ParameterSlider key={path} symbol={paper.symbols?.[path] ?? symbol} {...{ context, path, label, rule }} />
        ))}
    </ScenarioEdits>
  );
}

/** Says whose values a scenario has, and restores those that it opened with. */
export function Source({ of, label }: { of: string; label?: string }): ReactElement {
  const { openings, edits } = usePaper();
  const scenario = useReading(({ scenarios }) => scenarios[of]);
  const modified = changesOf(openings[of], scenario).length > 0;
  return (
    // Both states keep their room, so that the first step of a drag does not move the slider.
    <span className="source">
      {label && (
        <span className="badge" inert={modified}>
          {label}
        </span>
      )}
      <span className="provenance" inert={!modified}>
        <span className="badge modified">Modified</span>
        <button type="button" className="link" onClick={edits[of].reset}>
          Reset
        </button>
      </span>
    </span>
  );
}

/** The sliders of an example, in the margin beside its results. */
export function ExampleControls({ example }: { example: string }): ReactElement {
  const { paper, openings } = usePaper();
  const key = exampleKey(example);
  const { model } = openings[key];
  const { label, sliders } = paper.examples[example];
  const scenario = useReading(({ scenarios }) => scenarios[key]);
  const refused = useWorked(example).live?.refused;
  const obstacle =
    refused?.message ?? (model.validate?.(scenario.params).length ? null : model.instability?.(scenario.params));
  return (
    <div className="example" data-example={example}>
      <Source of={key} label={label} />
      <Sliders of={key} paths={sliders} />
      {obstacle && (
        <p className="fault" role="status">
          {obstacle}
        </p>
      )}
      <a className="full-page" href={writeLink(model, { ...scenario, figure: WORKING })}>
        Open the model at these values
      </a>
    </div>
  );
}
