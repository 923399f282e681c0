import { count, duration, meanTime, type Parameter, rate, type SliderRange } from '#framework';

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
    help: 'Events arrive at the secondary queue in a Poisson process of this rate.',
    default: 0.5,
    slider: { min: 0.01, max: 1 },
  }),
  period: meanTime({
    label: 'Clock period',
    symbol: 'T',
    help: 'The time from one tick of the clock to the next. Events are transferred only at a tick.',
    default: 5,
    slider: { min: 0.5, max: 50, log: true },
  }),
  overhead: duration({
    label: 'Overhead',
    symbol: 'T_{OH}',
    help: 'The time that each transfer takes. The server serves no events for this long after every tick.',
    default: 1,
    min: 0,
    slider: { min: 0, max: 5 },
  }),
  buffer: count({
    label: 'Buffer size',
    symbol: 'S',
    help: 'The capacity of the primary queue. With the event in service, the primary system holds one more.',
    default: 10,
    min: 0,
    limit: MAX_BUFFER,
    slider: { min: 0, max: 40 },
  }),
  mu: rate({
    label: 'Service rate',
    symbol: 'μ',
    help: 'Service times are exponential with this rate.',
    default: 1,
    slider: { min: 0.4, max: 3, log: true },
  }),
  deadline: duration({
    label: 'Deadline',
    symbol: 't',
    help: 'The tail probabilities are those of a prequeueing delay longer than this.',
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
