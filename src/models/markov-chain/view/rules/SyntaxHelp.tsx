import type { ReactElement } from 'react';

const PIECES = [
  ['ctmc', 'A continuous-time chain, with rates. For discrete time, with probabilities, write dtmc.'],
  ['const double mu = 1;', 'A constant, which gets a slider. For a whole number, write const int.'],
  ['module queue … endmodule', 'A module holds the variables, followed by the rules.'],
  ['n : [0..5] init 0;', 'A state variable. Write up : bool; for a Boolean one, and n : int; for an unbounded one.'],
  ["[serve] n>0 -> mu : (n'=n-1);", 'A rule: its name, when it applies, its rate, and what it changes.'],
  ["p : (x'=1) + 1-p : (x'=0)", 'Join alternative outcomes with +, and simultaneous changes with &.'],
  ['label "full" = n=5;', 'A set of states, whose stationary probability is shown.'],
  ['rewards "jobs" true : n; endrewards', 'A reward: a number in each state, whose stationary mean is shown.'],
];

export function SyntaxHelp(): ReactElement {
  return (
    <details className="chain-syntax">
      <summary>How to write rules</summary>
      <dl>
        {PIECES.map(([code, meaning]) => (
          <div key={code}>
            <dt>
              <code>{code}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        This is PRISM’s language. Rules that have the same name in different modules fire together.
      </p>
    </details>
  );
}
