import { unlessRefused } from '#framework';
import { seededRandom } from '#simulation/random';
import type { Simulator } from '#simulation/simulator';
import { isOpen } from '../parameters/classes';
import { type NetworkParams, namesOf } from '../parameters/network';
import { buriedJobs } from './buried-jobs';
import { estimate } from './estimate';
import type { NetworkTotals } from './recorder';
import { NetworkRun, type NetworkSnapshot, watchedStations } from './run';

const PILOT_EVENTS = 400;
const MOVES_A_SECOND = 5;

/** One simulator serves all three networks. */
export const simulator: Simulator<NetworkParams, NetworkTotals, NetworkSnapshot> = {
  start: (params, random) => new NetworkRun(params, random),
  estimate,
  stuck: buriedJobs,
  paths(params) {
    const names = namesOf(params).stations;
    return [params.classes.every(isOpen) ? 'All jobs' : 'All queues', ...watchedStations(params).map((i) => names[i])];
  },
  pace(params) {
    // How fast jobs move depends on the whole network, so a short run finds out. It may end in a deadlock.
    const pilot = new NetworkRun(params, seededRandom(1));
    let events = 0;
    unlessRefused(() => {
      for (; events < PILOT_EVENTS; events++) pilot.advance(1);
    });
    return (pilot.time / Math.max(events, 1)) * MOVES_A_SECOND || 1;
  },
};
