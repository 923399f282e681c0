import { expect, it } from 'vitest';
import { completed } from '#fitting/sizing/complete';
import { UNWATCHED } from '#framework';
import { fitTasks } from './fit-tasks';

const read = (data, role = 'service') => fitTasks.read({ data, role, answers: {} }, UNWATCHED);

it('refuses a file over 100 MB without reading it', async () => {
  expect((await read({ size: 100_000_001 })).refusal).toContain('past the limit of 100 MB');
});

it('previews a table while its question is open', async () => {
  const { question, preview } = await read(new Blob(['a,b\n1.5,2.5\n3.5,4.5']));
  expect([question.about, preview.rows.length]).toEqual(['column', 2]);
});

it('shows microseconds as milliseconds, which a scenario can name, and lets the target change the answer', async () => {
  const { reading } = await read(new Blob(['took_us\n1000\n1000\n2000\n36000']));
  const { view } = fitTasks.fit({ reading, role: 'service', options: {}, unit: null }, UNWATCHED);
  expect([view.unit, view.forModels.service.mean]).toEqual(['ms', expect.closeTo(10, 9)]);
  const size = (target) =>
    fitTasks.size({ pool: 'threads', fit: completed(view.forModels), target, unit: 'ms' }, UNWATCHED);
  expect(size(10_000)).toMatchObject({ sizing: { count: 1, met: true }, link: expect.stringContaining('unit=ms') });
  expect(size(5).sizing.met).toBe(false);
});

it('shows each side in a unit that suits it, and gives both to the model in one', async () => {
  const { unit } = await read(new Blob(['took (h)\n0.0005\n0.0015']));
  const { reading } = await read(new Blob(['gap_s\n3600\n10800']), 'interarrival');
  const { view } = fitTasks.fit({ reading, role: 'interarrival', options: {}, unit }, UNWATCHED);
  expect(Object.keys(view.forModels)).toEqual(['arrivals']);
  expect([unit, view.unit, view.shownUnit, view.moments[0][1]]).toEqual(['s', 's', 'h', '2\u00a0h']);
  expect([view.forModels.arrivals.mean, ...view.values]).toEqual(
    [7200, 3600, 10_800].map((time) => expect.closeTo(time, 6)),
  );
});
