import { NotConverged } from '#math/convergence';
import { logGamma } from '#math/poisson';

const MAX_STEPS = 200_000;

/** ln Γ(k) less Stirling's approximation of it. */
function stirlingError(k: number): number {
  if (k > 100) return (1 / 12 - 1 / (360 * k * k)) / k;
  return logGamma(k) - (k - 0.5) * Math.log(k) + k - 0.5 * Math.log(2 * Math.PI);
}

/** k ln(mean/k) − (mean − k). `excess` is mean − k, passed separately because that subtraction cancels for a huge k. */
function logLikelihoodRatio(k: number, mean: number, excess: number): number {
  const u = excess / k;
  if (Math.abs(u) > 0.1) return k * Math.log(mean / k) - excess;
  let series = 0;
  for (let power = 18; power >= 2; power--) series = 1 / power - u * series;
  return -excess * u * series;
}

/**
 * x^a y^b / (B(a, b) I_x(a, b)), for y = 1 − x and `lead` = ay − bx: DiDonato and Morris's continued fraction for the
 * incomplete beta function, which subtracts nothing where x is near 1. By Lentz's method.
 */
function betaFraction(a: number, b: number, x: number, lead: number): number {
  let value = (a * (lead + 1)) / (a + 1);
  let [C, D] = [value, 0];
  for (let m = 1; m <= MAX_STEPS; m++) {
    const odd = a + (2 * m - 1);
    const shared = (m * (b - m) * x) / odd;
    const numerator = (shared * (a + (m - 1)) * (a + b + (m - 1)) * x) / odd;
    const denominator = m + shared + ((a + m) * (lead + 1 + m * (2 - x))) / (odd + 2);
    D = 1 / (denominator + numerator * D);
    C = denominator + numerator / C;
    value *= C * D;
    if (Math.abs(C * D - 1) < 1e-15) return value;
  }
  throw new NotConverged('The exact wait for gamma times');
}

/**
 * E[(X − Y)⁺] for gamma variables of shapes p and q and scales α and β, where Y's mean exceeds X's by `difference`.
 * X > Y when a beta variable exceeds β/(α + β), so this is one incomplete beta function and one density.
 */
export function gammaExcess(p: number, alpha: number, q: number, beta: number, difference: number): number {
  const scale = alpha + beta;
  const [x, y, lead] = [beta / scale, alpha / scale, difference / scale];
  const logDensity = logLikelihoodRatio(p, (p + q) * x, lead) + logLikelihoodRatio(q, (p + q) * y, -lead);
  const corrections = stirlingError(p + q) - stirlingError(p) - stirlingError(q);
  const density = Math.sqrt((p * q) / (2 * Math.PI * (p + q))) * Math.exp(logDensity + corrections);
  if (density === 0) return 0;
  // The continued fraction converges quickly on one side of the mean, and I_x(a, b) = 1 − I_y(b, a) covers the other.
  // The mirrored fraction starts from 1 − lead, so it is used only while `lead` is well below 1.
  const exceeds = 2 * lead > y - x ? density / betaFraction(q, p, y, lead) : 1 - density / betaFraction(p, q, x, -lead);
  return scale * Math.max(density - lead * exceeds, 0);
}
