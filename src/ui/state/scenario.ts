import { createContext } from 'react';
import { create } from 'zustand';
import type { Model, Params } from '#framework';
import { inUnit } from '#scenario/change-unit';
import { followedChoices } from '#scenario/explore/counterparts';
import { sweepFor } from '#scenario/explore/sweep';
import { folded } from '#scenario/formulas/lines';
import { modelFor } from '#scenario/model-in-unit';
import { sameValues } from '#scenario/paths';
import { pinOfPresent, withPresentPinned } from '#scenario/pins';
import { baseParams, type Scenario, withFigure, withParams } from '#scenario/scenario';
import { withShapesFollowing } from '#scenario/shapes';
import { UNITS, type Unit } from '#scenario/units';
import { quoted } from '#text/shorten';
import { editsOf } from './edits';
import { recordNow, recordSoon, scenarioId } from './history';
import { announce, dismiss } from './notices';
import { ownLink } from './oversized';

export interface Session {
  /** See `scenarioId`. */
  id: number;
  /** Its own numbers are in the scenario's unit. */
  model: Model;
  scenario: Scenario;
  /** The parameters as a preset, a reset or a figure last set them. Any difference is the user's own work. */
  pristine: Params;
  /** The user's parameters, if a figure has just replaced them with its own. */
  setAside?: Params;
}

/** Empty until a model's page has been opened. The actions below are for that page. */
export const useSession = create<Session | null>(() => null);

function session(): Session {
  return useSession.getState() as Session;
}

export function openSession(declared: Model, scenario: Scenario): void {
  const model = modelFor(declared, scenario);
  useSession.setState({ id: scenarioId(), model, scenario, pristine: baseParams(model, scenario.figure) }, true);
}

/** Applies a change, and returns the function that writes its link. */
function apply({ params: given, ...change }: Partial<Scenario>): () => string {
  const before = session().scenario;
  const { params, ...moved } = given
    ? folded(withShapesFollowing(session().model, before.params, given), before.formulas)
    : { params: undefined };
  const changed = { ...before, ...(params && followedChoices(session().model, before, params)), ...moved, ...change };
  const model = modelFor(session().model, changed);
  // A change of unit converts the ranges itself.
  const follow = params && params !== before.params && changed.unit === before.unit;
  const scenario = follow ? withParams(model, changed, params) : { ...changed, params: params ?? before.params };
  useSession.setState({ model, scenario });
  return () => ownLink(model, scenario);
}

/** A change that may be one of many in a gesture, as a slider's is. */
export function adjust(change: Partial<Scenario>): void {
  recordSoon(apply(change));
}

/** A change that the back button undoes on its own. */
export function commit(change: Partial<Scenario>): void {
  recordNow(apply(change)());
}

const edits = editsOf({ present: () => session().scenario, adjust, commit });

export const { setParam, editParams, zoomPanel } = edits;

/** What the sliders and charts inside change: the session's scenario, unless the page keeps several of its own. */
export const ScenarioEdits = createContext(edits);

export function openFigure(figure: string): void {
  const { model, scenario, pristine, setAside } = session();
  if (figure === scenario.figure) return;
  const next = withFigure(model, scenario, figure);
  if (!sameValues(next.params, scenario.params)) {
    useSession.setState({
      pristine: next.params,
      setAside: sameValues(scenario.params, pristine) ? setAside : scenario.params,
    });
  }
  commit(next);
}

export function restoreSetAside(): void {
  const { setAside } = session();
  useSession.setState({ setAside: undefined });
  if (setAside) commit({ params: setAside });
}

/** Loads a preset, with its figure if it has one, or resets the parameters. */
export function startFrom(params: Params, figure?: string): void {
  const { model, scenario } = session();
  useSession.setState({ pristine: params });
  const opened = figure !== undefined && figure !== scenario.figure && withFigure(model, scenario, figure);
  commit({ ...opened, params, zoom: undefined, sweep: scenario.sweep && sweepFor(model, params, scenario.sweep) });
}

export function pinPresent(): void {
  const { scenario } = session();
  const twin = pinOfPresent(scenario);
  if (twin)
    announce({ topic: 'pin', text: `These values are pinned already, as ${quoted(twin.name)}. Change one first.` });
  else commit({ pins: withPresentPinned(scenario) });
}

/** Says what unit the numbers are in, or takes that back, and changes none of them. */
export function nameUnit(unit: Unit | undefined): void {
  adjust({ unit });
  dismiss('unit');
  if (!unit) return;
  const text = `The unit of time is now the ${UNITS[unit].name}. The other rates and times keep their numbers.`;
  announce({ topic: 'unit', text });
}

/** The same system in another unit. */
export function changeUnit(unit: Unit | undefined): void {
  const { model, scenario, pristine, setAside } = session();
  const convert = (params: Params): Params => inUnit(model, { ...scenario, params }, unit).params;
  useSession.setState({ pristine: convert(pristine), setAside: setAside && convert(setAside) });
  commit(inUnit(model, scenario, unit));
}

/** The part of a scenario that an editor changes, and Undo restores. */
export type Edited = Pick<Scenario, 'model' | 'params' | 'unit' | 'baseUnit' | 'formulas' | 'formulaUnit'>;

export function editedIn({ model, params, unit, baseUnit, formulas, formulaUnit }: Scenario): Edited {
  return { model, params, unit, baseUnit, formulas, formulaUnit };
}

/** Returns to earlier parameters and formulas, in the unit that they had. The pins and ranges are converted to that unit. */
export function restoreParams({ params, unit, baseUnit, formulas, formulaUnit }: Omit<Edited, 'model'>): void {
  if (unit !== session().scenario.unit) changeUnit(unit);
  adjust({ params, baseUnit, formulas, ...(formulas && { formulaUnit }) });
}
