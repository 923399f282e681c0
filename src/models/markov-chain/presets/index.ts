import type { Preset } from '#framework';
import { type ChainParams, parameters } from '../parameters';
import { GAMBLERS_RUIN } from './gamblers-ruin';
import { BALKING, BATCHES, BREAKDOWNS, RETRIALS, UNEQUAL_SERVERS } from './one-queue';
import { FORK_JOIN, POLLING, TANDEM } from './several-queues';

/** By Little's law. */
const RESPONSE_TIME = '"Mean response time": R{"jobs"}=? [ S ] / lambda';

function example(chain: ChainParams['chain'], ...questions: string[]): ChainParams {
  return { chain, constants: {}, questions: questions.join('\n') };
}

function rules(source: string, ...questions: string[]): ChainParams {
  return example({ kind: 'rules', source }, ...questions);
}

export const EXAMPLES = {
  setUp: example(parameters.chain.default as ChainParams['chain']),
  breakdowns: rules(BREAKDOWNS, RESPONSE_TIME),
  batches: rules(BATCHES, '"Mean response time": R{"jobs"}=? [ S ] / (lambda*b)'),
  retrials: rules(RETRIALS, '"Mean wait": R{"retrying"}=? [ S ] / lambda'),
  unequalServers: rules(UNEQUAL_SERVERS, RESPONSE_TIME),
  balking: rules(BALKING, '"Share who join": R{"throughput"}=? [ S ] / lambda'),
  polling: rules(POLLING),
  tandem: rules(TANDEM, RESPONSE_TIME),
  forkJoin: rules(FORK_JOIN, RESPONSE_TIME),
  gamblersRuin: rules(
    GAMBLERS_RUIN,
    '"Chance of the goal": P=? [ F "rich" ]',
    '"Mean rounds": R{"time"}=? [ F "ruined" | "rich" ]',
  ),
  weather: example(
    {
      kind: 'probabilities',
      matrix: [
        [0.7, 0.3, 0],
        [0.3, 0.4, 0.3],
        [0, 0.6, 0.4],
      ],
      start: 0,
      names: ['Sun', 'Cloud', 'Rain'],
    },
    '"Share of rainy days": S=? [ s=2 ]',
    '"Rain in 3 days": P=? [ F=3 s=2 ]',
    '"Mean days to rain": R{"time"}=? [ F s=2 ]',
  ),
  repair: example(
    {
      kind: 'rates',
      matrix: [
        [0, 0.2, 0],
        [1, 0, 0.1],
        [0, 1, 0],
      ],
      start: 0,
      names: ['Both up', 'One up', 'None up'],
    },
    '"Availability": S=? [ s<2 ]',
    '"Mean time to outage": R{"time"}=? [ F s=2 ]',
    '"Outage by time 24": P=? [ F<=24 s=2 ]',
  ),
  urns: example(
    {
      kind: 'probabilities',
      matrix: [
        [0, 1, 0, 0, 0],
        [0.25, 0, 0.75, 0, 0],
        [0, 0.5, 0, 0.5, 0],
        [0, 0, 0.75, 0, 0.25],
        [0, 0, 0, 1, 0],
      ],
      start: 0,
    },
    '"Share of even splits": S=? [ s=2 ]',
    '"Even split at step 10": P=? [ F=10 s=2 ]',
    '"Even split at step 11": P=? [ F=11 s=2 ]',
  ),
};

const LABELS: Record<keyof typeof EXAMPLES, string> = {
  setUp: 'Set-up times',
  breakdowns: 'Breakdowns',
  batches: 'Batch arrivals',
  retrials: 'Retrials',
  unequalServers: 'Unequal servers',
  balking: 'Balking',
  polling: 'Polling',
  tandem: 'Tandem with blocking',
  forkJoin: 'Fork–join',
  gamblersRuin: 'Gambler’s ruin',
  weather: 'Matrix: the weather',
  repair: 'Matrix: two machines, one repairer',
  urns: 'Matrix: four balls in two urns',
};

export const presets: Preset<ChainParams>[] = Object.entries(EXAMPLES).map(([id, params]) => ({
  label: LABELS[id as keyof typeof EXAMPLES],
  params,
}));
