import { type ReactElement, type ReactNode, useContext } from 'react';
import { type Count, countOf, type NumberRule } from '#framework';
import { wholeNumbers } from '#math/grid';
import { isFormulaPath } from '#scenario/formulas/lines';
import { valueAt, withValue } from '#scenario/paths';
import { meanBehind, withSpreadsHeld } from '#scenario/spread';
import { stabilityTask } from '#workers/tasks';
import { ScenarioEdits } from '../state/scenario';
import { useTask } from '../state/use-task';
import { type ControlContext, isUnused, problemAt } from './context';
import { Slider, useStops } from './Slider';
import { chosenSpreads, SpreadSlider } from './SpreadSlider';

/** The track is scanned at this many stops, and each edge found is then bisected. */
const SCANNED_STOPS = 48;

interface Props {
  context: ControlContext;
  path: string;
  label: string;
  name?: string;
  symbol?: string;
  help?: string;
  /** `default` is the value of a formula's number, or of a chain's constant that has not been set. */
  rule: NumberRule & { default?: Count };
  children?: ReactNode;
}

/** A slider for one of the scenario's numbers. Its track marks the unstable ranges. */
export function ParameterSlider({
  context,
  path,
  rule: { default: unset, ...declared },
  ...described
}: Props): ReactElement {
  const { model, params, concealed } = context;
  const { adjustParams } = useContext(ScenarioEdits);
  const value = (valueAt(params, path) ?? unset) as Count;
  const rule = { ...declared, slider: model.sliders?.(params)[path] ?? declared.slider };
  const stops = useStops(rule, value);
  const finite = stops.stops.filter((stop) => stop !== 'inf');
  const values = wholeNumbers(0, finite.length - 1, SCANNED_STOPS).map((i) => finite[i]);
  // The slider's own value is zeroed in the request, so that dragging it does not recompute its track.
  const others = withValue(params, path, 0);
  const unstableRanges = useTask(
    model.instability && !concealed && !isFormulaPath(path) ? { others, values } : null,
    (request) => stabilityTask(model, request.others, { path, values: request.values, integer: rule.integer }),
  );
  const unstable = stops.stops.map((stop) =>
    (unstableRanges.value ?? []).some(
      ([from, to]) => countOf(stop) >= from - 2e-6 * from && countOf(stop) <= to + 2e-6 * to,
    ),
  );
  const change = (next: Count): void =>
    adjustParams((before) =>
      withSpreadsHeld(model, before, withValue(before, path, next), chosenSpreads(model.card.id)),
    );
  const slider = {
    id: path,
    rule,
    value,
    stops,
    unstable,
    unstableNow: context.unstable,
    unused: isUnused(context, path),
    problem: problemAt(context, path),
    onChange: change,
    ...described,
  };
  const mean = meanBehind(model, params, path);
  return mean === undefined ? <Slider {...slider} /> : <SpreadSlider {...slider} model={model.card.id} mean={mean} />;
}
