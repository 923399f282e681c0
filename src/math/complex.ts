export interface Complex {
  re: number;
  im: number;
}

export const ONE: Complex = { re: 1, im: 0 };

export function polar(radius: number, angle: number): Complex {
  return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
}

/** constant + factor · z, with both real. */
export function affine(constant: number, factor: number, z: Complex): Complex {
  return { re: constant + factor * z.re, im: factor * z.im };
}

export function conjugate({ re, im }: Complex): Complex {
  return { re, im: -im };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function power({ re, im }: Complex, exponent: number): Complex {
  return polar(Math.hypot(re, im) ** exponent, exponent * Math.atan2(im, re));
}

/** |re| + |im|: within a factor √2 of the modulus, and it cannot underflow. */
export function size({ re, im }: Complex): number {
  return Math.abs(re) + Math.abs(im);
}

/** a / b. The divisor is scaled first, as its square may not fit a double. */
export function over(a: Complex, b: Complex): Complex {
  const scale = size(b);
  const re = b.re / scale;
  const im = b.im / scale;
  const norm = (re * re + im * im) * scale;
  return { re: (a.re * re + a.im * im) / norm, im: (a.im * re - a.re * im) / norm };
}

export function real(re: number): Complex {
  return { re, im: 0 };
}

export function exp({ re, im }: Complex): Complex {
  return polar(Math.exp(re), im);
}

/**
 * φₖ(z) = 1/k! + z/(k + 1)! + …: the exponential series less its first k terms, divided by zᵏ. It keeps the digits that
 * eᶻ − 1 − z loses near 0.
 */
export function phi(k: number, z: Complex): Complex {
  let factorial = 1;
  if (size(z) > 1) {
    let value = exp(z);
    for (let j = 0; j < k; factorial *= ++j) value = over(affine(-1 / factorial, 1, value), z);
    return value;
  }
  let [re, im] = [1, 0];
  for (let j = k + 17; j > k; j--) {
    const next = 1 + (re * z.re - im * z.im) / j;
    im = (re * z.im + im * z.re) / j;
    re = next;
  }
  for (let j = 2; j <= k; j++) factorial *= j;
  return { re: re / factorial, im: im / factorial };
}
