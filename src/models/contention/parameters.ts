import { meanTime, type Parameter, rate, type SliderRange } from '#framework';
import { singleServerOverload } from '#framework/overload';
import { roundUp } from '#math/round';

export const METHODS = {
  queueing: { name: 'Queueing', words: 'the others wait', system: 'M/D/1' },
  splitting: { name: 'Splitting', words: 'all share it', system: 'M/D/1/PS' },
  blocking: { name: 'Blocking', words: 'the others are lost', system: 'M/D/1/1' },
  smashing: { name: 'Smashing', words: 'all that overlap fail', system: 'Pure ALOHA' },
};

export type Method = keyof typeof METHODS;

export const METHOD_IDS = Object.keys(METHODS) as Method[];

export type ContentionParams = { method: Method; lambda: number; hold: number };

export const parameters: Record<keyof ContentionParams, Parameter> = {
  method: {
    kind: 'choice',
    label: 'Method',
    help: 'How a conflict is resolved when several requests need the resource at once.',
    choices: Object.fromEntries(METHOD_IDS.map((id) => [id, METHODS[id].name])),
    default: 'smashing',
  },
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'Requests arrive in a Poisson process of this rate.',
    default: 0.5,
    slider: { min: 0, max: 3 },
  }),
  hold: meanTime({
    label: 'Service time',
    symbol: 'S',
    help: 'The constant time for which each request needs the resource, also called the holding time.',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
};

export function sliders({ hold }: ContentionParams): Record<string, SliderRange> {
  return { lambda: { min: 0, max: roundUp(3 / hold) } };
}

/** These methods lose no request, so they are the ones that can be unstable. */
export function losesNobody(method: Method): boolean {
  return method === 'queueing' || method === 'splitting';
}

export function instability({ method, lambda, hold }: ContentionParams): string | null {
  return losesNobody(method) ? singleServerOverload(lambda, hold, 'service time') : null;
}
