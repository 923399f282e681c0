import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inUnit } from '../../examine';
import { FORMATS } from '../testing/files';
import { haltedToNull, readFile, rounded } from '../testing/reading';

/** From shortly before a midnight, so that most logs pass it. */
const logs = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 99_000 })), {
    minLength: 8,
    maxLength: 16,
  })
  .map((steps) => {
    let at = Date.UTC(2024, 2, 18, 23, 40);
    return steps.map(([gap, ms]) => {
      at += 1000 * gap;
      return { at, ms };
    });
  });

const lengthsOf = (requests) => requests.map(({ ms }) => ms);
const gapsOf = (requests) => requests.slice(1).map(({ at }, index) => (at - requests[index].at) / 1000);
const check = (property, numRuns) => fc.assert(property, { seed: 18, numRuns });

describe.each(Object.entries(FORMATS))('%s', (_, { write, service, timestamps }) => {
  const isText = typeof write([]) === 'string';
  const lengthsIn = async (file) => rounded(inUnit(await readFile(file, 'service', service), 'ms'));

  it('gives back its requests, in any encoding and with any line ends', () => {
    const savings = [fc.constantFrom('\n', '\r\n', '\n\n'), fc.constantFrom('utf8', 'utf16le'), fc.boolean()];
    const property = fc.asyncProperty(logs, ...savings, async (requests, lineEnd, encoding, isMarked) => {
      const written = write(requests);
      const file = isText
        ? Buffer.from(`${isMarked ? '\ufeff' : ''}${written.replaceAll('\n', lineEnd)}`, encoding)
        : written;
      expect(await lengthsIn(file)).toEqual(lengthsOf(requests));
      expect(rounded(await readFile(file, 'timestamps', timestamps))).toEqual(gapsOf(requests));
    });
    return check(property, 6);
  });

  it('misreads no whole row when it is cut short', () => {
    const property = fc.asyncProperty(logs, fc.integer({ min: 1, max: 150 }), async (requests, cut) => {
      const lengths = await lengthsIn(write(requests).slice(0, -cut)).catch(haltedToNull);
      if (lengths) expect(lengths.slice(0, -1)).toEqual(lengthsOf(requests).slice(0, lengths.length - 1));
    });
    return check(property, 8);
  });

  it('lets a damaged byte change one value at most, and any damage end in values, a question or a refusal', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(logs, damage, async (requests, changes) => {
      const file = Buffer.from(write(requests));
      // A damaged header names another unit or column, which is the file's fault and not the reader's.
      const from = isText ? Math.floor(file.length / 3) : 0;
      for (const [at, byte] of changes) file[from + (at % (file.length - from))] = byte;
      const lengths = (await lengthsIn(file).catch(haltedToNull)) ?? [];
      expect(lengths.filter((ms) => !lengthsOf(requests).includes(ms)).length).toBeLessThanOrEqual(
        isText ? changes.length : 0,
      );
      const gaps = (await readFile(file, 'timestamps', timestamps).catch(haltedToNull))?.values ?? [];
      expect([...lengths, ...gaps].filter((value) => !(value >= 0 && Number.isFinite(value)))).toEqual([]);
    });
    return check(property, 10);
  });
});
