/** A number for a message or a label: `digits` significant figures, with no trailing zeros. */
export function brief(value: number, digits = 4): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= 1e9 || size < 1e-4 ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** A fraction as a percentage. One that is short of 1 gets the digits that keep it from reading 100%. */
export function percent(fraction: number, digits = 3): string {
  const rounded = brief(100 * fraction, digits);
  return rounded === '100' && fraction < 1 - 1e-9 && digits < 12 ? percent(fraction, digits + 1) : `${rounded}%`;
}
