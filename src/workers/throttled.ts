/** Drops calls that come within `ms` of the last one sent, or at first within `ms` of the time `since`. */
export function throttled<T>(
  send: (value: T) => void,
  ms: number,
  since = Number.NEGATIVE_INFINITY,
): (value: T) => void {
  let last = since;
  return (value) => {
    const now = performance.now();
    if (now - last < ms) return;
    last = now;
    send(value);
  };
}
