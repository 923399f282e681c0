import { type ArrivalProcess, renewalProcess } from '#math/arrival-process';
import { DISTRIBUTIONS, type Distribution, type KindWith, phaseTypeOf } from './distribution';
import type { Kind, Member, ProcessKind } from './kind';
import { map } from './processes/map';
import { mmpp } from './processes/mmpp';

/** The renewal process of exponential times has a name of its own. */
const poisson: ProcessKind<unknown> = {
  ...DISTRIBUTIONS.exponential,
  label: 'Poisson',
  matrices: () => processOf({ kind: 'exponential' }),
};

export const PROCESSES = { poisson, mmpp, map };

const KINDS = { ...DISTRIBUTIONS, ...PROCESSES };

export type KindId = keyof typeof KINDS;

/** An arrival process with rate 1. A distribution stands for the renewal process with those interarrival times. */
export type Arrivals<Id extends KindId = KindId> = Member<typeof KINDS, Id>;

export function kindOf(id: KindId): Kind<unknown> {
  return KINDS[id];
}

function isRenewal(arrivals: Arrivals): arrivals is Distribution {
  return arrivals.kind in DISTRIBUTIONS;
}

/** The matrices D0 and D1. */
export function processOf(arrivals: Arrivals<KindWith<'phaseType'> | keyof typeof PROCESSES>): ArrivalProcess {
  if (isRenewal(arrivals)) return renewalProcess(phaseTypeOf(arrivals));
  const kind: ProcessKind<unknown> = PROCESSES[arrivals.kind];
  return kind.matrices(arrivals);
}
