import { type Sheet, texNumber } from '#framework/working';
import { serviceOf, type TwoPhaseParams } from '../parameters';

/** The coefficients of Eqs. 1 to 4, in TeX. */
type Coefficients = Record<'lambda' | 'beta' | 'mu' | 'nu' | 'gamma' | 'batchOnly' | 'individualOnly' | 'both', string>;

function equations(k: Coefficients, shared: boolean): string[] {
  const joining = shared ? ` \\\\ &\\quad + ${k.gamma} \\textstyle\\sum_{i=1}^{j-1} P(i,j-i)` : '';
  return [
    `${k.lambda}\\,P(0,0) &= ${k.mu}\\,P(0,1)`,
    `${k.batchOnly}\\,P(i,0) &= ${k.lambda}\\,P(i-1,0) + ${k.nu}\\,P(i,1)`,
    `${k.individualOnly}\\,P(0,j) &= ${k.beta}\\,P(j,0) + ${k.mu}\\,P(0,j+1)${joining}`,
    `${k.both}\\,P(i,j) &= ${k.lambda}\\,P(i-1,j) + ${k.nu}\\,P(i,j+1)`,
  ];
}

export function aligned(...rows: string[]): string {
  return `\\begin{aligned} ${rows.join(' \\\\ ')} \\end{aligned}`;
}

/** Eqs. 1 to 4 in symbols, as rows for `aligned`. Unless the server is `shared`, they have p = 1. */
export function balanceEquations(shared: boolean): string[] {
  const symbols = {
    lambda: '\\lambda',
    beta: '\\beta',
    mu: '\\mu',
    nu: shared ? 'p\\mu' : '\\mu',
    gamma: '(1-p)\\beta',
    batchOnly: '(\\lambda + \\beta)',
    individualOnly: '(\\lambda + \\mu)',
    both: shared ? '[\\lambda + p\\mu + (1-p)\\beta]' : '(\\lambda + \\mu)',
  };
  return equations(symbols, shared);
}

/** The balance equations of one server, in symbols and in numbers. */
export function writeBalance(sheet: Sheet, params: TwoPhaseParams): void {
  const { lambda, beta, mu } = params;
  const { p } = serviceOf(params);
  const [shared, nu, gamma] = [p < 1, p * mu, (1 - p) * beta];
  sheet.step(
    'Balance equations',
    `In steady state, the rate out of each state equals the rate into it. For $i, j \\ge 1$, ${shared ? 'and with Eq. 3 corrected' : 'and with $p = 1$'}:`,
  );
  sheet.tex(aligned(...balanceEquations(shared)), 'Eqs. 1 to 4');
  sheet.say('With the present rates:');
  const leaving = { batchOnly: lambda + beta, individualOnly: lambda + mu, both: lambda + nu + gamma };
  const numbers = Object.entries({ lambda, beta, mu, nu, gamma, ...leaving }).map(([id, rate]) => [
    id,
    texNumber(rate),
  ]);
  sheet.tex(aligned(...equations(Object.fromEntries(numbers), shared)));
}
