/** What Windows-1252 has at 0x80 to 0x9F. Some Node 20 releases decode these bytes as Latin-1's controls. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const SNIFFED_BYTES = 4096;

/** The byte order of UTF-16, from its mark or from the zero byte that goes with each ASCII character. */
function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.floor(Math.min(bytes.length, SNIFFED_BYTES) / 2);
  let lean = 0;
  for (let pair = 0; pair < pairs; pair++) lean += Number(bytes[2 * pair + 1] === 0) - Number(bytes[2 * pair] === 0);
  if (Math.abs(lean) <= pairs / 4) return null;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

/** A file's text, without its byte-order mark: UTF-16 where the bytes show it, UTF-8 where valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
  }
}
