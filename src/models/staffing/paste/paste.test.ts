import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal, resultOr } from '#framework';
import { paramsOf } from '../testing/brute-force';
import { readDay, withDay } from '.';

const arrivals = [40, 90, 16];
const times = { start: 8 * 3600, step: 1800 };

test.each([
  '40\n90\n16\n',
  '\ufeffCalls offered\r\n40\r\n90\r\n16\r\n\r\n',
  '40\t90\t16',
  'Calls\t40\t90\t16',
  '40, 90, 16',
  '40,90,16',
  '40 90 16',
  '40;90;16',
  '[40, 90, 16]',
  'Interval,Calls\n1,40\n2,90\n3,16',
  'Calls\n40\n90\n16\nTotal 146',
])('%j is counts alone', (text) => {
  expect(readDay(text)).toMatchObject({ arrivals, times: undefined });
});

test.each([
  '08:00\t40\n08:30\t90\n09:00\t16',
  '8:00,40\n8:30,90\n9:00,16',
  '8:00 AM 40\n8:30 AM 90\n9 AM 16',
  'Time;Anrufe\n08:00:00;40,0\n08:30:00;90,0\n09:00:00;16,0',
  'Monday report\n\n"Start time","Calls, all queues"\n"8:00 AM","40"\n"8:30 AM","90"\n\n"9:00 AM","16"\nTotal,146',
  '08:00-08:30\t40\n08:30 – 09:00\t90\n09:00 to 09:30\t16',
  'Calls,From,To\n40,08:00,08:30\n90,08:30,09:00\n16,09:00,09:30',
  '2024-03-18 08:00 40\n2024-03-18 08:30 90\n2024-03-18 09:00 16',
  '2024-03-18T08:00:00-05:00,40\n2024-03-18T08:30:00-05:00,90\n2024-03-18T09:00:00-05:00,16',
  'Date,Time,AHT,Calls\n18/03/2024,08:00,200,40\n18/03/2024,08:30,210,90\n18/03/2024,09:00,190,16',
  'Time\t08:00\t08:30\t09:00\nCalls\t40\t90\t16',
  'hour,arrivals\n8,40\n8.5,90\n9,16',
  'time,arrivals\n45369.3333333,40\n45369.3541667,90\n45369.375,16',
  'time,arrivals\n0800,40\n0830,90\n0900,16',
  '| Time | Calls |\n| --- | --- |\n| 08:00 | 40 |\n| 08:30 | 90 |\n| 09:00 | 16 |',
])('%j is counts and times', (text) => {
  const day = readDay(text);
  expect([day.arrivals, day.times, day.servers]).toEqual([arrivals, times, undefined]);
});

test.each(['08:00,40,5\n08:30,90,9\n09:00,16,0', 'Agents\tCalls\n5\t40\n9\t90\n0\t16', '40 5\n90 9\n16 0'])(
  '%j has a roster',
  (text) => expect(readDay(text)).toMatchObject({ arrivals, servers: [5, 9, 0] }),
);

test.each([
  ['23:30,1\n00:00,1\n00:30,1', { start: 84_600, step: 1800 }],
  ['12:00,1\n12:30,1\n1:00,1', { start: 43_200, step: 1800 }],
  ['03/04/2024 23:00,1\n04/04/2024 00:00,1\n04/04/2024 01:00,1', { start: 82_800, step: 3600 }],
])('the times of %j run on', (text, expected) => {
  expect(readDay(text).times).toEqual(expected);
});

test.each([
  ['987\n1,234\n1,050', [987, 1234, 1050]],
  ['987\n1\u00a0234', [987, 1234]],
  ['12,5\n14\n1,234', [12.5, 14, 1.234]],
  ['1.125\n2.250', [1.125, 2.25]],
])('the marks in %j are read', (text, expected) => {
  expect(readDay(text).arrivals).toEqual(expected);
});

test.each([
  ['Calls\n40\n-9\n16', /^Row 3: .* -9, and cannot be negative/],
  ['40\t−9\t16', /^Column 2: .* cannot be negative/],
  ['40\nn/a\n16', /^Row 2: .*“n\/a”, which is not a number/],
  ['40\n\n16', /^Row 2: .* is missing/],
  ['Calls\n#N/A\n90', /^Row 2: .*“#N\/A”/],
  ['Calls\n\n90\n16', /^Row 2: .* is missing/],
  ['4O\n90\n16', /^Row 1: .*“4O”/],
  ['08:00,\n08:30,9\n09:00,16', /^Row 1: .* is missing/],
  ['08:00,x\n08:30,y\n09:00,16', /^Row 1: .*“x”/],
  ['08:00,4\n08:30,9\n09:30,1\n10:00,1', /^Row 3: 09:30 follows 08:30.* 30 min apart.* gap/],
  ['08:00,4\n09:00,9\n08:30,1', /^Row 3: .* order of time/],
  ['08:00,4\n08:00,9\n08:30,1', /^Row 2: .* Add the two rows/],
  ['08:00,4\n08:30,9\n09:00,1\n09:20,1', /^Row 4: .* same length/],
  ['08:00,4\nlunch,9\n09:00,1', /^Row 2: “lunch” is not a time/],
  ['hour,calls\n8,4\n9,4\n11,4\n12,1', /^Row 4: 11 follows 9/],
  ['08:00,4,2\n08:30,9,2.5', /^Row 2: the number of servers .* whole/],
  ['08:00,4\n08:30,1,234\n09:00,5', /^Row 2 has a number too many/],
  ['Time,Calls\n08:00,1,100\n08:30,1,234', /^Row 2 has a number too many/],
  ['40,8\n90,16', /^Row 1: 40,8 may be one number or two/],
  ['8 40\n9 90\n10 16', /^Row 1: it is not clear/],
  ['987\n1.234', /^Row 2: 1.234 may mean 1234 or 1.234/],
  ['1e12\n5', /^Row 1: .* past the limit/],
  ['1\n'.repeat(2017), /^Row 2017 is past the limit of 2,016/],
  ['08:00\n08:30', /no counts/],
  ['hello', /no numbers/],
])('a fault names its row (%#)', (text, message) => {
  expect(() => readDay(text)).toThrow(message);
});

test('a paste takes the scenario’s unit, and says what else it changed', () => {
  const inSeconds = paramsOf({ hour: 3600, interval: 900, demand: 2, servers: new Array(20).fill(3) });
  const { params, report } = withDay(inSeconds, readDay('9:00 40\n9:30 90'));
  expect(params).toEqual({
    ...inSeconds,
    arrivals: [40, 90],
    interval: 1800,
    start: '09:00',
    demand: 1,
    servers: undefined,
  });
  expect(report.join(' ')).toMatch(/2 intervals of 30 min from 09:00, with 130 arrivals.* removed.* factor is 1/);
});

test('any text gives valid counts or a refusal', () => {
  const piece = fc.constantFrom(
    ...'1 20 -3 0.5 , ; \t \n \n 8:00 9:00 AM x " [ ] 2024-02-30 1/2 Total hour calls'.split(' '),
    ' ',
  );
  const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
    const day = resultOr(Refusal, () => readDay(pieces.join('')));
    if (day instanceof Refusal) return !/undefined|NaN/.test(day.message);
    const { params } = withDay(paramsOf({}), day);
    expect(paramsOf(params)).toEqual(params);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
