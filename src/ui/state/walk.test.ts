import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { endStep } from '#diagram-kit/editor/undo-steps';
import { inUnit } from '#scenario/change-unit';
import { openingParams } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { numericParameters } from '#scenario/explore/quantities';
import { sliderRange } from '#scenario/explore/range';
import { costFormulas, referenceTo } from '#scenario/formulas/names';
import { solvingFormulas } from '#scenario/formulas/solve';
import { openLink } from '#scenario/link/link';
import { toggled } from '#scenario/overlay/hidden';
import { sameValues } from '#scenario/paths';
import { MAX_PINS } from '#scenario/pins';
import { rescaledMeasures } from '#scenario/rescale';
import { resolveParams } from '#scenario/resolve';
import { baseParams, isModified, openScenario, savedScenario, tabsOf } from '#scenario/scenario';
import { sliderStops } from '#scenario/slider-stops';
import { models } from '#scenario/testing/models';
import { converted, UNIT_IDS } from '#scenario/units';
import { zoomTo } from '#scenario/zoom';
import { createHistory } from '../undo/history';

// Random sequences of a user's actions, on the page's own store. Only the browser's address and history are stand-ins.

let addresses = [''];
const location = {
  get hash() {
    return addresses.at(-1);
  },
};
vi.stubGlobal('location', location);
vi.stubGlobal('window', { setTimeout });
vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('history', {
  state: 1,
  pushState: (_state, _title, link) => addresses.push(link),
  replaceState: (_state, _title, link) => addresses.splice(-1, 1, link),
});
const { flush } = await import('./history');
const page = await import('./scenario');
afterAll(() => vi.unstubAllGlobals());

const now = () => page.useSession.getState();
const pick = (list, n) => list[n % list.length];
const edited = ({ scenario }) => page.editedIn(scenario);

function open(link) {
  const { scenario, unused } = openLink(now().model, link);
  expect(unused).toEqual([]);
  page.openSession(now().model, scenario);
}

/** The actions that must do the same to a system in any unit. */
const IN_ANY_UNIT = {
  figure: (n) => page.openFigure(pick(Object.keys(tabsOf(now().model)), n)),
  pin: () => now().scenario.pins.length < MAX_PINS && page.pinPresent(),
  goToPin: (n) => now().scenario.pins.length > 0 && page.commit({ params: pick(now().scenario.pins, n).params }),
  preset(n) {
    const { params, figure } = pick(now().model.presets, n);
    page.startFrom(resolveParams(now().model, params).params, figure);
  },
  resetAll: () => page.startFrom(baseParams(now().model, now().scenario.figure)),
  useMyValues: () => page.restoreSetAside(),
  reset() {
    const { model, scenario } = now();
    if (isModified(model, scenario)) page.startFrom(openingParams(model, scenario.figure, scenario.params));
    expect(isModified(model, now().scenario)).toBe(false);
  },
};

function expectSame(got, wanted) {
  if (!sameValues(got, wanted)) expect(got).toEqual(wanted);
}

/** The system, its pins and its badge, whatever the unit. */
function systemIn(unit, { model, scenario }) {
  const { params, pins, figure, options } = inUnit(model, scenario, unit);
  return { params, pins, figure, options, modified: isModified(model, scenario) };
}

function actInAnyUnit(action) {
  const [before, visited] = [now(), [...addresses]];
  page.changeUnit('s');
  action();
  const wanted = systemIn('s', now());
  flush();
  page.useSession.setState(before, true);
  addresses = visited;
  action();
  expectSame(systemIn('s', now()), wanted);
}

function changeUnit(unit) {
  const before = now();
  page.changeUnit(unit);
  expectSame(systemIn('s', now()), systemIn('s', before));
  const ids = [...before.model.keyMeasures, 'formulas.cost'].filter(
    (id) => before.model.measures[id] && !before.model.measures[id].slow,
  );
  const [old, fresh] = [before, now()].map(({ model, scenario: { params } }) =>
    evaluate(solvingFormulas(model, params), params, ids),
  );
  expect(fresh.refused?.status).toBe(old.refused?.status);
  const convert = (value, dimension) => converted(value, dimension, before.scenario.unit, unit);
  for (const [id, value] of Object.entries(rescaledMeasures(before.model, old.measures, convert))) {
    expect(Math.abs(fresh.measures[id] - value), id).toBeLessThanOrEqual(1e-6 * Math.abs(value));
  }
}

function moveSlider(n) {
  const { model, scenario } = now();
  const { path, rule, value } = pick(numericParameters(model, scenario.params), n) ?? {};
  if (!path) return;
  const stops = sliderStops(rule, value);
  page.setParam(path, stops[stops.indexOf(value) + (n % 7) - 3] ?? value);
  const { sweep, params } = now().scenario;
  const swept = numericParameters(model, params).find((number) => number.path === sweep?.x.path);
  if (swept) expect(sweep.x).toEqual(sliderRange(swept));
}

function travel(history, direction) {
  const before = now();
  const restored = history.travel(direction);
  if (!restored) return;
  page.restoreParams(restored);
  // Without formulas of its own, the scenario keeps the unit of its pins'.
  expect(edited(now())).toEqual(
    restored.formulas ? restored : { ...restored, formulaUnit: now().scenario.formulaUnit },
  );
  expectSame(systemIn('s', now()).pins, systemIn('s', before).pins);
}

function expectSameAfter(reopen) {
  const before = now();
  reopen();
  expect(now().scenario).toEqual(before.scenario);
  expect(now().model).toBe(before.model);
}

const AXES = { x: { id: 'time', dimension: 'time' }, y: { id: 'count' } };

const OTHERS = {
  unit: (n) => changeUnit(pick(UNIT_IDS, n)),
  slider: moveSlider,
  formulas() {
    const { model, scenario } = now();
    const timed = numericParameters(model, scenario.params).find(({ rule }) => rule.dimension);
    const text = `${costFormulas(model, scenario.params)} + ${timed ? referenceTo(timed.path) : 0}`;
    if (!scenario.formulas) page.commit({ formulas: text });
  },
  hide: (n) => page.commit({ hidden: toggled(now().scenario.hidden, `Curve ${n % 2}`) }),
  title: (n) => page.adjust({ title: `Slide ${n} & more` }),
  zoom: (n) => page.zoomPanel(n % 2, zoomTo(AXES, { x: [0.5, 1 + (n % 9)] })),
  undo: (_, history) => travel(history, 'undo'),
  redo: (_, history) => travel(history, 'redo'),
  reload: () => expectSameAfter(() => open(location.hash)),
  reopenFile() {
    const saved = JSON.parse(JSON.stringify(savedScenario(now().scenario)));
    expectSameAfter(() => page.openSession(now().model, openScenario(now().model, saved).scenario));
  },
};

const NAMES = [...Object.keys(IN_ANY_UNIT), ...Object.keys(OTHERS), 'unit', 'unit', 'figure', 'figure'];
const walks = fc.noBias(fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.nat()), { minLength: 30, maxLength: 30 }));

test.each(models.map((model) => [model.card.id, model]))(
  '%s: no sequence of actions changes or loses anything else',
  (id, model) => {
    const walk = fc.property(walks, (actions) => {
      addresses = [`#/${id}?unit=s`];
      page.openSession(model, openLink(model, location.hash).scenario);
      const history = createHistory(edited(now()));
      for (const [name, n] of actions) {
        endStep();
        if (name in IN_ANY_UNIT) actInAnyUnit(() => IN_ANY_UNIT[name](n));
        else OTHERS[name](n, history);
        flush();
        history.setState(edited(now()));
        const { pins } = now().scenario;
        expect(openLink(model, location.hash).scenario, name).toEqual(now().scenario);
        expect(new Set(pins.map((pin) => pin.name)).size).toBe(pins.length);
      }
    });
    fc.assert(walk, { seed: 1, numRuns: 25, endOnFailure: true });
  },
);
