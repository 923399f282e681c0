import { create } from 'zustand';
import type { Json, Model, Params, Path } from '#framework';
import { inUnit } from '#scenario/change-unit';
import { writeLink } from '#scenario/link/link';
import { sameJson, withValue } from '#scenario/paths';
import { baseParams, type Scenario, withFigure } from '#scenario/scenario';
import { UNITS, type Unit } from '#scenario/units';
import { recordNow, recordSoon, scenarioId } from './history';
import { announce } from './notices';

export interface Session {
  /** See `scenarioId`. */
  id: number;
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

export function openSession(model: Model, scenario: Scenario): void {
  useSession.setState({ id: scenarioId(), model, scenario, pristine: baseParams(model, scenario.figure) }, true);
}

/** A change that may be one of many in a gesture, as a slider's is. */
export function adjust(change: Partial<Scenario>): void {
  const { model } = session();
  const scenario = { ...session().scenario, ...change };
  useSession.setState({ scenario });
  recordSoon(() => writeLink(model, scenario));
}

/** A change that the back button undoes on its own. */
export function commit(change: Partial<Scenario>): void {
  const scenario = { ...session().scenario, ...change };
  useSession.setState({ scenario });
  recordNow(writeLink(session().model, scenario));
}

export function setParam(path: Path, value: Json | undefined): void {
  adjust({ params: withValue(session().scenario.params, path, value) });
}

/** For an edit that touches several parameters at once. */
export function editParams(edit: (params: Params) => Params): void {
  commit({ params: edit(session().scenario.params) });
}

/** One of many changes in a gesture that moves several parameters. If `edit` returns undefined, nothing changes. */
export function adjustParams(edit: (params: Params) => Params | undefined): void {
  const params = edit(session().scenario.params);
  if (params && !sameJson(params, session().scenario.params)) adjust({ params });
}

export function openFigure(figure: string): void {
  const { model, scenario, pristine, setAside } = session();
  if (figure === scenario.figure) return;
  const next = withFigure(model, scenario, figure);
  if (!sameJson(next.params, scenario.params)) {
    useSession.setState({
      pristine: next.params,
      setAside: sameJson(scenario.params, pristine) ? setAside : scenario.params,
    });
  }
  commit(next);
}

export function restoreSetAside(): void {
  const { setAside } = session();
  useSession.setState({ setAside: undefined });
  if (setAside) commit({ params: setAside });
}

/** Loads a preset, or resets the parameters. */
export function startFrom(params: Params): void {
  useSession.setState({ pristine: params });
  commit({ params });
}

/** Says what unit the numbers are in, and changes none of them. */
export function nameUnit(unit: Unit): void {
  adjust({ unit });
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
