// Links to small chains on which terms can be seen.

function chain(kind: 'probabilities' | 'rates', matrix: string, start: number, ...questions: string[]): string {
  const asked = encodeURIComponent(questions.join('\n'));
  return `#/markov-chain?chain=${kind}&chain.matrix=${matrix}&chain.start=${start}&questions=${asked}`;
}

export const WEATHER = chain(
  'probabilities',
  '0.7,0.3,0;0.3,0.4,0.3;0,0.6,0.4',
  0,
  '"Stationary probability of 2": S=? [ s=2 ]',
  '"Mean first-passage time to 2": R{"time"}=? [ F s=2 ]',
);
export const REPAIR = chain('rates', '0,0.2,0;1,0,0.1;0,1,0', 0, '"Stationary probability of 0": S=? [ s=0 ]');
export const RUIN = chain(
  'probabilities',
  '1,0,0,0;0.6,0,0.4,0;0,0.6,0,0.4;0,0,0,1',
  1,
  '"Probability of absorption in 3": P=? [ F s=3 ]',
  '"Mean time to absorption": R{"time"}=? [ F s=0|s=3 ]',
);
export const PERIODIC = chain('probabilities', '0,1,0;0.5,0,0.5;0,1,0', 0, '"Fraction of time in 1": S=? [ s=1 ]');

const RULES = `ctmc
const double lambda = 2;
const double mu = 1;
module queue
  n : int init 0;
  [join] true -> lambda/(n+1) : (n'=n+1);
  [serve] n>0 -> mu : (n'=n-1);
endmodule`;
const JOINING = '"Probability of joining": S=? [ n>0 ] * mu / lambda';
export const BALKING = '#/markov-queue?lambda=1.8&joining=1,0.75,0.5,0.25,0&fig=chain';
export const UNBOUNDED = `#/markov-chain?chain=rules&chain.source=${encodeURIComponent(RULES)}&questions=${encodeURIComponent(JOINING)}`;
