import { brief, count, type Parameter, type Preset, rate, type SliderRange } from '../../framework';

export type ParallelParams = { queues: number; lambda: number; mu: number; alpha: number };

export const parameters: Record<keyof ParallelParams, Parameter> = {
  queues: count({
    label: 'Queues',
    symbol: 'N',
    help: 'Each has its own arrivals and its own server.',
    default: 2,
    limit: 100_000,
    slider: { min: 1, max: 20 },
  }),
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Arrivals per unit of time at each queue.',
    default: 0.6,
    slider: { min: 0.01, max: 1.2 },
  }),
  mu: rate({
    label: 'Service rate',
    symbol: 'μ',
    help: 'Customers that one busy server finishes per unit of time.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  alpha: rate({
    label: 'Jockeying rate',
    symbol: 'α',
    help: 'The rate at which each waiting customer moves on to the next queue in the ring.',
    default: 0,
    min: 0,
    slider: { min: 0, max: 5 },
  }),
};

export function sliders({ mu }: ParallelParams): Record<string, SliderRange> {
  return { lambda: { min: 0.01 * mu, max: 1.2 * mu }, alpha: { min: 0, max: 5 * mu } };
}

export const presets: Preset<ParallelParams>[] = [
  { label: 'Two separate queues', params: {} },
  { label: 'Ten separate queues', params: { queues: 10 } },
  { label: 'Two with jockeying', params: { alpha: 1 } },
  { label: 'Five with jockeying', params: { queues: 5, alpha: 1 } },
];

export function instability({ lambda, mu }: ParallelParams): string | null {
  if (lambda < mu) return null;
  return (
    `Each server has a load of ${brief(lambda / mu)}, so λ < μ fails, and no jockeying can help. ` +
    `Keep the arrival rate below ${brief(mu, 6)}.`
  );
}

export function describe({ queues, alpha }: ParallelParams): string {
  if (queues === 1) return 'M/M/1';
  return `${queues} × M/M/1${alpha > 0 ? ' with jockeying' : ''}`;
}
