import { runExperiment } from '#simulation/experiment';
import { expectAgreement } from '#simulation/testing/agreement';
import { complete } from './networks';

/** Every measure that the simulator estimates agrees with the solver. */
export function expectSimulated(model, given, options = { events: 300_000 }) {
  const params = complete(model, given);
  const { statistics } = runExperiment(model.simulator, params, { seed: 1, events: 1, main: model.keyMeasures[0] });
  expectAgreement(
    model,
    params,
    Object.keys(model.measures).filter((id) => id in statistics),
    options,
  );
}

export function simulated(model, given, events = 300_000) {
  return runExperiment(model.simulator, complete(model, given), { seed: 1, events, main: model.keyMeasures[0] })
    .statistics;
}
