import type { Related } from '#framework';
import { requireModel } from '#scenario/answer';
import { writeLink } from '#scenario/link/link';
import { openScenario } from '#scenario/scenario';
import type { Units } from '#scenario/units';
import { announce, messageOf } from '../state/notices';
import { navigate } from '../state/route';
import { useSession } from '../state/scenario';

/** Opens another model, by default in the open scenario's unit of time. */
export async function goToModel(
  { model: id, params, figure }: Omit<Related, 'label'>,
  { unit, baseUnit }: Units = useSession.getState()?.scenario ?? {},
): Promise<void> {
  try {
    const [model, given] = await Promise.all([requireModel(id), params()]);
    const { scenario, unused } = openScenario(model, { params: given, figure, unit, baseUnit });
    navigate(writeLink(model, scenario));
    if (unused.length > 0) {
      const text = 'Part of this system could not be carried over. The rest is loaded.';
      announce({ topic: 'other-model', warning: true, text, details: unused });
    }
  } catch (error) {
    announce({ topic: 'other-model', warning: true, text: `That could not be opened. ${messageOf(error)}` });
  }
}
