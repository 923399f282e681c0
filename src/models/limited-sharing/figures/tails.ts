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
  'At the paper’s setting the curves cross, and their order reverses between 25 and 60 times the mean work. ' +
    'More threads cut the wait, which counts most in a moderate delay, but they stretch the service of the longest requests, ' +
    'which makes the far tail.',
  true,
  [{ threads: 1 }, { threads: 3 }, { threads: 5 }],
);

export const fig5 = comparison(
  'Response-time tail for different arrivals',
  'At the paper’s setting, regular arrivals shorten the tail and variable ones lengthen it, but by little ' +
    'beside the effect of the work in Fig. 6. The paper does not give its hyperexponential arrivals; these have ' +
    '$C^2 = 2$.',
  false,
  [
    { arrivals: { kind: 'erlang', stages: 2 } },
    { arrivals: { kind: 'poisson' } },
    { arrivals: { kind: 'hyperexponential', scv: 2 } },
  ],
);

export const fig6 = comparison(
  'Response-time tail for different work',
  'The three kinds of work have the same mean, yet at the paper’s setting their tails part by orders of magnitude. ' +
    'The more variable the work, the more slowly the far tail falls.',
  true,
  [{ service: { kind: 'erlang', stages: 2 } }, { service: { kind: 'exponential' } }, { service: PAPER_WORK }],
);
