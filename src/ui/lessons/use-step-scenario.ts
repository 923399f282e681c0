import type { Model } from '#framework';
import type { Step } from '#lessons/lesson';
import { openAny } from '#scenario/answer';
import type { Scenario } from '#scenario/scenario';
import { useTask } from '../state/use-task';

export interface StepScenario {
  model: Model;
  scenario: Scenario;
}

/** Opens a step's scenario. Both fields are undefined while its model loads. */
export function useStepScenario(step: Step): { opened?: StepScenario; failure?: string } {
  const { value, fresh, failure } = useTask(step.scenario, (given) => () => openAny(given));
  return { opened: fresh ? value : undefined, failure };
}
