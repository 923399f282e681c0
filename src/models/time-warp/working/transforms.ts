import { calc, type Sheet, type Term, texNumber } from '#framework/working';
import { radicalOf, type SolvedSide, writeLargerRoot, writeSmallerRoot } from './roots';
import { aligned, bothWays, type Side, type Symbols } from './symbols';

// Kleinrock's solution by z-transforms, which only the paper's page shows.

const tex = String.raw;

/** Eq. 4.11 or 4.12, corrected and as printed. */
function writeFirstProbability(sheet: Sheet, side: SolvedSide, smaller: Term): void {
  const { sign, own, other, q, qBar, root, equations } = side;
  const symbol = `p_{${sign}1}/p_0`;
  const over = (divisor: Term): Term => calc`${own} * ${smaller} / (${other} * ${divisor})`;
  const corrected = (): void => {
    if (qBar.value > 0) return void sheet.let(symbol, over(qBar));
    sheet.say(`At $${q.symbols.tex} = 1$ the formula $${over(qBar).symbols.tex}$ reads 0/0. This is its limit.`);
    sheet.let(symbol, calc`1 / ${root}`);
  };
  sheet.result('first-probabilities', () => sheet.result(equations.first, corrected));
  sheet.result('first-probabilities-as-printed', () =>
    q.value > 0 ? sheet.let(symbol, over(q)) : sheet.say(`At $${q.symbols.tex} = 0$ the formula divides by zero.`),
  );
}

/** From the balance equations of one side to its poles, and to its first probability. */
export function writePoles(sheet: Sheet, symbols: Symbols, side: Side): SolvedSide {
  const { sign, transform, pole, own, other, qBar, equations } = side;
  sheet.step(`The poles of ${transform}(z)`);
  const quiet = calc`${other} * ${qBar}`;
  const [inSymbols, inNumbers] = bothWays(
    (of) => tex`\frac{z\,(${of(quiet)}\,p_{${sign}1} - ${of(own)}\,p_0 z)}{${of(own)}\,z^2 - z + ${of(quiet)}}`,
  );
  sheet.result(equations.solved, () => sheet.tex(aligned(`${transform}(z) &= ${inSymbols}`, `&= ${inNumbers}`)));
  const smaller = writeSmallerRoot(sheet, symbols, side);
  const solved = writeLargerRoot(sheet, symbols, side);
  sheet.result(`${pole}2-as-printed`, () =>
    sheet.let(`${pole}_2`, calc`(1 + ${radicalOf(symbols, qBar)}) / (2 * ${own})`),
  );
  writeFirstProbability(sheet, solved, smaller);
  return solved;
}

/** The transforms and their inverses, once p₀ is known. */
export function writeTransforms(sheet: Sheet, sides: SolvedSide[], p0: Term): void {
  sheet.step('The transforms');
  const at = ({ root }: SolvedSide, k: number): number => p0.value / root.value ** k;
  for (const side of sides) {
    const { sign, transform, root, equations } = side;
    const series = tex`${texNumber(at(side, 1))}\,z + ${texNumber(at(side, 2))}\,z^2 + \cdots`;
    sheet.result(equations.transform, () =>
      sheet.tex(tex`${transform}(z) = \sum_{k=1}^\infty p_{${sign}k} z^k = ${series}`),
    );
    const closed = bothWays((of) => tex`\frac{${of(p0)}\,z}{${of(root)} - z}`);
    sheet.result('4.15', () => sheet.tex(`${transform}(z) = ${closed.join(' = ')}`));
    const inverse = bothWays((of) => tex`${of(p0)} \left(\frac{1}{${of(root)}}\right)^k`);
    sheet.result('4.16', () => sheet.tex(`p_{${sign}k} = ${inverse.join(' = ')}`));
  }
  const [ahead, behind] = sides;
  const masses = sides.map(({ excess }) => tex`${texNumber(1 / excess.value)}\,p_0`);
  sheet.result('4.13', () => sheet.tex(aligned('p_0 + R(1) + Q(1) &= 1', `p_0 + ${masses.join(' + ')} &= 1`)));
  sheet.result('3.1', () => {
    sheet.tex(tex`p_k = \lim_{t \to \infty} P[D(t) = k]`);
    for (const k of [-2, -1, 0, 1, 2]) sheet.given(`p_{${k}}`, at(k < 0 ? behind : ahead, Math.abs(k)));
  });
}
