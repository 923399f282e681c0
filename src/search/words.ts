import { wordsIn } from '#text/words';

/** Words that tell no entry from another. */
const IDLE = new Set(
  'an and are at by calculate calculator compute define definition do does explain find for how i in is me need of on or show th the to versus vs what with'.split(
    ' ',
  ),
);

const SAME = new Map(
  Object.entries({
    eq: 'equation eqn eqs',
    fig: 'figure',
    section: 'sec',
    erratum: 'errata error typo misprint mistake correction slip',
    mean: 'average avg expected',
    probability: 'prob chance',
    queue: 'queueing queuing',
    wait: 'waiting',
    batch: 'bulk',
    quantile: 'percentile',
    infinity: 'infinite inf',
    centre: 'center',
  }).flatMap(([word, others]) => others.split(' ').map((other) => [other, word])),
);

function stemOf(word: string): string {
  const singular = word.length > 3 ? word.replace(/ies$/, 'y').replace(/(?<=ss)es$|(?<![sui])s$/, '') : word;
  return SAME.get(word) ?? SAME.get(singular) ?? singular;
}

/** The words of a query or an entry that are worth matching. */
export function keywordsOf(text: string): string[] {
  const compounded = text
    .replace(/\b(non(?=pre)|multi(?=server|class)|(?:set|warm)(?=up))/gi, '$1 ')
    .replace(/\bpre-/gi, 'pre');
  return [
    ...new Set(
      wordsIn(compounded)
        .filter((word) => !IDLE.has(word))
        .map(stemOf),
    ),
  ];
}
