import type { Params } from '#framework';
import type { TwoPhaseParams } from '../parameters';

/** What a policy adds to the rules that all share. */
interface Policy {
  summary: string;
  constant: string;
  commands: string;
}

function exhaustive({ servers }: TwoPhaseParams): Policy {
  const responsive = servers === 'inf';
  return {
    summary: 'The next batch waits until the individual queue is empty.',
    constant: responsive ? '' : `const int c = ${servers}; // individual servers\n`,
    commands: `  // A batch ends, and all its tasks move on together.
  [batch] i>0 & j=0 -> beta : (i'=0) & (j'=i);

  // ${responsive ? 'Every task has a server of its own.' : 'Up to c tasks are served at once.'}
  [serve] j>0 -> ${responsive ? 'j' : 'min(j,c)'}*mu : (j'=j-1);`,
  };
}

function probabilistic({ p }: TwoPhaseParams): Policy {
  return {
    summary: 'While both queues hold tasks, they share one server.',
    constant: `const double p = ${p}; // switching probability [0..1]\n`,
    commands: `  // A batch ends, and all its tasks move on together.
  [batch] i>0 & j=0 -> beta       : (i'=0) & (j'=i);
  [batch] i>0 & j>0 -> (1-p)*beta : (i'=0) & (j'=j+i);

  // One task leaves.
  [serve] j>0 & i=0 -> mu   : (j'=j-1);
  [serve] j>0 & i>0 -> p*mu : (j'=j-1);`,
  };
}

const QUESTIONS = [
  '"Mean response time": R{"tasks"}=? [ S ] / lambda',
  '"Mean number in system": R{"tasks"}=? [ S ]',
  '"Probability of being empty": S=? [ i+j=0 ]',
];

/** The system in the PRISM language, as the parameters of a user's own chain. */
export function asRules(params: TwoPhaseParams): Params {
  const { summary, constant, commands } = (params.policy === 'exhaustive' ? exhaustive : probabilistic)(params);
  const source = `// Two-phase service: first as a batch, then one by one.
// ${summary}
ctmc

const double lambda = ${params.lambda}; // arrival rate
const double beta = ${params.beta}; // batch service rate
const double mu = ${params.mu}; // individual service rate
${constant}
module phases
  i : int init 0; // tasks in the batch queue
  j : int init 0; // tasks in the individual queue

  // A new task joins the batch, even one that is being served.
  [arrive] true -> lambda : (i'=i+1);

${commands}
endmodule

rewards "tasks" true : i+j; endrewards
`;
  return { chain: { kind: 'rules', source }, constants: {}, questions: QUESTIONS.join('\n') };
}
