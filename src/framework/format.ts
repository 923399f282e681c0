/** A number for a message or a label: `digits` significant figures, with no trailing zeros. */
export function brief(value: number, digits = 4): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= 1e9 || size < 1e-4 ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}
