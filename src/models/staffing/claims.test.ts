import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lesson } from '#lessons/built-in/staffing';
import { solveScenario } from '#scenario/answer';
import { drawFigure } from '#scenario/draw';
import { toCsv } from '#scenario/export/csv';
import { tableOf } from '#scenario/export/table';
import { model } from './model';
import { readDay } from './paste';
import { paramsOf, solved } from './testing/brute-force';

const manual = readFileSync('docs/models/staffing.md', 'utf8').replace(/\s+/g, ' ');
const preset = (words) => model.presets.find(({ label }) => label.includes(words)).params;
const atStep = (step) => solved(lesson.steps[step - 1].scenario.params);

test('the manual’s examples are the solver’s', async () => {
  const { measures } = await solveScenario(/solve '(.*?)'/.exec(manual)[1]);
  const { serversNeeded, steadyServiceLevel, rostered } = measures;
  expect(manual).toContain(`${serversNeeded} servers give a service level of ${steadyServiceLevel[0].toFixed(5)}`);
  expect(manual).toContain(`makes that ${rostered} to schedule`);
  const day = { arrivals: [200, 20], deadline: 5 };
  expect(manual).toContain(`it is ${solved(day).serversToHold().join(' and ')} servers, though 23 and 15 hold`);
  expect(solved({ ...day, servers: [23, 15] }).intervalsMissed()).toBe(0);
});

test('an interval can rely on the servers that follow it', () => {
  const day = { arrivals: [20, 60], meanService: 12, deadline: 5 };
  const [first, second] = solved(day).serversToHold();
  expect(solved({ ...day, servers: [first - 1, second] }).intervalsMissed()).toBe(0);
});

test('the presets are what their labels say', () => {
  expect(solved(preset('200 agents')).peakServers()).toBe(200);
  const flat = solved(preset('flat roster'));
  expect(Math.max(...flat.offeredLoad())).toBeGreaterThan(flat.serversOnDuty()[0]);
});

test('the spare servers grow about as the root of the load', () => {
  const day = solved({ arrivals: [75, 750, 7500], deadline: 0 });
  const factors = day.offeredLoad().map((load, i) => (day.serversNeeded()[i] - load) / Math.sqrt(load));
  expect(Math.max(...factors) / Math.min(...factors)).toBeLessThan(1.25);
  expect(day.occupancy()).toEqual(day.occupancy().toSorted());
});

test('service beats the promise while demand rises, falls short as it falls, and more so if service is long', () => {
  const excess = [4, 15, 45].map((meanService) => {
    const day = solved({ meanService });
    const mean = (rows) => rows.reduce((all, i) => all + day.exactServiceLevel()[i] - day.steadyServiceLevel()[i], 0);
    return [mean([1, 2, 3, 4]), -mean([15, 16, 17, 18, 19])];
  });
  for (const side of [0, 1]) {
    expect(excess[0][side]).toBeGreaterThan(0);
    expect(excess[2][side]).toBeGreaterThan(excess[1][side]);
    expect(excess[1][side]).toBeGreaterThan(excess[0][side]);
  }
});

test('the number in system peaks about one service time after the arrivals', () => {
  const arrivals = Array.from({ length: 96 }, (_, i) => 3 * Math.sin((Math.PI * (i + 0.5)) / 96) ** 2);
  const jobs = solved({ arrivals, interval: 15, meanService: 90, serviceLevel: 0.99 }).meanJobsAtEnd();
  expect(15 * (jobs.indexOf(Math.max(...jobs)) + 1 - 48)).toBe(90);
});

test('the lesson’s comparisons hold', () => {
  expect(atStep(2).hoursOnDuty() / atStep(1).serverHours()).toBeCloseTo(1, 2);
  expect(atStep(2).dayServiceLevel()).toBeLessThan(atStep(1).dayServiceLevel() / 2);
  const { arrivals } = paramsOf({});
  const missed = atStep(3)
    .exactServiceLevel()
    .flatMap((level, i) => (level < 0.8 ? i : []));
  expect(missed.map((i) => arrivals[i] < arrivals[i - 1])).toEqual([true, true, true, true]);
  expect(atStep(4).worstServiceLevel()).toBeLessThan(0.2);
  const shift = atStep(5)
    .serversToHold()
    .map((c, i) => c - atStep(5).serversNeeded()[i]);
  expect([shift[2] < 0, shift.at(-1) > 0]).toEqual([true, true]);
});

test.each([3, 60])('the exported table of %s intervals can be pasted back', (length) => {
  const column = (value) => Array.from({ length }, (_, i) => value + (i % 4));
  const given = { arrivals: column(9), servers: column(2), start: '22:30', shrinkage: 0.2 };
  const [table] = drawFigure(model, 'table', paramsOf(given)).picture.panels;
  expect(readDay(toCsv(tableOf(table)))).toMatchObject({
    arrivals: given.arrivals,
    servers: given.servers,
    times: { start: 22.5 * 3600, step: 1800 },
  });
});

test('a day that is too large for the time-varying queue still has its need', () => {
  const params = paramsOf({ arrivals: new Array(200).fill(1e5) });
  expect(drawFigure(model, 'servers', params).refused).toBeUndefined();
  const { panels, note } = drawFigure(model, 'table', params).picture;
  expect([panels[0].columns.at(-1), note]).toEqual(['Occupancy', expect.stringMatching(/^By row/)]);
});
