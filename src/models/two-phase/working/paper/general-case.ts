import type { Work } from '#framework';
import { calc, named, RATE, type Sheet, type Term } from '#framework/working';
import type { TwoPhaseParams } from '../../parameters';
import { aligned, balanceEquations } from '../balance';
import { exhaustiveTransform } from '../one-server';
import { type Rates, writeLittle } from '../system';
import { writeAppendix } from './appendix';
import { type Solved, solvedAtPoint } from './point';

/** Eqs. 1 to 4, each with its two sides at one state. */
function writeFlows(sheet: Sheet, { lambda, beta, mu, p, gamma, P, row }: Solved): void {
  const intoTwo = (joining: Term): Term => calc`${beta} * ${P(2, 0)} + ${mu} * ${P(0, 3)} + ${gamma} * ${joining}`;
  const flows: [state: string, out: Term, into: Term][] = [
    ['(0,0)', calc`${lambda} * ${P(0, 0)}`, calc`${mu} * ${P(0, 1)}`],
    ['(1,0)', calc`(${lambda} + ${beta}) * ${P(1, 0)}`, calc`${lambda} * ${P(0, 0)} + ${p} * ${mu} * ${P(1, 1)}`],
    ['(0,2)', calc`(${lambda} + ${mu}) * ${P(0, 2)}`, intoTwo(P(1, 1))],
    [
      '(1,1)',
      calc`(${lambda} + ${p} * ${mu} + ${gamma}) * ${P(1, 1)}`,
      calc`${lambda} * ${P(0, 1)} + ${p} * ${mu} * ${P(1, 2)}`,
    ],
  ];
  const equations = balanceEquations(true);
  for (const [k, [state, out, into]] of flows.entries()) {
    sheet.result(String(k + 1), () => {
      sheet.tex(aligned(equations[k]));
      sheet.let(`\\text{out of } ${state}`, out, RATE);
      sheet.result(`inflow-${k + 1}`, () => sheet.let(`\\text{into } ${state}`, into, RATE));
    });
  }
  const printed = intoTwo(named('\\textstyle\\sum_{i=1}^{\\infty} P(i,2)', row(2, 1) - P(0, 2).value));
  sheet.result('inflow-3-printed', () => sheet.let('\\text{into } (0,2)', printed, RATE));
}

/** Eqs. 5 and 6, and the left side of Eq. 7. */
function writeDefinitions(sheet: Sheet, { z, y, G, atZ, atY, column, steady }: Solved): void {
  sheet.result('5', () => {
    sheet.tex(
      aligned(
        'G(z,y) &= \\textstyle\\sum_{i=0}^{\\infty} \\sum_{j=0}^{\\infty} P(i,j)\\,z^i y^j',
        '\\Pi_j(z) &= \\textstyle\\sum_{i=0}^{\\infty} P(i,j)\\,z^i',
        '\\Omega_i(z) &= \\textstyle\\sum_{j=0}^{\\infty} P(i,j)\\,z^j',
      ),
    );
    for (const { symbols, value } of [z, y, named('G(z,y)', G(z.value, y.value)), atZ, atY, column])
      sheet.given(symbols.tex, value);
  });
  sheet.result('6', () => {
    const batchOnly = named('P(i > 0,\\ j = 0)', G(1, 0) - steady.empty);
    const both = named('P(i > 0,\\ j > 0)', steady.regions.both);
    sheet.let('G(1,1)', calc`${named('P(i = 0)', 1 - batchOnly.value - both.value)} + ${batchOnly} + ${both}`);
  });
  sheet.result('7', () =>
    sheet.tex(
      '\\bar{N} = \\sum_{i=0}^{\\infty} \\sum_{j=0}^{\\infty} (i + j)\\,P(i,j) = \\frac{d}{dz} G(z,z) \\Big|_{z=1}',
    ),
  );
}

/** Eq. 8, as corrected and as printed. */
function writeTransform(sheet: Sheet, { lambda, beta, mu, p, gamma, z, y, atZ, atY, column, interior }: Solved): void {
  const F = (power: string, x: number): Term => {
    const total = named(`\\textstyle\\sum_{i,j \\ge 1} P(i,j)\\,y^{${power}}`, y.value * interior(x));
    return calc`${y} * (${lambda} + ${gamma} - ${p} * ${lambda}) * ${column} + ${p} * ${gamma} * ${total}`;
  };
  const G = (f: Term): Term => {
    const above = calc`${p} * (${beta} * ${y} - ${mu} * ${y} + ${mu}) * ${atZ} - ${p} * ${beta} * ${y} * ${atY} - ${f}`;
    return calc`${above} / (${p} * ${mu} + ${lambda} * ${y} * ${z} - ${lambda} * ${y} - ${p} * ${mu} * ${y} - ${gamma} * ${y})`;
  };
  sheet.result('8', () => sheet.let('G(z,y)', G(sheet.let('F(y)', F('i+j+1', y.value), RATE))));
  for (const [id, power, x] of [
    ['transform', 'i+j+1', y.value],
    ['transform-printed', 'j+1', 1],
  ] as const) {
    sheet.result(id, () => {
      sheet.say(`With $y^{${power}}$ in the sum:`);
      const f = sheet.given('F(y)', F(power, x).value, RATE);
      sheet.given('G(z,y)', G(f).value);
    });
  }
}

/** What only the paper's page shows of one server: Section 3.1, Eq. 9 in numbers, and the appendix. */
export function writeGeneralCase(sheet: Sheet, params: TwoPhaseParams, rates: Rates, work: Work): void {
  const solved = solvedAtPoint(params, rates, work);
  const { lambda, beta, mu, p, z, y, atZ, atY, steady } = solved;
  sheet.step('The general case, at one point');
  writeFlows(sheet, solved);
  writeDefinitions(sheet, solved);
  writeTransform(sheet, solved);
  writeAppendix(sheet, solved);
  if (p.value < 1) return;
  const values = [z, y, atZ, atY].map(({ value }) => value);
  sheet.result('9', () => sheet.let('G(z,y)', exhaustiveTransform(rates, values)));
  sheet.result('arrival-argument-printed', () =>
    sheet.let('\\bar{T}', calc`(1 / ${beta}) / (1 - ${lambda} / ${mu}) + 1 / ${mu}`, { dimension: 'time' }),
  );
  // Under switching, the steps that follow finish Eq. 7.
  writeLittle(sheet, rates, named('\\bar{N}_b', steady.batchQueue), named('\\bar{N}_i', steady.individualQueue));
}
