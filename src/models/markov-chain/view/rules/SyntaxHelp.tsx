import type { ReactElement } from 'react';

const PIECES = [
  ['ctmc', 'Continuous time, with rates. For steps and probabilities, write dtmc.'],
  ['const double mu = 1;', 'A number with a slider. A whole one is const int.'],
  ['module queue … endmodule', 'Holds variables, then rules.'],
  ['n : [0..5] init 0;', 'A variable. Also up : bool; and n : int; which has no bound.'],
  ["[serve] n>0 -> mu : (n'=n-1);", 'A rule: its name, when it applies, its rate, and what it changes.'],
  ["p : (x'=1) + 1-p : (x'=0)", 'Several outcomes. Several changes are joined by &.'],
  ['label "full" = n=5;', 'A set of states, whose probability is shown.'],
  ['rewards "jobs" true : n; endrewards', 'A number in each state, whose mean is shown.'],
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
      <p className="hint">This is PRISM’s language. Rules with one name in several modules fire together.</p>
    </details>
  );
}
