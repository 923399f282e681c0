import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gammaArrivalsWait } from '#math/gamma-arrivals';
import { sum, wholeNumbers } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { complete } from '#scenario/testing/known-cases';
import { expectAgreement } from '#simulation/testing/agreement';
import { model } from '../model';
import { solved } from '../testing/solved';
import { spitzerTerm, spitzerWait } from './spitzer';

const waitOf = (params) => solved(params).meanWaitingTime;

describe('the exact wait for gamma times', () => {
  const LOADS = [0.001, 0.2, 0.6, 0.9, 0.99, 0.9999];

  test.each([0, 1e-6, 0.03, 0.5, 3, 8, 1000])(
    'the series is Pollaczek–Khinchine’s and Takács’s at an scv of %d',
    (scv) => {
      for (const rho of LOADS) {
        expectDigits(spitzerWait(rho, 1, scv), ((1 + scv) * rho) / (2 * (1 - rho)), 8, `M/G/1 at ${rho}`);
        const wait = gammaArrivalsWait(1, rho, scv);
        if (wait > 1e-290) expectDigits(spitzerWait(rho, scv, 1), wait, 8, `G/M/1 at ${rho}`);
      }
    },
  );

  test('it is smooth where a term changes from one continued fraction to the other', () => {
    for (const scv of [1, 2, 4]) {
      const at = (shift) => spitzerWait(0.5, 0, scv + shift);
      expectDigits(at(0), (at(-1e-6) + at(1e-6)) / 2, 10);
    }
  });

  test('its integral stands for the terms that it replaces', () => {
    expectDigits(spitzerWait(0.8, 2.5, 0.3), sum(wholeNumbers(1, 5000).map(spitzerTerm(0.8, 2.5, 0.3))), 9);
  });

  test.each([2, 9, 5000])('Takács’s formula for Poisson arrivals at %d servers is Erlang’s', (servers) => {
    for (const lambda of LOADS.slice(3).map((rho) => rho * servers)) {
      expectDigits(gammaArrivalsWait(servers, lambda, 1), waitOf({ lambda, servers, serviceScv: 1 }), 9);
    }
  });

  test('it rises with the SCV, under Kingman’s upper bound', () => {
    const scv = fc.integer({ min: 0, max: 80 }).map((tenths) => tenths / 10);
    const property = fc.property(fc.integer({ min: 1, max: 999 }), scv, scv, (permille, ca, cs) => {
      const rho = permille / 1000;
      const wait = spitzerWait(rho, ca, cs);
      expect(wait).toBeLessThanOrEqual((ca / rho + rho * cs) / (2 * (1 - rho)));
      expect(wait).toBeLessThanOrEqual(spitzerWait(rho, ca + 0.1, cs));
      expect(wait).toBeLessThanOrEqual(spitzerWait(rho, ca, cs + 0.1));
    });
    fc.assert(property, { seed: 1 });
  });

  test('it is null for several servers, unless service is exponential', () => {
    expect(solved({ servers: 3, arrivalScv: 2 }).gammaWaitingTime).toBeNull();
  });

  test.each([
    { lambda: 0.6, arrivalScv: 3, serviceScv: 0 },
    { lambda: 0.7, arrivalScv: 0, serviceScv: 2.5 },
    { lambda: 3, servers: 4, arrivalScv: 0.4, serviceScv: 1 },
    { lambda: 4, servers: 7, arrivalScv: 5, serviceScv: 1 },
  ])('simulation agrees: %j', (params) => expectAgreement(model, complete(model, params), ['gammaWaitingTime']));
});
