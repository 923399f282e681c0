import { brief } from '#framework/format';
import type { Found } from './entry';

export type NamedQueue = Pick<Found, 'name' | 'hint' | 'link'>;

const LOAD = 0.8;
const EXACTLY = 'Opens this queue, with values to change';
/** The numbers used for letters, as in M/M/c/K. */
const SOME = { servers: 3, buffer: 4, sources: 10, stages: 2, batch: 2 };

interface Shape {
  name: string;
  scv: number;
  /** Its kind in a link, and that kind's field. Without it, the SCV describes it. */
  shape?: [kind: string, field?: string];
  /** Successive times depend on each other, which only the model of limited sharing takes. */
  correlated?: boolean;
  batches?: boolean;
}

function shapeOf(text: string): Shape | undefined {
  const erlang = /^e([1-9]\d?|[knr])?$/.exec(text);
  if (erlang) {
    const stages = Number(erlang[1]) || SOME.stages;
    return { name: `E${stages}`, scv: 1 / stages, shape: ['erlang', `stages=${stages}`] };
  }
  if (text === 'm') return { name: 'M', scv: 1, shape: ['exponential'] };
  if (text === 'mx') return { name: 'Mˣ', scv: 1, batches: true };
  if (text === 'd') return { name: 'D', scv: 0 };
  if (text === 'g' || text === 'gi') return { name: 'G', scv: 2 };
  if (text === 'h' || text === 'h2') return { name: 'H2', scv: 4, shape: ['hyperexponential', 'scv=4'] };
  if (!['ph', 'map', 'mmpp'].includes(text)) return undefined;
  return { name: text.toUpperCase(), scv: 2, shape: [text], correlated: text !== 'ph' };
}

/** A distribution as a link gives it, under this parameter's id. */
function timesIn(key: string, { shape = ['constant'] }: Shape): string {
  const [kind, field] = shape;
  return `${key}=${kind}${field ? `&${key}.${field}` : ''}`;
}

const POLICIES: Record<string, string> = {
  lifo: 'lcfs',
  siro: 'random',
  ros: 'random',
  fb: 'las',
  ...Object.fromEntries(['lcfs', 'random', 'ps', 'plcfs', 'sjf', 'psjf', 'srpt', 'las'].map((id) => [id, id])),
};

/** What may follow a queue's name, as in "M/G/1 with vacations". */
const INTERRUPTIONS = [
  { name: 'vacations', words: /\bvacations?\b/, link: 'vacation.mean=2' },
  { name: 'set-up times', words: /\bset[- ]?ups?( times?)?\b/, link: 'setup.mean=2' },
  { name: 'breakdowns', words: /\b(breakdown|outage)s?\b/, link: 'outages.meanUp=20&outages.meanRepair=2' },
];

interface Queue {
  arrivals: Shape;
  service: Shape;
  servers: number;
  capacity: number;
  sources: number;
  policy?: string;
  impatient: boolean;
  interruption?: (typeof INTERRUPTIONS)[number];
}

function readQueue(text: string): Queue | undefined {
  const parts = text
    .replace(/\+m$/, '')
    .split(/[/|:-]/)
    .filter((part) => !['fcfs', 'fifo', 'gd'].includes(part));
  const named = parts.slice(3).find((part) => Object.hasOwn(POLICIES, part));
  const [a, b = '', c = '', k = '', n = '', ...surplus] = parts.filter((part) => part !== named);
  const count = (part: string, some: number, unsaid = Infinity): number => {
    if (part === '') return unsaid;
    if (/^(inf(inity|ty)?|∞|oo)$/.test(part)) return Infinity;
    return /^[bckmnrs]$/.test(part) ? some : /^[1-9]\d{0,5}$/.test(part) ? Number(part) : Number.NaN;
  };
  const [arrivals, service] = [shapeOf(a), shapeOf(b)];
  const servers = count(c, SOME.servers, 1);
  const capacity = k !== '' && k === c ? servers : count(k, servers + SOME.buffer);
  const sources =
    n !== '' && n === k ? capacity : count(n, Math.max(SOME.sources, capacity === Infinity ? 0 : 2 * capacity));
  if (!arrivals || !service || service.batches || surplus.length > 0 || !(capacity >= servers && sources >= 1))
    return undefined;
  return {
    arrivals,
    service,
    servers,
    capacity,
    sources,
    policy: named && POLICIES[named],
    impatient: text.endsWith('+m'),
  };
}

function nameOf({ arrivals, service, servers, capacity, sources, policy, impatient, interruption }: Queue): string {
  const counts = [servers, capacity, sources].slice(0, sources < Infinity ? 3 : capacity < Infinity ? 2 : 1);
  const name = [arrivals.name, service.name, ...counts.map((n) => (n === Infinity ? '∞' : n))].join('/');
  return (
    name +
    (impatient ? '+M' : '') +
    (policy ? `/${policy.toUpperCase()}` : '') +
    (interruption ? ` with ${interruption.name}` : '')
  );
}

function destinationOf(queue: Queue): Omit<NamedQueue, 'name'> | undefined {
  const { arrivals, service, servers, capacity, sources, policy, impatient, interruption } = queue;
  const rate = LOAD * (servers < Infinity ? servers : SOME.sources);
  const markovian = arrivals.name === 'M' && !interruption;
  const plain = capacity === Infinity && sources === Infinity && !impatient && !interruption;
  if (policy) {
    const sizes = service.scv <= 1 ? timesIn('sizes', service) : `sizes=hyperexponential&sizes.scv=${service.scv}`;
    if (!(markovian && plain && servers === 1)) return undefined;
    return {
      link: `scheduling?lambda=${LOAD}&meanService=1&${sizes}&policy=${policy}`,
      hint: 'One server under this policy',
    };
  }
  // Where nobody waits, the means depend on the service time's mean alone.
  if (markovian && (service.name === 'M' || (servers === capacity && !impatient))) {
    const counts = Object.entries({ servers, capacity, sources }).map(
      ([id, n]) => `${id}=${n === Infinity ? 'inf' : n}`,
    );
    const lambda = brief(sources < Infinity ? rate / sources : rate, 3);
    const link = `markov-queue?lambda=${lambda}&mu=1&${counts.join('&')}${impatient ? '&abandonment=0.5' : ''}`;
    return {
      link,
      hint:
        service.name === 'M'
          ? EXACTLY
          : 'Opens with exponential service, which has the same means and blocking probability',
    };
  }
  if (sources < Infinity || impatient || servers === Infinity || (interruption && servers > 1)) return undefined;
  if (arrivals.correlated && plain && servers === 1 && service.shape && !service.correlated) {
    return {
      link: `limited-sharing?lambda=${LOAD}&meanService=1&threads=1&${timesIn('arrivals', arrivals)}&${timesIn('service', service)}&fig=load`,
      hint: 'As a server with one thread',
    };
  }
  const times = Object.entries({ arrivals, service }).map(([key, times]) =>
    times.shape && times.name !== 'M' && !times.correlated
      ? timesIn(key, times)
      : `${key === 'arrivals' ? 'arrivalScv' : 'serviceScv'}=${times.scv}`,
  );
  const extras = [
    ...(capacity < Infinity ? [`capacity=${capacity}`] : []),
    ...(arrivals.batches ? [`batch=constant&batch.size=${SOME.batch}`] : []),
    ...(interruption ? [interruption.link] : []),
  ];
  const lambda = brief(arrivals.batches ? rate / SOME.batch : rate);
  return {
    link: [`general-queue?lambda=${lambda}&meanService=1`, ...times, `servers=${servers}`, ...extras].join('&'),
    hint:
      arrivals.correlated || service.correlated ? 'The nearest queue, described by its means and SCVs alone' : EXACTLY,
  };
}

/** "MM1" and "mmck" with their slashes. */
function unsqueezed(word: string): string {
  const parts = /^(m|d|gi?)([mdg])(\d+|[cs]|inf|∞)((?<=[1cs])[ckn])?(\/.*|\+m)?$/.exec(word);
  return parts ? parts.slice(1, 5).filter(Boolean).join('/') + (parts[5] ?? '') : word;
}

const isDiscipline = (word = ''): boolean => Object.hasOwn(POLICIES, word) || ['fcfs', 'fifo'].includes(word);

/** The run of words that is a Kendall name: one word with slashes and perhaps its discipline, or three and more without. */
function nameAmong(words: string[]): [from: number, to: number] | undefined {
  const slashed = words.findIndex((word) => /^\w{1,2}[/|]\w{1,2}[/|]/.test(word) || readQueue(word));
  if (slashed >= 0) return [slashed, slashed + (isDiscipline(words[slashed + 1]) ? 2 : 1)];
  for (const from of words.keys())
    for (let to = Math.min(from + 6, words.length); to >= from + 3; to--)
      if (readQueue(words.slice(from, to).join('/'))) return [from, to];
  return undefined;
}

/**
 * The Kendall name in a query, if it has one, and the rest of its words. The queue is at a load of 0.8, and is absent if
 * the name is impossible or no model takes it.
 */
export function queueIn(query: string): { queue?: NamedQueue; rest: string } | undefined {
  const words = query
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\s*([/|+])\s*/g, '$1')
    .replace(/\)\s*:\s*\(/, ':')
    .replace(/[_^(){}[\]?]|['’]s\b/g, '')
    .replace(/-(?=queue)|[:.](?=\s|$)/g, ' ')
    .split(/[\s,]+/)
    .map(unsqueezed);
  const run = nameAmong(words);
  if (!run) return undefined;
  const rest = words.toSpliced(run[0], run[1] - run[0]).join(' ');
  const interruption = INTERRUPTIONS.find((each) => each.words.test(rest));
  const named = readQueue(words.slice(...run).join('/'));
  const queue = named && { ...named, interruption };
  const destination = queue && destinationOf(queue);
  return {
    queue: destination && { name: nameOf(queue), hint: destination.hint, link: `#/${destination.link}` },
    rest:
      interruption && destination
        ? rest
            .replace(interruption.words, '')
            .replace(/\bwith( server)?\b/, '')
            .trim()
        : rest,
  };
}
