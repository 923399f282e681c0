import type { Solution } from '#framework';
import type { measures } from './measures';
import type { ContentionParams, Method } from './parameters';

/** At the offered load G: the chance of success, and the response time in holding times. */
const OUTCOMES: Record<Method, (G: number) => [success: number, stretch: number]> = {
  queueing: (G) => [1, 1 + G / (2 * (1 - G))],
  splitting: (G) => [1, 1 / (1 - G)],
  blocking: (G) => [1 / (1 + G), 1],
  smashing: (G) => [Math.exp(-2 * G), 1],
};

export function solve({ method, lambda, hold }: ContentionParams): Solution<keyof typeof measures> {
  const G = lambda * hold;
  const [success, stretch] = OUTCOMES[method](G);
  return {
    throughput: () => lambda * success,
    successProbability: () => success,
    meanResponseTime: () => hold * stretch,
    efficiency: () => G * success,
    offeredLoad: () => G,
  };
}
