import { describe, expect, it } from 'vitest';
import { decodeText } from './decode';

const TEXT = 'Durée;coût\r\n12 µs;3 €\r\n';
const little = (text: string): Buffer => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', little(TEXT)],
    ['UTF-16LE with a mark', little(`\ufeff${TEXT}`)],
    ['UTF-16BE', little(TEXT).swap16()],
    ['UTF-16BE with a mark', little(`\ufeff${TEXT}`).swap16()],
    ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
  });

  it('reads the curly quotes and dashes of Windows-1252', () => {
    expect(decodeText(Uint8Array.of(0x93, 0x96, 0x94, 0x9f))).toBe('“–”Ÿ');
  });

  it('keeps to UTF-8 after its mark, even where a byte is damaged', () => {
    expect(decodeText(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc2, 0xb5, 0xff))).toBe('µ\ufffd');
  });

  it('reads an empty file and a single byte', () => {
    expect([decodeText(new Uint8Array()), decodeText(Uint8Array.of(0x37))]).toEqual(['', '7']);
  });
});
