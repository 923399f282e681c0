import type { Params } from '#framework';
import type { Pair } from '../parameters';

const QUESTIONS = `"Speedup": 2 - 2 * R{"undone"}=? [ S ] / (lambda1 + lambda2)
"Mean separation": R{"separation"}=? [ S ]
"Probability of being level": S=? [ d=0 ]`;

/** The parameters of `markov-chain` for these two processes. */
export function pairRules({ lambda1, lambda2, q1, q2 }: Pair): Params {
  const source = `// Time warp: a message rolls back a receiver that is ahead.
ctmc

const double lambda1 = ${lambda1}; // rate of process 1
const double lambda2 = ${lambda2}; // rate of process 2
const double q1 = ${q1}; // probability that 1 sends [0..1]
const double q2 = ${q2}; // probability that 2 sends [0..1]

module pair
  d : int init 0; // the lead of process 1, in steps

  // A step without a message.
  [step1] true -> lambda1*(1-q1) : (d'=d+1);
  [step2] true -> lambda2*(1-q2) : (d'=d-1);

  // After a step with a message, the receiver is not ahead.
  [send1] true -> lambda1*q1 : (d'=max(d+1, 0));
  [send2] true -> lambda2*q2 : (d'=min(d-1, 0));
endmodule

rewards "separation" true : max(d, -d); endrewards

// The sender's own step has already shortened the lead by one.
rewards "undone"
  [send1] d<0 : -d-1;
  [send2] d>0 : d-1;
endrewards
`;
  return { chain: { kind: 'rules', source }, constants: {}, questions: QUESTIONS };
}
