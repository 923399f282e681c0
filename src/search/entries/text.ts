import { keywordsOf } from '../words';

const SIGNS: Record<string, string> = {
  alpha: 'α',
  beta: 'β',
  eta: 'η',
  lambda: 'λ',
  mu: 'μ',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  infty: '∞',
  le: '≤',
  ge: '≥',
  to: '→',
};

/** A title for a list without KaTeX. TeX that is more than symbols gives way to an ellipsis, so that none is misread. */
export function plain(title: string): string {
  return title.replace(/\$([^$]*)\$/g, (_, tex: string) => {
    const signs = tex.replace(/\\([a-z]+)/g, (command, name) => SIGNS[name] ?? command).replace(/\\text\b/g, '');
    return /[\\^]/.test(signs) ? '…' : signs.replace(/[_{}]/g, '');
  });
}

/** Each word of some prose once, without its TeX, to keep the index small. */
export function textOf(...prose: (string | undefined)[]): string {
  return keywordsOf(prose.join(' ').replace(/\$[^$]*\$/g, ' ')).join(' ');
}
