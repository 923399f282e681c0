/** Whether a font's `unicode-range`, such as "U+370-377, U+37A", has any character of a text. */
export function covers(unicodeRange: string, text: string): boolean {
  const codes = [...new Set(text)].map((character) => character.codePointAt(0) as number);
  return (unicodeRange || 'U+0-10FFFF').split(',').some((range) => {
    const ends = range.replace(/u\+/i, '').split('-');
    const low = Number.parseInt(ends[0].replaceAll('?', '0'), 16);
    const high = Number.parseInt(ends[ends.length - 1].replaceAll('?', 'f'), 16);
    return codes.some((code) => low <= code && code <= high);
  });
}

async function dataAddress(address: URL): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  const bytes = Array.from(new Uint8Array(await response.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `data:font/woff2;base64,${btoa(bytes.join(''))}`;
}

/** A font that cannot be fetched is left out, and the viewer substitutes one of its own. */
async function embedded({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [source, address] = /url\("?([^")]+)"?\)/.exec(cssText) ?? ['', ''];
  return dataAddress(new URL(address, parentStyleSheet?.href ?? location.href)).then(
    (data) => cssText.replace(source, `url(${data})`).replace(/font-display: \w+;/, ''),
    () => '',
  );
}

/** The `@font-face` rules that a picture's texts use, with the fonts embedded, since an SVG image cannot fetch them. */
export async function fontRulesFor(picture: SVGElement): Promise<string> {
  const texts = [...picture.querySelectorAll<SVGElement>('text, tspan')];
  const isUsed = ({ style }: CSSFontFaceRule): boolean => {
    const family = style.getPropertyValue('font-family').replace(/["']/g, '');
    const italic = style.getPropertyValue('font-style') === 'italic';
    const users = texts.filter(
      (text) => text.style.fontFamily.includes(family) && (text.style.fontStyle === 'italic') === italic,
    );
    return covers(style.getPropertyValue('unicode-range'), users.map((text) => text.textContent).join(''));
  };
  const faces = [...document.styleSheets]
    // Browsers forbid reading a stylesheet from another origin, such as an extension's.
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule);
  return (await Promise.all(faces.filter(isUsed).map(embedded))).join('\n');
}
