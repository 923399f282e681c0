import { calc, named, type Sheet, type Term } from '#framework/working';
import type { Rates } from './system';

/** The right side of Eq. 9, from Π₀ at z and at y. Without values it serves only for its symbols. */
export function exhaustiveTransform({ lambda, beta, mu }: Rates, values: number[] = []): Term {
  const [z, y, atZ, atY] = ['z', 'y', '\\Pi_0(z)', '\\Pi_0(y)'].map((symbol, i) => named(symbol, values[i]));
  const above = calc`(${beta} * ${y} - ${mu} * ${y} + ${mu}) * ${atZ} - ${beta} * ${y} * ${atY}`;
  return calc`${above} / (${mu} + ${lambda} * ${y} * ${z} - ${lambda} * ${y} - ${mu} * ${y})`;
}

/** Eqs. 9 to 12, from the balance equations on. Returns the mean response time. */
export function writeOneServer(sheet: Sheet, rates: Rates, empty: number): Term {
  const { lambda, beta, mu, rho } = rates;
  sheet.step(
    'The z-transform',
    'Multiply each equation by $z^i y^j$, and add them up. This expresses the transform $G(z,y) = \\sum ' +
      'P(i,j)\\,z^i y^j$ through $\\Pi_0(z) = \\sum P(i,0)\\,z^i$, which covers the states with an empty ' +
      'individual queue.',
  );
  sheet.tex(`G(z,y) = ${exhaustiveTransform(rates).symbols.tex}`, 'Eq. 9');
  sheet.say('The probabilities sum to 1, so $G(1,y)$ and $G(z,1)$ both tend to 1. By l’Hôpital’s rule:');
  const [idle, slope] = sheet.result('10', () => [
    sheet.let('\\Pi_0(1)', calc`1 - ${lambda} / ${mu}`),
    sheet.let("\\Pi_0'(1)", calc`${lambda} / ${beta}`),
  ]);

  sheet.step(
    'Mean response time',
    'The mean number in system is the derivative of $G(z,z)$ at $z = 1$. Little’s law then gives the mean response time.',
  );
  const spare = calc`${mu} - ${lambda}`;
  const closedForm = calc`(1 / ${beta} + 1 / ${mu}) / (1 - ${lambda} / ${mu})`;
  const N = sheet.result('11', () => {
    const derivative = calc`${mu} * ((${lambda} * ${idle} + ${spare} * ${slope}) / ${spare} ^ 2)`;
    sheet.let('\\bar{N}', derivative, { measure: 'meanJobs' });
    return sheet.let('\\bar{N}', calc`${lambda} * ${closedForm}`, { measure: 'meanJobs' });
  });
  const time = { measure: 'meanResponseTime', dimension: 'time' } as const;
  const T = sheet.result('12', () => sheet.let('\\bar{T} = \\bar{N}/\\lambda', closedForm, time));
  sheet.say(
    'As a check, use PASTA. An arriving task finds $\\bar{N}$ tasks on average. It stays for one batch ' +
      'service, their individual services, and its own.',
  );
  sheet.result('arrival-argument', () =>
    sheet.let('\\bar{T}', calc`1 / ${beta} + ${N} / ${mu} + 1 / ${mu}`, { ...time, tag: '§3.3.1(b)' }),
  );

  sheet.step(
    'The mean number in each phase',
    'The derivatives of $G(z,1)$ and $G(1,y)$ split $\\bar{N}$ between the two phases. The paper does not ' +
      'give the probability of being empty, which comes from an infinite product over successive batches.',
  );
  const batch = sheet.let('\\bar{N}_b', calc`(${lambda} / ${beta} + ${rho} ^ 2) / (1 - ${rho} ^ 2)`, {
    measure: 'meanBatchQueue',
  });
  sheet.let('\\bar{N}_i', calc`${rho} * (1 + ${batch})`, { measure: 'meanIndividualQueue' });
  sheet.given('P(0,0)', empty, { measure: 'emptyProbability' });
  return named('\\bar{T}', T.value);
}
