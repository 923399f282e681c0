import type { Model, Params, Related } from '#framework';
import { requireModel } from '#scenario/answer';
import { inUnit } from '#scenario/change-unit';
import { modelInUnit } from '#scenario/model-in-unit';
import { pinsSeenFrom } from '#scenario/pins';
import { baseParams, openScenario, type Scenario } from '#scenario/scenario';
import { withWorkload, workloadOf } from '#scenario/workload';
import { scenarioId, setScenarioId } from '../state/history';
import { announce, dismiss, messageOf } from '../state/notices';
import { ownLink } from '../state/oversized';
import { navigate } from '../state/route';
import { type Edited, type Session, useSession } from '../state/scenario';

const TOPIC = 'other-model';

interface Destination extends Pick<Related, 'model' | 'figure'> {
  params(model: Model): Params | Promise<Params>;
}

/** Opens another model with the open scenario's unit of time, formulas and pins, unless `change` gives others. */
export async function goToModel(
  { model: id, params, figure }: Destination,
  change: Partial<Scenario> = {},
): Promise<void> {
  const { model: present, scenario: open } = useSession.getState() as Session;
  const from = { ...('unit' in change ? inUnit(present, open, change.unit) : open), ...change };
  dismiss(TOPIC);
  try {
    const model = modelInUnit(await requireModel(id), from);
    const { unit, baseUnit, formulas, formulaUnit, view } = from;
    const carried = { unit, baseUnit, formulas, formulaUnit, view, pins: pinsSeenFrom(id, from) };
    const { scenario, unused } = openScenario(model, { ...carried, params: await params(model), figure });
    navigate(ownLink(model, scenario));
    if (unused.length > 0) {
      const text = 'Part of this system could not be carried over. The rest is loaded.';
      announce({ topic: TOPIC, warning: true, text, details: unused });
    }
  } catch (error) {
    announce({ topic: TOPIC, warning: true, text: `That could not be opened. ${messageOf(error)}` });
  }
}

/** Continues the scenario in another model, with the same undo history. */
export async function continueIn({ model, params, ...rest }: Edited): Promise<void> {
  const id = scenarioId();
  await goToModel({ model, params: () => params }, rest);
  setScenarioId(id);
}

/** Opens another model at the same workload if both have one, and otherwise at its own start. */
export function goWithWorkload(id: string, figure?: string, change?: Partial<Scenario>): Promise<void> {
  const { model: present, scenario } = useSession.getState() as Session;
  const workload = workloadOf(present, scenario.params);

  function params(model: Model): Params {
    if (!workload || !model.workload) {
      announce({ topic: TOPIC, text: 'This model starts from its own values, as the two have no workload in common.' });
      return baseParams(model, undefined);
    }
    const { params: carried, changed } = withWorkload(model, workload);
    const text =
      'The arrivals, the service times and the servers are carried over. The other parameters have their defaults.';
    announce({ topic: TOPIC, text, details: changed, warning: changed.length > 0 });
    return carried;
  }

  return goToModel({ model: id, params, figure }, change);
}
