import type { System } from './types';

// With μ = 1, ν = p, γ = (1 − p)β and W(z) = Σ P(0, j) z^j, the balance equations of the general case reduce to
//
//   q(z) W(z) = m(z) W(y(z)) + k(z) P(0, 0),     y(z) = ν / (ν + γ + λ(1 − z)),     n(z) = β + λ(1 − z),
//   q(z) = Λ (z − z0)(z1 − z),   k(z) = λ (z − z*)(z** − z),   m(z) = λβp z² (1 − λz) / n(z),
//
// where Λ = λ(1 + λ + γ) and z0 < z* ≤ 1 < z1. The map y has the fixed points z* and z**, and z* attracts.
// The roots crowd together as p nears 0 or 1 and as the load nears its limit, so the distances between them are
// computed directly, and never as differences.

export interface Kernel {
  lambda: number;
  beta: number;
  nu: number;
  gamma: number;
  Lambda: number;
  /** z* and z**. */
  fixed: number;
  repelling: number;
  /** 1 − z*, z** − 1, z1 − 1 and z* − z0. */
  fixedToOne: number;
  oneToRepelling: number;
  oneToPole: number;
  rootToFixed: number;
}

/** The roots of constant + linear·u − square·u², as the positive one and the size of the negative one. */
function roots(constant: number, linear: number, square: number): [number, number] {
  const larger = (Math.abs(linear) + Math.hypot(linear, 2 * Math.sqrt(square * constant))) / 2;
  return linear > 0 ? [larger / square, constant / larger] : [constant / larger, larger / square];
}

export function kernelOf({ lambda, beta, p }: System): Kernel {
  // At p = 0 the roots z0 and z* meet at 0. No double can tell that system from one with this p.
  const nu = Math.max(p, 1e-20 * Math.min(lambda + beta, 1));
  const gamma = (1 - p) * beta;
  const Lambda = lambda * (1 + lambda + gamma);
  const margin = lambda * (nu - lambda) + gamma * (1 - lambda);
  const [fixedToOne, oneToRepelling] = roots(gamma, lambda - nu - gamma, lambda);
  const slope = (1 + lambda) * (lambda - nu) + lambda * lambda + gamma * (2 * lambda - 1);
  const [, oneToPole] = roots(margin, slope, Lambda);
  const repelling = 1 + oneToRepelling;
  const fixed = nu / (lambda * repelling);
  // From q(z*) = λz*²(ν − λz*), in which ν − λz* = λz*(z** − 1).
  const rootToFixed =
    ((lambda * fixed) / Lambda) * fixed * ((lambda * fixed * oneToRepelling) / (oneToPole + fixedToOne));
  return { lambda, beta, nu, gamma, Lambda, fixed, repelling, fixedToOne, oneToRepelling, oneToPole, rootToFixed };
}

/** The kernel's functions at one point. */
export interface Point {
  z: number;
  /** y(z). */
  y: number;
  n: number;
  /** 1 − λz. */
  spare: number;
  q: number;
  /** q′(z). */
  slope: number;
  k: number;
  m: number;
}

/** The point z = z* + `offset` = 1 − u. */
export function pointAt(kernel: Kernel, offset: number, u = kernel.fixedToOne - offset): Point {
  const { lambda, beta, nu, gamma, Lambda } = kernel;
  const z = kernel.fixed + offset;
  const n = beta + lambda * u;
  const spare = 1 - lambda + lambda * u;
  const aboveRoot = kernel.rootToFixed + offset;
  const belowPole = kernel.oneToPole + u;
  return {
    z,
    y: nu / (nu + gamma + lambda * u),
    n,
    spare,
    q: Lambda * belowPole * aboveRoot,
    slope: Lambda * (belowPole - aboveRoot),
    k: lambda * (kernel.oneToRepelling + u) * offset,
    m: (beta / n) * lambda * nu * z * z * spare,
  };
}

/** −ln y′(z*): each application of y shrinks an offset by about this exponent. */
function contraction({ fixed, fixedToOne, oneToRepelling }: Kernel): number {
  return Math.log1p((fixedToOne + oneToRepelling) / fixed);
}

/** The point after any number of steps of y from z* + `start`. As y is a Möbius map, it has a closed form. */
export function orbit(kernel: Kernel, start: number): (steps: number) => Point {
  const { fixedToOne, oneToRepelling } = kernel;
  const exponent = contraction(kernel);
  const toRepelling = oneToRepelling + (fixedToOne - start);
  return (steps) => {
    const shrunk = start * Math.exp(-steps * exponent);
    const offset = shrunk * ((fixedToOne + oneToRepelling) / (toRepelling + shrunk));
    if (2 * offset <= fixedToOne) return pointAt(kernel, offset);
    // The orbit of 1 may linger beside 1, where 1 − z must not be a difference.
    return pointAt(kernel, offset, (-Math.expm1(-steps * exponent) * start * toRepelling) / (toRepelling + shrunk));
  };
}

/** How often y is applied before the rest of the orbit changes nothing. */
export function orbitLength(kernel: Kernel): number {
  const { lambda, beta, fixed, fixedToOne, oneToRepelling, rootToFixed } = kernel;
  const exponent = contraction(kernel);
  const finest = Math.min(rootToFixed, fixed, beta / lambda + fixedToOne) * -Math.expm1(-exponent);
  const widest = Math.max(rootToFixed, fixedToOne * (1 + fixedToOne / oneToRepelling));
  return 2 + Math.ceil((38 + Math.log(widest) - Math.log(finest)) / exponent);
}
