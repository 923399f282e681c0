import { probability, ratio } from '#framework';
import { modulatedPoisson, withRate } from '#math/arrival-process';
import { MAX_SCV, type ProcessKind } from '../kind';

/** A Markov-modulated Poisson process with two states: in a burst, and calm. */
export const mmpp: ProcessKind<{ burstRatio: number; burstShare: number; burstSize: number }> = {
  label: 'MMPP (bursts)',
  fields: {
    burstRatio: ratio({
      label: 'Burst intensity',
      help: 'The arrival rate in a burst, as a multiple of the rate between bursts.',
      default: 5,
      min: 1,
      limit: MAX_SCV,
      slider: { min: 1, max: 50, log: true },
    }),
    burstShare: probability({
      label: 'Fraction of time in bursts',
      default: 0.2,
      min: 1 / MAX_SCV,
      max: 1 - 1 / MAX_SCV,
      slider: { min: 0.02, max: 0.9 },
    }),
    burstSize: ratio({
      label: 'Arrivals in a burst',
      help: 'The mean number of arrivals from the start of a burst to its end.',
      default: 10,
      min: 0.01,
      limit: MAX_SCV,
      slider: { min: 1, max: 100, log: true },
    }),
  },
  symbol: () => 'MMPP',
  sampler({ burstRatio, burstShare, burstSize }, random) {
    const calmRate = 1 / (1 - burstShare + burstShare * burstRatio);
    const burstRate = burstRatio * calmRate;
    const ending = burstRate / burstSize;
    const beginning = (ending * burstShare) / (1 - burstShare);
    let inBurst = random.uniform() < burstShare;
    return () => {
      for (let time = 0; ; inBurst = !inBurst) {
        const arriving = inBurst ? burstRate : calmRate;
        const either = arriving + (inBurst ? ending : beginning);
        time += random.exponential() / either;
        if (random.uniform() * either < arriving) return time;
      }
    };
  },
  matrices({ burstRatio, burstShare, burstSize }) {
    const ending = burstRatio / burstSize;
    return withRate(modulatedPoisson([burstRatio, 1], [ending, (ending * burstShare) / (1 - burstShare)]), 1);
  },
};
