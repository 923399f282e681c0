import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeText } from '#text/decode';
import type { Reading } from './read-sample';
import { haltedToNull, readText } from './testing/reading';
import { ROLES, type Role } from './types';

const dialects = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t'),
  decimalComma: fc.boolean(),
  quoted: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  title: fc.constantFrom('', 'Export of 15 March, host 7'),
  encoding: fc.constantFrom('utf8', 'utf16le', 'latin1'),
  hundredths: fc.array(fc.integer({ min: 1, max: 1e7 }), { minLength: 3, maxLength: 40, size: 'max' }),
});

type Dialect = typeof dialects extends fc.Arbitrary<infer Value> ? Value : never;

function fileOf({ delimiter, decimalComma, quoted, lineEnd, title, encoding, hundredths }: Dialect): Buffer {
  const rows = hundredths.map((value, index) => [
    new Date(1.7e12 + 1500 * index).toISOString(),
    'café 12',
    String(value / 100).replace('.', decimalComma ? ',' : '.'),
  ]);
  const written = (cell: string): string => (quoted || cell.includes(delimiter) ? `"${cell}"` : cell);
  const lines = [['at', 'note', 'durée'], ...rows].map((row) => row.map(written).join(delimiter));
  return Buffer.from([title, ...lines].join(lineEnd), encoding);
}

/** Null for a question or a refusal. Any other error fails the test. */
function attempt(text: string, role: Role): Reading | null {
  try {
    return readText(text, role);
  } catch (error) {
    return haltedToNull(error);
  }
}

function expectSound(text: string): void {
  for (const role of ROLES) {
    const values = attempt(text, role)?.values ?? [];
    expect([...values].filter((value) => !(value >= 0 && value < Number.POSITIVE_INFINITY))).toEqual([]);
  }
}

it('reads the same values in every dialect', () => {
  const property = fc.property(dialects, (dialect) => {
    const text = decodeText(fileOf(dialect));
    expect([...readText(text, 'service').values]).toEqual(dialect.hundredths.map((value) => value / 100));
    expect([...readText(text, 'timestamps').values]).toEqual(dialect.hundredths.slice(1).map(() => 1.5));
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

it('reads all the whole rows of a truncated file', () => {
  const property = fc.property(dialects, fc.integer({ min: 1, max: 20 }), (dialect, cut) => {
    const longer = { ...dialect, hundredths: [...dialect.hundredths, 12_345] };
    const { values } = readText(decodeText(fileOf(longer).subarray(0, -cut)), 'service');
    expect([...values].slice(0, dialect.hundredths.length)).toEqual(dialect.hundredths.map((value) => value / 100));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it('accounts for every row below the first when cells are damaged', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.string({ unit: fc.constantFrom(...'0179.,-e:x µs') })), {
    maxLength: 5,
  });
  const property = fc.property(damage, (changes) => {
    const cells = Array.from({ length: 30 }, (_, index) => `${index}.5`);
    for (const [at, text] of changes) cells[1 + (at % 29)] = text;
    const reading = attempt(`name;time\n${cells.map((cell) => `a;${cell}`).join('\n')}`, 'service');
    fc.pre(reading !== null);
    const lines = [...reading.lines, ...reading.report.unusable.rows.map((row) => row.line)];
    expect(lines.toSorted((a, b) => a - b)).toEqual(cells.map((_, index) => index + 2));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

it('answers mangled bytes with sound values, a question or a refusal', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 30, size: 'max' });
  const property = fc.property(dialects, damage, fc.nat(), (dialect, changes, cut) => {
    const bytes = fileOf(dialect);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    expectSound(decodeText(bytes.subarray(0, 1 + (cut % bytes.length))));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

it('answers any jumble of the marks that it knows likewise', () => {
  const unit = fc.constantFrom(...'0123,,..;\t\n\n\n "[]#-:/e', 'ms', 'a', '2024-03-15', '10:00:00', '1710496858');
  fc.assert(fc.property(fc.string({ unit, maxLength: 40, size: 'max' }), expectSound), { seed: 6, numRuns: 2000 });
});
