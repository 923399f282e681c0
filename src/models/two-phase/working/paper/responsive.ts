import type { Work } from '#framework';
import { calc, named, type Sheet } from '#framework/working';
import type { TwoPhaseParams } from '../../parameters';
import { steadyState, systemOf } from '../../solver/means';
import { responsiveTransform } from '../../solver/responsive-transform';
import type { Rates } from '../system';
import { POINT } from './point';

/** Eqs. 15 to 17. */
export function writeResponsive(sheet: Sheet, params: TwoPhaseParams, { lambda, beta, mu }: Rates, work: Work): void {
  sheet.step('The responsive server, at one point');
  const values = responsiveTransform(systemOf(params), POINT.z, POINT.y);
  sheet.result('15', () => {
    const [z, y] = [sheet.given('z', POINT.z), sheet.given('y', POINT.y)];
    const H = sheet.given('H(z,y)', values.H);
    const [atZ, atY] = [named('\\Pi_0(z)', values.atZ), named('\\Pi_0(y)', values.atY)];
    const above = calc`${beta} * ${atZ} - ${beta} * ${atY} - ${mu} * (1 - ${y}) * ${H}`;
    sheet.let('G_{rs}(z,y)', calc`${above} / (${lambda} * (${z} - 1))`);
    sheet.given('\\textstyle\\sum P(i,j)\\,z^i y^j', values.G);
  });
  const { value } = sheet.result('16', () =>
    sheet.let("\\Pi_0'(1) = \\sum_{i=0}^{\\infty} i\\,P(i,0)", calc`${lambda} / ${beta}`),
  );
  const { batchQueue, individualQueue } = steadyState(params, work);
  const individual = named('\\sum_{n=0}^{\\infty} \\sum_{i=0}^{\\infty} n\\,P(i,n)', individualQueue);
  const waiting = named("\\sum_{n=1}^{\\infty} \\Pi_n'(1)", batchQueue - value);
  sheet.result('17', () =>
    sheet.let('\\bar{N}_{rs}', calc`${named("\\Pi_0'(1)", value)} + ${individual} + ${waiting}`, {
      measure: 'meanJobs',
    }),
  );
}
