import { count, duration, type Parameter, rate, type SliderRange } from '#framework';

export type ClockedParams = {
  lambda: number;
  mu: number;
  period: number;
  overhead: number;
  buffer: number;
  deadline: number;
};

/** What the queues depend on. */
export type System = Omit<ClockedParams, 'deadline'>;

const MAX_BUFFER = 2000;

/** The state distribution is shown, and simulated, for totals up to the buffer plus this. */
export const STATES_PAST_BUFFER = 300;

export const parameters: Record<keyof ClockedParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Events reach the secondary queue as a Poisson stream of this rate.',
    default: 0.5,
    slider: { min: 0.01, max: 1 },
  }),
  period: duration({
    label: 'Clock period',
    symbol: 'T',
    help: 'The time from one tick to the next.',
    default: 5,
    slider: { min: 0.5, max: 50, log: true },
  }),
  overhead: duration({
    label: 'Overhead',
    symbol: 'T_{OH}',
    help: 'After every tick the server stands still for this long.',
    default: 1,
    min: 0,
    slider: { min: 0, max: 5 },
  }),
  buffer: count({
    label: 'Buffer',
    symbol: 'S',
    help: 'Waiting places in the primary queue. The server holds one event more.',
    default: 10,
    min: 0,
    limit: MAX_BUFFER,
    slider: { min: 0, max: 40 },
  }),
  mu: rate({
    label: 'Service rate',
    symbol: 'μ',
    help: 'The rate at which the server finishes events while it works.',
    default: 1,
    slider: { min: 0.4, max: 3, log: true },
  }),
  deadline: duration({
    label: 'Deadline',
    symbol: 't',
    help: 'The tails give the chance of a prequeueing delay longer than this.',
    default: 12,
    min: 0,
    slider: { min: 0, max: 100 },
  }),
};

/** The sliders follow the unit of time, in powers of ten so that they stand still while μ is dragged. */
export function sliders({ mu, buffer }: ClockedParams): Record<string, SliderRange> {
  const unit = 10 ** -Math.round(Math.log10(mu));
  const longest = buffer <= 40 ? 50 : 10 ** Math.ceil(Math.log10(2 * buffer));
  return {
    lambda: { min: 0.01 / unit, max: Math.ceil(mu * unit - 1e-9) / unit },
    period: { min: 0.5 * unit, max: longest * unit, log: true },
    overhead: { min: 0, max: 5 * unit },
    deadline: { min: 0, max: 2 * longest * unit },
  };
}
