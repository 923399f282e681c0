import { useMemo } from 'react';
import type { Model, Picture } from '#framework';
import { pinnedSweep } from '#scenario/explore/counterparts';
import { modelOfPin, namedPins } from '#scenario/pins';
import type { Scenario } from '#scenario/scenario';
import { systemOf } from '#workers/order';
import { type PictureRequest, pinnedPicturesTask } from '#workers/tasks';
import { useStable, useTask } from '../state/use-task';

/** The open figure as each pin has it. Of the figures, only Explore is common to all models. */
export function usePinnedPictures(
  model: Model,
  scenario: Scenario,
  request: PictureRequest | null,
): { name: string; picture?: Picture }[] {
  const pins = namedPins(scenario.pins).filter((pin) => request && (request.sweep || !pin.model));
  const models = pins.map((pin) => modelOfPin(pin, model, scenario));
  const present = { model, params: scenario.params };
  const requests = pins.map(({ params }, i) => ({
    ...(request as PictureRequest),
    ...systemOf(models[i], params),
    ...(request?.sweep && { sweep: pinnedSweep(present, { model: models[i], params }, request.sweep) }),
  }));
  const { value, answered } = useTask(pins.length > 0 ? requests : null, (wanted) =>
    pinnedPicturesTask(models, wanted),
  );
  const drawn = answered?.[0].figure === scenario.figure && answered.length === pins.length ? value : undefined;
  const names = useStable(pins.map(({ name }) => name));
  return useMemo(() => (drawn ?? []).map(({ picture }, i) => ({ name: names[i], picture })), [drawn, names]);
}
