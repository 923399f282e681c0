import { unitInName } from '../units';

// Guesses what a column holds from its name. A guess may raise a question or narrow the choices, but changes no value.

/** `serviceEnd_ms` as "service end ms". */
export function wordsOf(name: string): string {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return (spaced.match(/[\p{L}\d%]+/gu) ?? []).join(' ');
}

const anyOf = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`);

const START = anyOf('arriv\\w*|start(ed|time)?|begin|entry|check ?in|time ?stamp|ts|received|created|ankunft|llegada');
const END = anyOf(
  'end(ed|time)?|finish(ed)?|exit|depart\\w*|check ?out|completed?|completion|stop(ped)?|closed|done|ende|fin',
);
const SPAN = anyOf(
  'duration|dur|elapsed|latency|took|taken|delay|inter\\w*|gaps?|between|since|to|dauer|durée|duración',
);
const INTERARRIVAL = anyOf('inter ?arriv\\w*|iat|gaps?|between|headway|since (last|prev\\w*)|zwischenankunft\\w*');
const WORK = anyOf('service|served|response|request time|reqtime|runtime|wait(ing)?|talk|handle|hold|work|u?rt');
const TIME = anyOf('times?|hour|clock|zeit|uhrzeit|hora|heure|hhmm(ss)?');
const DATE = anyOf('date|day|weekday|dt|datum|tag|fecha|día|dia|jour|data|yyyymmdd');
const OTHER =
  /(^| )(id|pid|uid|ticket|status|substatus|code|port|bytes|size|len|threads|line|version|priority|year|month|count|frequency|occurrences)$/;

export function namesStart(name: string): boolean {
  return START.test(wordsOf(name)) && !SPAN.test(wordsOf(name));
}

export function namesEnd(name: string): boolean {
  return END.test(wordsOf(name)) && !SPAN.test(wordsOf(name));
}

export function namesInstant(name: string): boolean {
  return namesStart(name) || namesEnd(name) || / at$/.test(wordsOf(name));
}

/** Whether the name clearly means a duration. "time" alone does not. */
export function namesDuration(name: string): boolean {
  return !namesInstant(name) && (SPAN.test(wordsOf(name)) || WORK.test(wordsOf(name)));
}

export function namesInterarrival(name: string): boolean {
  return INTERARRIVAL.test(wordsOf(name));
}

/** Whether the name means a duration or a point in time. */
export function namesTime(name: string): boolean {
  return TIME.test(wordsOf(name)) || namesDuration(name) || unitInName(name) !== undefined;
}

export function namesDate(name: string): boolean {
  return DATE.test(wordsOf(name.replace(/.*\.(?=\D)/, ''))) && !TIME.test(wordsOf(name));
}

/** Whether this is the value column of a table in long format, where another column names the metric. */
export function namesValue(name: string): boolean {
  return /(^| )(value|val|reading)$/.test(wordsOf(name));
}

/** Whether the name means a number that is not a time, such as an id or a size. */
export function namesOther(name: string): boolean {
  return OTHER.test(wordsOf(name)) || /^bytes /.test(wordsOf(name));
}
