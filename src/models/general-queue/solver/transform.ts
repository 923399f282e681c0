import { partialMomentsOf, transformsOf } from '#distributions/distribution';
import { affine, type Complex, minus, over, phi, plus, real, times } from '#math/complex';
import { type TailTransform, tailFromTransform } from '#math/invert-transform';
import { type Batch, sizesOf } from '../batches';
import type { Delay } from '../parameters';
import { isDiscrete, type Queue } from '../queue';

// The transform of the tail of the wait in M/G/1, with its additions. Times are in mean service times.

type Transform = (s: Complex) => Complex;

/** A time X, by its mean and (E[exp(−sX)] − 1 + s E[X])/s². */
interface Work {
  mean: number;
  residual: Transform;
}

/** The transform of P(X > t), from the residual's at the same s. */
const tailOf = (mean: number, residual: Complex, s: Complex): Complex => affine(mean, -1, times(s, residual));

/** a/b, where a real b that is not positive shows that a geometric series diverges. */
const summed = (a: Complex, b: Complex): Complex => (b.im === 0 && !(b.re > 0) ? real(Number.NaN) : over(a, b));

/** For a sum that ends after each term with the probability `stop`. `term` is the transform of a term's defective tail. */
export function geometricSumTail(term: Transform, stop: number): Transform {
  return (s) => {
    const value = term(s);
    return summed(value, affine(stop, 1, times(s, value)));
  };
}

/** For the sum of two independent times. */
const tailOfSum = (a: Complex, b: Complex, s: Complex): Complex => minus(plus(a, b), times(s, times(a, b)));

function gammaWork({ mean, scv }: Delay, unit: number): Work {
  const [{ residual }, scale] = [transformsOf({ kind: 'gamma', scv }), mean / unit];
  return { mean: scale, residual: (s) => affine(0, scale ** 2, residual(affine(0, scale, s))) };
}

/** With repairs R, the transform of the service time is taken at s + (1 − R*(s))/meanUp. */
function effectiveService({ service, outages, availability }: Queue): Work {
  const { residual } = transformsOf(service.shape);
  if (!outages) return { mean: 1, residual };
  const repair = gammaWork({ mean: outages.meanRepair, scv: outages.scv }, service.mean);
  const failures = service.mean / outages.meanUp;
  return {
    mean: 1 / availability,
    residual(s) {
      const ofRepair = repair.residual(s);
      const factor = affine(1, failures, tailOf(repair.mean, ofRepair, s));
      return plus(times(times(factor, factor), residual(times(s, factor))), affine(0, failures, ofRepair));
    },
  };
}

/** Σ E[(X − 1 − j)⁺] zʲ for the batch size X, as a function of u = 1 − z. */
function behindInBatch(batch: Batch): Transform {
  if (batch.kind === 'geometric')
    return (u) => summed(real(batch.mean * (batch.mean - 1)), affine(1, batch.mean - 1, u));
  const sizes = sizesOf(batch);
  const coefficients = new Float64Array(Math.max(...sizes.map(({ size }) => size)));
  for (const { size, probability } of sizes)
    for (let j = 0; j < size; j++) coefficients[j] += probability * (size - 1 - j);
  return (u) => {
    const z = affine(1, -1, u);
    return coefficients.reduceRight((total, coefficient) => affine(coefficient, 1, times(total, z)), real(0));
  };
}

/** A batch waits as one customer with all its work would, and each of its customers then waits for those ahead in it. */
function withoutInterruptions(queue: Queue, rate: number): Transform {
  const { batch, size, offered } = queue;
  const { mean, residual } = effectiveService(queue);
  if (!batch) return geometricSumTail((s) => affine(0, rate, residual(s)), 1 - offered);
  const behind = behindInBatch(batch);
  return (s) => {
    const own = residual(s);
    const tail = tailOf(mean, own, s);
    const ahead = times(tail, behind(times(s, tail)));
    const whole = affine(0, rate, plus(affine(0, size.mean, own), times(tail, ahead)));
    return tailOfSum(geometricSumTail(() => whole, 1 - offered)(s), affine(0, 1 / size.mean, ahead), s);
  };
}

/** What a set-up or a vacation adds to the wait, by the decomposition of Fuhrmann and Cooper. */
function interruption({ setup, vacation, service }: Queue, rate: number): Transform | undefined {
  const delay = setup ?? vacation;
  if (!delay) return undefined;
  const { mean, residual } = gammaWork(delay, service.mean);
  if (!setup) return (s) => affine(0, 1 / mean, residual(s));
  return (s) => {
    const left = residual(s);
    return affine(0, 1 / (1 + rate * mean), plus(tailOf(mean, left, s), affine(0, rate, left)));
  };
}

/** A constant set-up adds either its whole length to the wait, or a uniform part of it. The first case holds the jump. */
function afterConstantSetup(queue: Queue, length: number, rate: number): TailTransform['known'] {
  const plain = { ...queue, setup: undefined };
  const transform = poissonWaitTransform(plain);
  const [rest, weight] = [tailFromTransform(transform), 1 / (1 + rate * length)];
  return {
    at: (s) => affine(0, weight, tailOfSum(affine(0, length, phi(1, affine(0, -length, s))), transform.at(s), s)),
    tail(t, floor) {
      if (t < length) return weight;
      return weight * (t < length * (1 + 1e-14) ? poissonWaitProbability(plain) : rest(t - length, floor));
    },
  };
}

function knownPart(queue: Queue, rate: number): TailTransform['known'] {
  const { service, offered, batch, setup, vacation, outages } = queue;
  if (setup?.scv === 0) return afterConstantSetup(queue, setup.mean / service.mean, rate);
  const { shape } = service;
  const stated = shape.kind === 'discrete' || shape.kind === 'uniform' ? shape : undefined;
  if (batch || setup || vacation || outages || !(stated || service.scv === 0)) return undefined;
  // The first term of the geometric sum: a wait for one residual service time.
  const [{ residual }, { over: above }] = [transformsOf(shape), partialMomentsOf(stated ?? { kind: 'constant' })];
  const weight = (1 - offered) * offered;
  return {
    at: (s) => affine(0, weight, residual(s)),
    tail: (t) => weight * Math.max(above(1, t) - t * above(0, t), 0),
  };
}

export function poissonWaitTransform(queue: Queue): TailTransform {
  const { lambda, service, batch } = queue;
  const rate = lambda * service.mean;
  const [base, added] = [withoutInterruptions(queue, rate), interruption(queue, rate)];
  return {
    at: added ? (s) => tailOfSum(base(s), added(s), s) : base,
    known: knownPart(queue, rate),
    // Sums of nearly constant service times bunch at whole numbers, until their spread smooths that out.
    ripplesUntil: Math.min(isDiscrete(service) ? Infinity : 2 / service.scv, batch ? 1000 : 50),
  };
}

/** In M/G/1, a customer starts at once only as the first of its batch, at an idle server that needs no set-up. */
export function poissonWaitProbability({ offered, size, setup, vacation }: Queue): number {
  return setup || vacation ? 1 : (size.mean - 1 + offered) / size.mean;
}
