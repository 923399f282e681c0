import type { Term } from './term';
import { chains } from './terms/chains';
import { measures } from './terms/measures';
import { networks } from './terms/networks';
import { policies } from './terms/policies';
import { probability } from './terms/probability';
import { queues } from './terms/queues';
import { simulation } from './terms/simulation';
import { staffing } from './terms/staffing';

/** In alphabetical order. */
export const terms: Term[] = [measures, probability, queues, policies, networks, chains, simulation, staffing]
  .flat()
  .toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
