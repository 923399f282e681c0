import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { expectClose } from '#math/testing/close';
import { instabilityOf, readChain, solveChain } from './index';
import { answers, birthDeath, oneModule, refusalOf, rules } from './testing/rules';

const queue = (commands, reward, more = '') => oneModule(`n : int; ${more}`, commands, reward);
const solved = (source, questions = 'R=? [ S ]') => solveChain(rules(source, questions), UNWATCHED, 100_000);

describe('a quasi-birth–death process', () => {
  test('is exact at any load, for moments, far thresholds and remainders', () => {
    const rho = 0.99999;
    const got = answers(queue(birthDeath(rho), 'n*n'), 'R=? [ S ] S=? [ n>50000 ] S=? [ mod(n,2)=0 ]');
    expectClose(got, [(rho * (1 + rho)) / (1 - rho) ** 2, rho ** 50001, 1 / (1 + rho)], 1e-9);
  });

  test.each([
    ['two servers', queue(birthDeath(1.5, 'min(n,2)')), 24 / 7],
    ['batches', queue("[] true -> 0.2 : (n'=n+4); [] n>0 -> 1 : (n'=n-1);"), 10],
    ['Erlang stages', queue("[] true -> 0.5 : (n'=n+3); [] n>0 -> 3 : (n'=n-1);", 'ceil(n/3)'), 5 / 6],
    ['a reward that is no polynomial', queue(birthDeath(0.45), 'pow(2,n)'), 5.5],
    ['rates that alternate', queue(birthDeath('(mod(n,2)=0 ? 2 : 0.25)'), 'mod(n,2)'), 2 / 3],
    ['a start far up', oneModule('n : int init 50;', birthDeath(0.5)), 1],
    ['a lowest level below 0', queue("[] true -> 1 : (n'=n+1); [] n>-3 -> 2 : (n'=n-1);"), -2],
    ['two closed classes', queue(`[] c=0 -> 1 : (c'=1) + 3 : (c'=2); ${birthDeath('c/4')}`, 'n', 'c : [0..2];'), 5 / 6],
    [
      'discrete time',
      oneModule('n : int;', "[] true -> 0.2 : (n'=n+1) + 0.4 : (n'=max(n-1,0)) + 0.4 : true;", 'n', 'dtmc'),
      1,
    ],
  ])('with %s', (_name, source, mean) => {
    expect(solved(source).longRun().kind).toBe('qbd');
    expectClose(solved(source).answers(), [mean]);
  });

  test('has its blocks, its R and its distribution', () => {
    const chain = solved(queue(birthDeath(1, '2*min(n,3)')));
    const { base, up, local, down, rise, fall } = chain.qbd();
    const longRun = chain.longRun();
    expect([base, up.data[0], local.data[0], down.data[0], rise, fall]).toEqual([3, 1, -7, 6, 1, 6]);
    const empty = 1 / (1.625 + 1 / 40);
    const { probabilities, beyond } = longRun.distribution(0);
    expectClose(
      [longRun.R.data[0], longRun.probabilityOf([5]), probabilities[5], probabilities.reduce((a, b) => a + b, beyond)],
      [1 / 6, empty / 1728, empty / 1728, 1],
    );
  });

  test('agrees with a long finite chain, whatever its rules', () => {
    const command = fc.record({
      from: fc.nat(2),
      to: fc.nat(2),
      step: fc.integer({ min: -3, max: 2 }),
      when: fc.constantFrom('true', 'n>4', 'n<3', 'mod(n,2)=1', 'n>=2*k'),
      rate: fc.constantFrom('0.3', '1', 'min(n,3)/2'),
    });
    let solvedExactly = 0;
    const property = fc.property(fc.array(command, { minLength: 2, maxLength: 7 }), (commands) => {
      const text = (bound) =>
        [...commands, { from: 0, to: 0, step: 1, when: 'true', rate: '0.2' }]
          .map(
            ({ from, to, step, when, rate }) =>
              `[] k=${from} & ${when} & ${bound} -> ${rate} : (k'=${to}) & (n'=max(n+${step},0));`,
          )
          .join('\n');
      const drain = "[] n>0 -> 0.8 : (n'=n-1);";
      const open = solved(queue(text('true') + drain, 'n*(k+1)', 'k : [0..2];'), 'R=? [ S ] S=? [ k=1 | n>6 ]');
      const qbd = open.qbd();
      if (!qbd || qbd.rise > 0.7 * qbd.fall) return;
      solvedExactly++;
      expectClose(
        open.answers(),
        answers(
          oneModule('n : [0..302]; k : [0..2];', text('n<300') + drain, 'n*(k+1)'),
          'R=? [ S ] S=? [ k=1 | n>6 ]',
        ),
        1e-9,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
    expect(solvedExactly).toBeGreaterThan(20);
  });

  test.each([
    [birthDeath(1), /same mean rate, 1\. With no drift .* unstable/],
    [birthDeath('3*0.1', 0.3), /same mean rate, 0\.3\. With no drift .* unstable/],
    [birthDeath('(n>500 ? 2 : 0.5)'), /rate of 2 and falls at 1, so it can grow without bound/],
    ["[] true -> (n'=n+1);", /grow without bound, and the chain is unstable\. Add a command/],
  ])('is unstable by its drift: %s', (commands, reason) => {
    expect(instabilityOf(readChain(rules(queue(commands))))).toMatch(reason);
    expect(refusalOf(() => solved(queue(commands)).answers()).status).toBe('unstable');
  });

  test.each([
    ['pow(1.99,n)', 100],
    ['n*pow(1.99,n)', (0.5 * 0.995) / 0.005 ** 2],
    ['pow(4.0,n) / pow(2.01,n)', 100.5],
    ['pow(-1.5,n)', 0.5 / 1.75],
    ['(pow(n,0.5)>=10 ? 1 : 0)', 2 ** -100],
  ])('sums %s past where its terms overflow or seem to vanish', (reward, mean) => {
    expectClose(solved(queue(birthDeath(0.5), reward)).answers(), [mean], 1e-10);
  });

  test.each(['pow(2.0,n)', 'pow(3.0,n)', '1 + 1e-200*pow(3.0,n)', '(n>5000 ? pow(3.0,n) : 1)', 'pow(2.0,n*n/1000)'])(
    'refuses %s, whose mean is infinite',
    (reward) => {
      const chain = solved(queue(birthDeath(0.5), reward));
      expect(refusalOf(chain.answers).message).toMatch(/may be infinite/);
    },
  );

  test('is not claimed where the guards keep the variable in', () => {
    const source = queue("[] n<1000 -> 2 : (n'=n+1); [] n>0 -> 2 : (n'=n-1);");
    expect(instabilityOf(readChain(rules(source)))).toBeNull();
    expectClose([solved(source).space().size, ...solved(source).answers()], [1001, 500]);
  });
});

describe('a chain that is truncated', () => {
  test.each([
    ['a server for each job', queue(birthDeath(300, 'n')), 300],
    ['catastrophes', queue("[] true -> 3 : (n'=n+1) + 1 : (n'=0);"), 3],
    [
      'a state whose only way on is up',
      queue(
        "[] !k -> 2 : (k'=true); [] k -> 2 : (n'=n+1) & (k'=false); [] !k & n>0 -> 2 : (n'=0);",
        '(k ? 1 : 0)',
        'k : bool;',
      ),
      0.5,
    ],
    ['an end at any height', queue("[] !k -> 2 : (n'=n+1) + 1 : (k'=true);", 'n', 'k : bool;'), 2],
    [
      'rates that overflow far out',
      queue(birthDeath(1, 'pow(2,n-1)'), '(n=0 ? 1 : 0)'),
      1 / (1 + Array.from({ length: 12 }, (_, n) => 2 ** ((-n * (n + 1)) / 2)).reduce((a, b) => a + b)),
    ],
    [
      'two queues',
      queue("[] true -> 0.6 : (n'=n+1); [] n>0 -> 1 : (n'=n-1) & (k'=k+1); [] k>0 -> 2 : (k'=k-1);", 'n+k', 'k : int;'),
      1.5 + 3 / 7,
    ],
  ])('with %s settles, and says where', (_name, source, mean) => {
    const chain = solved(source);
    expectClose(chain.answers(), [mean], 1e-9);
    expect([chain.space(), chain.longRun().kind, chain.cutAt()[0] > 0]).toEqual([null, 'truncated', true]);
  });

  test('names the lower truncation of a variable that only falls', () => {
    const chain = solved(queue("[] n<0 -> 2 : (n'=n+1); [] true -> 1 : (n'=n-1);"));
    expectClose(chain.answers(), [-1]);
    expect(chain.cutAt()[0]).toBeLessThan(-30);
  });

  test('answers about times and targets, even if it is unstable', () => {
    const params = rules(
      oneModule('n : int init 3;', birthDeath(2), 1),
      'P=? [ F n=0 ] P=? [ G n>0 ] R=? [ F n=0 ] P=? [ F n=0 | n=1000 ]',
    );
    expect(instabilityOf(readChain(params))).toBeNull();
    expectClose(solveChain(params, UNWATCHED, 20_000).answers(), [1 / 8, 7 / 8, null, 1], 1e-9);
    expectClose(answers(oneModule('n : int init 1;', birthDeath(0.9), 1), 'R=? [ F n=0 ]'), [10], 1e-9);
    expectClose(
      answers(queue(birthDeath(40, 'n')), 'R=? [ I=1 ] R=? [ C<=1 ]'),
      [40 * (1 - Math.exp(-1)), 40 * Math.exp(-1)],
      1e-9,
    );
    expectClose(answers(queue("[] true -> 1 : (n'=n+1) + 1 : (n'=n-1);", 'n*n'), 'R=? [ I=100 ]'), [200], 1e-9);
  });
});
