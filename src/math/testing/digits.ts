import { expect } from 'vitest';

/** The two agree to this many significant digits, however small they are. Zero and null agree only with themselves. */
export function expectDigits(got: number | null, wanted: number | null, digits: number, what = ''): void {
  if (got === null || wanted === null) expect(got, what).toBe(wanted);
  else
    expect(Math.abs(got - wanted), `${what} ${got} against ${wanted}`).toBeLessThanOrEqual(
      10 ** -digits * Math.abs(wanted),
    );
}
