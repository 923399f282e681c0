import { type MatrixChain, movesOfRow } from './program/from-matrix';

/** A matrix chain in the PRISM language. */
export function rulesOf(chain: MatrixChain): string {
  const { kind, matrix, start, names = [] } = chain;
  const commands = matrix.flatMap((_, i) => {
    const updates = movesOfRow(chain, i).map(({ to, weight }) => `${weight} : (s'=${to})`);
    return updates.length > 0 ? [`  [] s=${i} -> ${updates.join(' + ')};`] : [];
  });
  const labels = [...new Set(names)]
    .filter((name) => /^[^"\r\n]+$/.test(name))
    .map((name) => `label "${name}" = ${names.flatMap((each, i) => (each === name ? [`s=${i}`] : [])).join(' | ')};`);
  const module = ['module chain', `  s : [0..${matrix.length - 1}] init ${start};`, ...commands, 'endmodule'];
  return `${[[kind === 'rates' ? 'ctmc' : 'dtmc'], module, labels]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
