import { calc, named, type Sheet, type Term } from '#framework/working';
import type { Regions, SteadyState } from '../solver/types';
import { type Rates, writeLittle } from './system';

const STEPS_SHOWN = 5;

/** One server with p < 1, from the balance equations on. Returns the mean response time. */
export function writeSwitching(
  sheet: Sheet,
  rates: Rates,
  probability: number,
  { empty }: SteadyState,
  regions: Regions,
): Term {
  const { lambda, beta, mu } = rates;
  const p = named('p', probability);
  sheet.step(
    'A functional equation for the states with an empty batch queue',
    'For $p < 1$ the paper gets as far as Eq. 8, which still holds unknown functions. ' +
      'In terms of $\\Omega_0(z) = \\sum P(0,j)\\,z^j$, the balance equations reduce to one equation, which ' +
      'gives $\\Omega_0$ at $z$ from its value at $y(z)$.',
  );
  const nu = sheet.let('\\nu', calc`${p} * ${mu}`, { dimension: 'rate' });
  const gamma = sheet.let('\\gamma', calc`(1 - ${p}) * ${beta}`, { dimension: 'rate' });
  sheet.tex('L(z)\\,\\Omega_0(z) = M(z)\\,\\Omega_0(y(z)) + \\mu K(z)\\,P(0,0)');
  sheet.tex(
    '\\begin{aligned} y(z) &= \\nu / (\\nu + \\gamma + \\lambda(1-z)) \\\\ ' +
      'K(z) &= \\lambda(1-z) + \\nu(1 - 1/z) + \\gamma \\\\ ' +
      'L(z) &= \\lambda z(\\nu - \\lambda z) + (\\mu - \\lambda z)\\,K(z) \\\\ ' +
      'M(z) &= \\lambda z(\\nu - \\lambda z) + \\lambda^2 z^2 K(z) / (\\beta + \\lambda(1-z)) \\end{aligned}',
  );

  sheet.step('Iterate the equation', 'Applied again and again, $y$ leads from $z = 1$ to its fixed point $z^*$.');
  const orbit = [1];
  for (let k = 0; k < STEPS_SHOWN; k++) orbit.push(nu.value / (nu.value + gamma.value + lambda.value * (1 - orbit[k])));
  sheet.show({
    kind: 'table',
    columns: ['Applications of y', ...orbit.map((_, k) => String(k))],
    rows: [['z', ...orbit]],
  });
  const root = calc`sqrt((${nu} + ${gamma} - ${lambda}) ^ 2 + 4 * ${lambda} * ${gamma})`;
  sheet.let('z^*', calc`2 * ${nu} / (${nu} + ${gamma} + ${lambda} + ${root})`);
  sheet.say(
    'So $\\Omega_0$ follows from $\\Omega_0(z^*)$ and $P(0,0)$. Two conditions fix these: the right side vanishes at the ' +
      'root of $L$ below 1, and the probabilities sum to 1. The same iteration gives these parts of the means, ' +
      'where $E[i;\\,j = 0]$ counts $i$ only while $j = 0$.',
  );
  sheet.given('P(0,0)', empty, { measure: 'emptyProbability' });
  const both = sheet.given('P(i > 0,\\ j > 0)', regions.both);
  const iAlone = sheet.given('E[i;\\,j = 0]', regions.iBatchOnly);
  const iBoth = sheet.given('E[i;\\,j > 0]', regions.iBoth);
  const jBoth = sheet.given('E[j;\\,i > 0]', regions.jBoth);

  sheet.step(
    'The mean number in each phase',
    'Add the parts. The last term of $\\bar{N}_i$ is $E[j;\\,i = 0]$, which follows from multiplying Eq. 4 by ' +
      '$j$ and summing over $i, j \\ge 1$.',
  );
  const batch = sheet.let('\\bar{N}_b', calc`${iAlone} + ${iBoth}`, { measure: 'meanBatchQueue' });
  const individual = sheet.let('\\bar{N}_i', calc`${jBoth} + (${nu} * ${both} + ${gamma} * ${jBoth}) / ${lambda}`, {
    measure: 'meanIndividualQueue',
  });
  return writeLittle(sheet, rates, batch, individual);
}
