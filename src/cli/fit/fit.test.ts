import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { exampleLog } from '#fitting/example';
import { solveScenario } from '#scenario/answer';
import type { Flags, Reply } from '../command';
import { fit } from '.';

type Printed = Reply['json'] & { params: object; link: string; message: string };

const folder = mkdtempSync(join(tmpdir(), 'queuescope-'));
const path = join(folder, 'data.csv');
afterAll(() => rmSync(folder, { recursive: true }));

async function run(text: string | null, flags: Flags): Promise<Reply & { json: Printed }> {
  if (text !== null) writeFileSync(path, text);
  const { value } = await fit.run(path, flags)[Symbol.asyncIterator]().next();
  return value;
}

it('prints the sample, and parameters that solve to the mean of Pollaczek and Khinchine', async () => {
  const { json } = await run('1\n1\n2\n12\n', { as: 'service' });
  expect(json).toMatchObject({ status: 'ok', sample: { count: 4, mean: 4, scv: 1.34375 } });
  const params = { ...json.params, lambda: 0.125, threads: 1 };
  expect(await solveScenario({ model: 'limited-sharing', params, measures: ['meanResponseTime'] })).toMatchObject({
    measures: { meanResponseTime: expect.closeTo(4 + (0.125 * 37.5) / (2 * 0.5), 9) },
  });
});

it('gives the gaps of timestamps in seconds', async () => {
  const { json } = await run('1710496858000\n1710496858500\n1710496860000', { as: 'timestamps' });
  expect(json).toMatchObject({
    sample: { count: 2, mean: 1, unit: 's' },
    params: { lambda: 1, arrivals: { kind: 'map' } },
  });
});

it.each(['limited-sharing', 'general-queue'])('fills %s from both columns of the example', async (model) => {
  const service = await run(exampleLog(), { as: 'service', unit: 'ms', model });
  const arrivals = await run(null, { as: 'timestamps', model });
  const params = { ...service.json.params, ...arrivals.json.params };
  expect([service.json, arrivals.json]).toMatchObject([{ warnings: [] }, { warnings: [] }]);
  expect(await solveScenario({ model, params, measures: ['meanResponseTime'] })).toMatchObject({ status: 'ok' });
  for (const { json } of [service, arrivals]) expect(await solveScenario(json.link)).toMatchObject({ status: 'ok' });
});

it('names the flag that answers a question', async () => {
  expect((await run('1,234\n2,500', { as: 'service' })).json).toMatchObject({
    status: 'invalid',
    message: expect.stringContaining('--decimal comma'),
  });
  expect((await run(null, { as: 'service', decimal: 'point' })).json).toMatchObject({ sample: { mean: 1867 } });
});

it('lists the rows that it left out, for scripts and for people', async () => {
  const { json, table } = await run('1\n2\nlost\n3', { as: 'interarrival' });
  expect(json).toMatchObject({ unusable: { count: 1, rows: [{ line: 3, text: 'lost' }] } });
  expect(table?.flat().join()).toContain('Line 3, “lost”');
});

it.each<[Flags, string]>([
  [{}, '--as service'],
  [{ as: 'work' }, '--as must be one of'],
  [{ as: 'service', phases: 'many' }, 'whole number'],
  [{ as: 'service', phases: '13', method: 'likelihood' }, 'at most 12'],
  [{ as: 'service', model: 'time-warp' }, 'cannot be fitted to a sample'],
])('refuses the flags %j', async (flags, message) => {
  await expect(run('1\n2\n3', flags)).rejects.toThrow(message);
});

it('refuses a file over 100 MB', async () => {
  writeFileSync(path, '');
  truncateSync(path, 100_000_001);
  await expect(run(null, { as: 'service' })).rejects.toMatchObject({ status: 'too-large' });
});

it('opens the model in the unit of the measurements', async () => {
  const { json } = await run('took_us\n1000\n3000', { as: 'service', model: 'general-queue' });
  expect(json).toMatchObject({
    params: { meanService: 2000 },
    link: expect.stringMatching(/unit=ms.*meanService=2(&|$)/),
  });
});

it('sizes both pools from one file, and its links give the same means', async () => {
  const { json } = await run(exampleLog(), { as: 'service', arrivals: 'arrived', target: '0.3s' });
  expect(json).toMatchObject({ sample: { unit: 'ms' }, arrivals: { span: { arrivals: 20_000 } } });
  for (const { link, target, meanResponseTime } of [json.answer.threads, json.answer.servers]) {
    expect([target, meanResponseTime <= target]).toEqual([300, true]);
    expect((await solveScenario(link)).measures.meanResponseTime / meanResponseTime).toBeCloseTo(1, 9);
  }
});

it('needs more servers for the busy hour, and gives no threads where one processor is too slow', async () => {
  const minutes = Array.from({ length: 600 }, (_, minute) => minute).filter(
    (minute) => minute < 60 || minute % 10 === 0,
  );
  const log = `at,took\n${minutes.map((minute) => `${1710748800 + 60 * minute},${2 + (minute % 3)}`).join('\n')}`;
  expect((await run(log, { as: 'service', arrivals: 'at' })).json.message).toContain('--unit min');
  const flags = { as: 'service', arrivals: 'at', unit: 'min', phases: '2' };
  const [day, peak] = [await run(null, flags), await run(null, { ...flags, window: 'busy-hour' })].map(
    ({ json }) => json.answer,
  );
  expect(peak).toMatchObject({ offeredLoad: expect.closeTo(3, 9), servers: { count: 4 }, threads: { count: null } });
  expect(day.servers.count).toBeLessThan(4);
});

it('sizes from interarrival times, and asks for what it cannot tell', async () => {
  const rows = '1,4\n5,2\n2,6\n4,3\n1,5\n5,4';
  const flags = { as: 'service', column: '2', arrivals: '1', phases: '2' };
  const sized = { answer: { offeredLoad: expect.closeTo(4 / 180, 9), warnings: [] } };
  expect((await run(`interarrival (min),took_s\n${rows}`, flags)).json).toMatchObject(sized);
  expect((await run(`arrival,took_s\n${rows}`, flags)).json.message).toContain('--holds interarrival');
  expect((await run(null, { ...flags, holds: 'interarrival' })).json.message).toContain('--arrivals-unit min');
  expect((await run(null, { ...flags, holds: 'interarrival', 'arrivals-unit': 'min' })).json).toMatchObject(sized);
});

it('takes --where more than once, and names it in a question', async () => {
  const log = 'metric,value\na,1\nb,2\nc,6\na,3';
  expect((await run(log, { as: 'service' })).json.message).toContain('--where metric=a for a (2 rows)');
  expect((await run(null, { as: 'service', where: ['metric=a', 'metric=b'] })).json).toMatchObject({
    sample: { mean: 2 },
    filtered: 1,
  });
});
