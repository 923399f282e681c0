import { isOpenMethod, type NetworkParams } from './parameters/network';

/** A textbook's symbols, in TeX, and its names for the quantities on which the books differ. */
export interface Notation {
  station: string;
  jobClass: string;
  servers: string;
  visits: string;
  jobs: string;
  time: string;
  throughput: string;
  stationThroughput: string;
  /** In plain text, for labels. */
  plain: { utilization: string; stationThroughput: string };
  names: { jobs: string; time: string };
}

export const GROSS_HARRIS: Notation = {
  station: 'i',
  jobClass: 'k',
  servers: 'c',
  visits: 'v',
  jobs: 'L',
  time: 'W',
  throughput: '\\lambda_{\\text{eff}}',
  stationThroughput: '\\lambda',
  plain: { utilization: 'ρ', stationThroughput: 'λ' },
  names: { jobs: 'Mean number at station', time: 'Mean time in system' },
};

/** Here c is a class, so the servers are m. */
export const LAZOWSKA: Notation = {
  station: 'k',
  jobClass: 'c',
  servers: 'm',
  visits: 'V',
  jobs: 'Q',
  time: 'R',
  throughput: 'X',
  stationThroughput: 'X',
  plain: { utilization: 'U', stationThroughput: 'X' },
  names: { jobs: 'Queue length', time: 'Response time' },
};

/** The `method` tells the open network model from the other two. */
export function notationOf({ method }: NetworkParams): Notation {
  return isOpenMethod(method) ? GROSS_HARRIS : LAZOWSKA;
}
