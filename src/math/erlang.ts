/**
 * Erlang's loss formula (Erlang B): the blocking probability of M/M/c/c. `offered` is the offered load a = λ/μ.
 *
 * 1/B = 1 + c/a + c(c − 1)/a² + … has only positive terms, so nothing cancels. Within about 50√c terms it either
 * converges or overflows, and in that case B is zero to double precision.
 */
export function erlangB(servers: number, offered: number): number {
  let inverse = 1;
  for (let busy = servers, term = 1; busy > 0 && inverse < Number.POSITIVE_INFINITY; busy--) {
    const ratio = busy / offered;
    term *= ratio;
    inverse += term;
    // The ratios decrease, so a geometric series bounds the remaining terms.
    if (term * ratio < 1e-17 * (1 - ratio) * inverse) break;
  }
  return 1 / inverse;
}

/** Erlang's delay formula (Erlang C): the probability that an arrival waits in M/M/c, or 1 if that is unstable. */
export function erlangC(servers: number, offered: number): number {
  if (offered >= servers) return 1;
  const B = erlangB(servers, offered);
  // c − a is exact near the limit, where 1 − a/c is not.
  return (servers * B) / (servers - offered + offered * B);
}
