import { PAPER_WORK } from '#distributions/kinds/phase-type';
import { type Figure, type Params, requireStable } from '#framework';
import { type SharingParams, systemName, TRAFFIC } from '../parameters';
import { LevelBlocks } from '../solver/chain/levels';
import { responseTime, tailSeconds } from '../solver/response/response-time';
import { trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { drawTails, reach, type TailCurve } from './tail-panel';

type Variation = Partial<SharingParams>;

export function responseCurve(present: SharingParams, set: Variation): TailCurve {
  const params = { ...present, ...set };
  const traffic = trafficOf(params);
  return {
    name: systemName(params),
    quantity: { measure: 'responseTimeTail', set: set as Params },
    current: params.threads === present.threads && traffic.key === trafficOf(present).key,
    seconds: tailSeconds(traffic, params.threads, 0),
    solve: (work) => responseTime(new LevelBlocks(traffic), params.threads, work),
  };
}

const PAPER = { lambda: 3, meanService: 0.2, threads: 3, service: PAPER_WORK, arrivals: { kind: 'poisson' } } as const;

/** The paper's three curves, which vary one parameter, and the present system too if it is none of them. */
function comparison(title: string, notice: string, given: boolean, variations: Variation[]): Figure<SharingParams> {
  return {
    title,
    notice,
    opensWith: { params: PAPER, given },
    uses: [...TRAFFIC, 'threads', 'deadline', 'quantile'],
    measures: ['responseTimeTail', 'responseTimeQuantile', 'meanResponseTime', 'waitProbability', 'load'],
    options: { reach },
    draw(params, drawing) {
      requireStable(instability(params));
      const curves = variations.map((set) => responseCurve(params, set));
      if (!curves.some(({ current }) => current)) {
        curves.push({ ...responseCurve(params, {}), name: `${systemName(params)}, as set now` });
      }
      return drawTails(params, drawing, curves);
    },
  };
}

export const fig4 = comparison(
  'Response-time tail for different numbers of threads',
  'At the paper’s parameters the curves cross: their order reverses between 25 and 60 times the mean ' +
    'service time. More threads shorten the time in queue, which matters most for moderate response times. ' +
    'But they slow the service of the longest requests, and those make up the far tail.',
  true,
  [{ threads: 1 }, { threads: 3 }, { threads: 5 }],
);

export const fig5 = comparison(
  'Response-time tail for different arrival processes',
  'At the paper’s parameters, Erlang interarrival times shorten the tail and hyperexponential ones lengthen ' +
    'it. The effect is small beside that of the service times in Fig. 6. The paper does not give its ' +
    'hyperexponential interarrival times, so we chose an SCV of $C_a^2 = 2$.',
  false,
  [
    { arrivals: { kind: 'erlang', stages: 2 } },
    { arrivals: { kind: 'poisson' } },
    { arrivals: { kind: 'hyperexponential', scv: 2 } },
  ],
);

export const fig6 = comparison(
  'Response-time tail for different service times',
  'The three service-time distributions have the same mean, yet at the paper’s parameters the tails differ ' +
    'by orders of magnitude. Of these three, the larger the SCV of service times, the more slowly the far ' +
    'tail falls.',
  true,
  [{ service: { kind: 'erlang', stages: 2 } }, { service: { kind: 'exponential' } }, { service: PAPER_WORK }],
);
