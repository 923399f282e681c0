/** Control characters, half surrogates and the two non-characters that make an XML file unreadable. */
const NOT_IN_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Plain data, with a space for each character in its texts that an SVG file cannot hold. */
export function fitForXml<T>(value: T): T {
  if (typeof value === 'string') return value.replace(NOT_IN_XML, ' ') as T;
  if (Array.isArray(value)) return value.map(fitForXml) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, fitForXml(entry)])) as T;
}
