import type { ReactElement } from 'react';
import type { Model, Params, Path } from '#framework';
import { numericParameters } from '#scenario/explore/quantities';
import { isFormulaPath } from '#scenario/formulas/lines';
import { own } from '#scenario/paths';
import { COMPARE, EXPLORE, type Scenario } from '#scenario/scenario';
import type { ControlContext } from '../controls/context';
import { ParameterSlider } from '../controls/ParameterSlider';
import { adjust, type Session, useSession } from '../state/scenario';
import './present.css';

const SLIDERS_BY_DEFAULT = 4;

function chosenPaths(model: Model, { sliders, params, figure }: Scenario, opening: Params): Path[] {
  if (sliders) return sliders;
  const uses = own(model.figures, figure)?.uses;
  const used = numericParameters(model, params).filter(({ path, cell }) => {
    if (isFormulaPath(path)) return figure === EXPLORE || figure === COMPARE;
    const [id] = path.split('.');
    return !cell && !model.parameters[id].advanced && (uses?.includes(id) ?? true);
  });
  // Later lists hold the workload, such as classes of jobs, which is what a lecturer varies.
  const lists = Object.keys(model.parameters).filter((id) => model.parameters[id].kind === 'list');
  // An entry that starts at 0, as at a station that a class never visits, is seldom worth a slider.
  const idle = new Set(
    numericParameters(model, opening).flatMap(({ path, value }) => (value === 0 && /\.\d+$/.test(path) ? path : [])),
  );
  const rank = ({ path }: { path: Path }): number =>
    Number(lists.slice(0, -1).includes(path.split('.')[0])) + 2 * Number(idle.has(path));
  return used
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, SLIDERS_BY_DEFAULT)
    .map(({ path }) => path);
}

/** The few sliders of the presenter and embed views. */
export function ChosenSliders({ context, scenario }: { context: ControlContext; scenario: Scenario }): ReactElement {
  const chosen = chosenPaths(
    context.model,
    scenario,
    useSession((session) => session?.pristine ?? scenario.params),
  );
  return (
    <>
      {numericParameters(context.model, context.params)
        .filter(({ path }) => chosen.includes(path))
        .map(({ path, label, symbol, rule, value }) => (
          <ParameterSlider key={path} {...{ context, path, label, symbol }} rule={{ ...rule, default: value }} />
        ))}
    </>
  );
}

export function SliderChooser({ model, scenario, pristine }: Session): ReactElement {
  const chosen = chosenPaths(model, scenario, pristine);
  const toggle = (path: Path, on: boolean): void =>
    adjust({ sliders: on ? [...chosen, path] : chosen.filter((other) => other !== path) });
  return (
    <div className="slider-chooser">
      {numericParameters(model, scenario.params)
        .filter(({ cell }) => !cell)
        .map(({ path, label }) => (
          <label key={path} className="check">
            <input
              type="checkbox"
              checked={chosen.includes(path)}
              onChange={(event) => toggle(path, event.target.checked)}
            />
            {label}
          </label>
        ))}
    </div>
  );
}
