import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { expectClose } from '#math/testing/close';
import { instabilityOf, readChain, solveChain } from '../index';
import { birthDeath, oneModule, refusalOf, rules } from '../testing/rules';

const solved = (source, questions, states = 20_000) => solveChain(rules(source, questions), UNWATCHED, states);
const MEAN = 'R=? [ S ]';
const EXTINCTION = 'P=? [ F n=0 ]';
const LIFETIME = 'R{"time"}=? [ F n=0 ]';

const queue = (up, down, reward) => oneModule('n : int;', birthDeath(up, down), reward);
const population = (up, down, more = '') =>
  oneModule('n : int init 1;', `[] n>0 -> ${up} : (n'=n+1) + ${down} : (n'=n-1); ${more}`);
const gambler = (p) => oneModule('n : int init 1;', `[] n>0 -> ${p} : (n'=n+1) + 1-(${p}) : (n'=n-1);`, 'n', 'dtmc');
const counter = (rate, reward) => oneModule('n : int init 1;', `[] true -> ${rate} : (n'=n+1);`, reward);
const killed = (rate) => oneModule('n : int; dead : bool;', `[] !dead -> 1 : (n'=n+1) + ${rate} : (dead'=true);`);
const twoQueues = (first, second = 0.2, service = 1) =>
  oneModule(
    'x : int; y : int;',
    `[] true -> ${first} : (x'=x+1) + ${second} : (y'=y+1); [] x>0 -> ${service} : (x'=x-1); [] y>0 -> (y'=y-1);`,
    'x+y',
  );
/** Adults x bear young y, who grow up. */
const twoTypes = (death) =>
  oneModule(
    'x : int init 1; y : int;',
    `[] x>0 -> 2*x : (y'=y+1) + ${death} : (x'=x-1); [] y>0 -> y : (y'=y-1) & (x'=x+1);`,
    'x+y',
  );
/** A coin chooses between a stable queue and the target c=2. */
const coin = oneModule(
  'n : int; c : [0..2];',
  "[] c=0 -> 1 : (c'=1) + 1 : (c'=2); [] c=1 -> 2 : (n'=n+1) + n : (n'=n-1);",
);

describe('the long run of a truncated chain', () => {
  test.each([
    ['a subcritical population', population('0.9*n', 'n'), 'S=? [ n=0 ]', 1],
    ['a critical population', population('n', 'n'), 'S=? [ n=0 ]', 1],
    ['a fair gambler', gambler(0.5), 'S=? [ n=0 ]', 1],
    ['a tail that falls as a power', queue('n+1', 'n+6'), MEAN, 0.25],
    ['an exponential reward', queue(10, 'n', 'pow(10.0,n)'), MEAN, Math.exp(90)],
    ['a harmless threshold out of reach', queue('(n>1e7 ? 0.2 : 1)', 'n'), MEAN, 1],
    ['a likelier mode beyond a deep valley', queue('(n>=1200 & n<3000 ? 2 : 0.5)*(n+1)', 'n'), MEAN, 3000],
    ['births and catastrophes', oneModule('n : int;', "[] true -> 0.1*n+1 : (n'=n+1) + 2 : (n'=0);"), MEAN, 1 / 1.9],
    ['a count that stops', killed(0.01), MEAN, 100],
    ['two queues with a harmless threshold', twoQueues('(x>5000 ? 0.1 : 0.5)'), MEAN, 1.25],
  ])('is found for %s', (_name, source, question, answer) => {
    expectClose(solved(source, question).answers(), [answer], 1e-8);
  });

  test('is found far from the start', () => {
    expectClose(solved(queue(1e5, 'n'), MEAN, 200_000).answers(), [1e5]);
  });

  test.each([
    ['a supercritical population', population('2*n', 'n'), /can grow without bound/],
    ['a barely supercritical one', population('1.0001*n', 'n'), /can grow without bound/],
    ['arrivals that overtake far out', queue('1+n*n/1e11', 'n'), /can grow without bound/],
    ['a threshold past the largest value', queue('(n>3e9 ? 2 : 0.5)', 1), /At n = 3,000,000,001, n rises/],
    ['a threshold on a logarithm', queue('(log(n+1,10)>5 ? 2 : 0.5)', 1), /can grow without bound/],
    ['Aloha, which is calm near its start', queue(0.1, '0.01*n*pow(0.99,n-1)'), /can grow without bound/],
    ['an explosive chain', queue('2*pow(4,n)', 'pow(4,n)'), /can grow without bound/],
  ])('is unstable, on the page too, for %s', (_name, source, reason) => {
    expect(refusalOf(solved(source, 'S=? [ n=0 ]').answers)).toEqual({
      status: 'unstable',
      message: expect.stringMatching(reason),
    });
    expect(instabilityOf(readChain(rules(source)))).toMatch(reason);
  });

  test.each([
    ['a free walk', oneModule('n : int;', "[] true -> 1 : (n'=n+1) + 1 : (n'=n-1);"), /With no drift/],
    ['a drift that ends far out', queue('(n>1e7 ? 1 : 0.5)', 1), /10,000,001 and beyond.* no drift/],
    ['a drift that fades', queue(1, '(n<200 ? 2 : 1+0.5/n)'), /drifts back so slowly/],
    ['a heavy tail', queue(1, '(n<200 ? 2 : 1+1.5/n)'), /may be infinite/],
    ['a reward that overtakes far out', queue(1, 'n', 'pow(2.0,n*n/1000)'), /may be infinite/],
    ['a reward that overflows', queue('0.5*(n+2)/(n+1)', 1, 'pow(2.0,n)'), /too large for double precision/],
    ['the mean of a critical population', population('n', 'n'), /may be infinite/],
    ['a mode out of reach', queue('(n>5e6 & n<2e7 ? 2 : 0.5)', 1), /as far out as n = 19,999,999/],
    [
      'a trap out of reach',
      killed('(n=1e7 ? 1 : 0)').replace('-> 1', "-> n : (n'=n-1) + 1"),
      /as far out as n = 10,000,000/,
    ],
    ['one queue of two', twoQueues('(x>5000 ? 2 : 0.5)'), /At x = 5,001, x rises .* may be unstable/],
    ['a threshold on a sum', twoQueues('(x+y>5000 ? 2 : 0.5)'), /x rises .* may be unstable/],
    [
      'both queues together',
      twoQueues('(min(x,y)>5000 ? 2 : 0.2)', '(min(x,y)>5000 ? 2 : 0.2)'),
      /x = 5,001, y = 5,001/,
    ],
    ['arrivals that overtake in one queue', twoQueues('1+x*x/1e6', 0.2, 'x'), /x rises .* may be unstable/],
  ])('is refused for %s', (_name, source, reason) => {
    expect(refusalOf(solved(source, MEAN).answers).message).toMatch(reason);
  });

  test('is refused where reflection would hide the half that escapes', () => {
    expect(refusalOf(solved(killed('1/((n+1)*(n+3))'), 'S=? [ dead ]', 3000).answers).message).toMatch(/not settled/);
  });

  test.each([
    ['n', oneModule('n : int;', "[] true -> 0.5 : (n'=n+1);\n[] true -> 1 : (n'=n-1);")],
    [
      'y',
      oneModule(
        'x : int; y : int;',
        "[] true -> 0.2 : (x'=x+1); [] x>0 -> (x'=x-1) & (y'=y+1);\n[] true -> (y'=y-1);",
        'x',
      ),
    ],
  ])('names the line whose guard lets %s fall without bound', (name, source) => {
    const { message } = refusalOf(solved(source, MEAN, 3000).answers);
    expect(message).toContain('fall without bound');
    expect(message).toContain(`Line 5 lowers ${name} even below 0. If it should not, add ${name}>0`);
  });

  test('is not called unstable where a rate touches 0', () => {
    expect(instabilityOf(readChain(rules(queue('pow(n-100,2)', 1))))).toBeNull();
  });
});

describe('reaching a target in an unbounded chain', () => {
  test.each([
    ['a fair gambler', gambler(0.5), EXTINCTION, 1, 'returns'],
    ['a fair gambler’s time', gambler(0.5), LIFETIME, null, 'noDrift'],
    ['a gambler whose edge fades', gambler('0.5+0.1/n'), EXTINCTION, 1, 'returns'],
    ['a fair walk that can jump the target', population(2, 0, "[] n>0 -> (n'=n-2);"), EXTINCTION, 0.5, 'returns'],
    ['a critical population’s time', population('n', 'n'), LIFETIME, null, 'noDrift'],
    ['a subcritical population’s time', population('0.5*n', 'n'), LIFETIME, 2 * Math.LN2, 'settled'],
    ['a supercritical population', population('2*n', 'n'), EXTINCTION, 0.5, 'escapes'],
    ['a logistic population', population('2*n', 'n+n*n/6000'), EXTINCTION, 1, 'returns'],
    ['a busy period that can run away', population('(n>1e7 ? 2 : 0.5)', 1), LIFETIME, null, 'escapes'],
    ['a rare overflow', population(0.5, 1), 'P=? [ F n*n>=1600 ]', 1 / (2 ** 40 - 1), undefined],
    ['a target that is never reached', queue(0.5, 1), 'P=? [ F n<0 ]', 0, 'unreachable'],
    ['a condition that always holds', queue(5, 'n'), 'P=? [ G n>=0 ]', 1, 'unreachable'],
    ['a target that one class lacks', coin, 'P=? [ F c=2 ]', 0.5, 'unreachable'],
    ['the time to that target', coin, 'R{"time"}=? [ F c=2 ]', null, 'unreachable'],
    ['two types', twoTypes('x'), 'P=? [ F x+y=0 ]', 0.5, 'escapes'],
  ])('is answered for %s', (_name, source, question, answer, basis) => {
    const chain = solved(source, question);
    expectClose(chain.answers(), [answer], 1e-9);
    expect(chain.bases()).toEqual([basis]);
  });

  // Each of these probabilities is 1, and each time is finite, although the chain seems to escape.
  test.each([
    ['a far turn', population('2*n', 'n+n*n/1e8'), EXTINCTION],
    ['a far turn in two types', twoTypes('x+x*x/1e6'), 'P=? [ F x+y=0 ]'],
    ['a far target', population(2, 1), 'P=? [ F n=0 | pow(n,0.5)>3000 ]'],
    ['a rare death', killed(1e-18), 'P=? [ F dead ]'],
    ['a rare catastrophe', population('2*n', 'n', "[] n>0 -> 1e-12 : (n'=0);"), EXTINCTION],
    ['the time to a catastrophe', population('2*n', 0, "[] n>0 -> 0.01 : (n'=0);"), LIFETIME],
  ])('is refused for %s', (_name, source, question) => {
    expect(refusalOf(solved(source, question, 6000).answers).status).toBe('too-large');
  });
});

describe('a finite time in an unbounded chain', () => {
  test('has the mean of an exponential reward, and a tiny probability', () => {
    const tail = Array.from({ length: 40 }, (_, i) => 35 + i).reduce(
      (total, k) => total + Array.from({ length: k }, (_, j) => 5 / (j + 1)).reduce((a, b) => a * b, Math.exp(-5)),
      0,
    );
    const chain = solved(counter(1, 'pow(2.0,n)'), 'R=? [ I=10 ] P=? [ F<=5 n>=36 ]');
    expectClose(chain.answers(), [2 * Math.exp(10), tail], 1e-8);
  });

  test.each([
    ['an infinite mean', counter('n', 'pow(2.0,n)'), 'R=? [ I=1 ]', /too unlikely to follow/],
    ['a mean that unlikely states decide', counter(1, 'pow(10.0,n)'), 'R=? [ I=10 ]', /too unlikely to follow/],
    ['an explosive chain', counter('n*n'), 'R=? [ I=0.01 ]', /explosive/],
  ])('is refused for %s', (_name, source, question, reason) => {
    expect(refusalOf(solved(source, question).answers).message).toMatch(reason);
  });
});
