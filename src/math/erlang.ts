/**
 * Erlang's loss formula: the share of arrivals that find all `servers` busy when nobody waits. `offered` is λ/μ.
 *
 * 1/B = 1 + c/a + c(c − 1)/a² + … has only positive terms, so nothing cancels, and it either converges or overflows
 * (B is then zero to double precision) within about 50√c of them.
 */
export function erlangB(servers: number, offered: number): number {
  let inverse = 1;
  for (let busy = servers, term = 1; busy > 0 && inverse < Number.POSITIVE_INFINITY; busy--) {
    const ratio = busy / offered;
    term *= ratio;
    inverse += term;
    // The ratios fall, so the rest is under a geometric series.
    if (term * ratio < 1e-17 * (1 - ratio) * inverse) break;
  }
  return 1 / inverse;
}

/** Erlang's delay formula: the share of arrivals that wait in M/M/c. It is 1 from `offered` = `servers` on. */
export function erlangC(servers: number, offered: number): number {
  if (offered >= servers) return 1;
  const B = erlangB(servers, offered);
  // c − a is exact near the limit, where 1 − a/c is not.
  return (servers * B) / (servers - offered + offered * B);
}
