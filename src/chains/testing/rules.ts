import { solveChain } from '../index';

export const rules = (source, questions = '', constants = {}) => ({
  chain: { kind: 'rules', source },
  questions,
  constants,
});

export const answers = (...given) => solveChain(rules(...given)).answers();

/** One module with these variables and commands, and one reward. */
export const oneModule = (variables, commands, reward = 'n', type = 'ctmc') =>
  `${type}\nmodule m\n${variables}\n${commands}\nendmodule\nrewards true : ${reward}; endrewards`;

export const birthDeath = (up, down = 1) => `[] true -> ${up} : (n'=n+1); [] n>0 -> ${down} : (n'=n-1);`;

export function refusalOf(compute) {
  try {
    compute();
  } catch (error) {
    return { status: error.status, message: error.message };
  }
  return null;
}

/** It uses most of the language: formulas, a global, a copy, shared actions, and both kinds of reward. */
export const WORKSHOP = `// Two machines and one repairer.
ctmc
const double fail = 0.5;
const double fix = 2;
const int spares = 3;
formula broken = (ok1 ? 0 : 1) + (ok2 ? 0 : 1);
global stock : [0..spares] init spares;
module one
  ok1 : bool init true;
  [] ok1 -> fail : (ok1'=false);
  [mend1] !ok1 & stock>0 -> 1/broken : (ok1'=true) & (stock'=stock-1);
endmodule
module two = one [ ok1=ok2, ok2=ok1, mend1=mend2 ] endmodule
module repairer
  tired : [0..1];
  [mend1] true -> 0.7*fix : true + 0.3*fix : (tired'=1);
  [mend2] tired=0 -> fix : true;
  [] tired=1 | stock<spares -> 1.5 : (tired'=0) & (stock'=min(stock+2, spares));
endmodule
label "down" = broken=2;
rewards "cost" !ok1 : 2; [mend1] true : 5; endrewards
`;

export const WORKSHOP_QUESTIONS = `const double T = 1.5;
"cost": R{"cost"}=? [ S ];
S=? [ "down" ]
P=? [ F=T "down" ]
P=? [ stock>1 U<=2*T "down" ]
P=? [ ok2 U[1,2] !ok1 ]
P=? [ tired=0 U>=1 stock=0 ]
P=? [ G<=T ok1 ]
P=? [ X !ok1 ]
R=? [ I=T ]
R=? [ C<=T ]
R=? [ F "down" ]
"cost" / fail`;
