import { calc, type Term, total } from '#framework/working';
import { type LawsParams, ofStation, ofSystem, type Variable } from './parameters';

/** A law, solved for one of its quantities. */
export interface Form {
  law: string;
  target: Variable;
  from: Variable[];
  formula(...terms: Term[]): Term;
  /** Set if the formula has a difference. It gives what is subtracted from, which rounded measurements may overdraw by 1%. */
  subtracts?(...terms: Term[]): Term;
}

const DEFINITION = 'definition';
const UTILIZATION = 'utilization law';
const FORCED_FLOW = 'forced flow law';
const DEMAND = 'service demand law';
const LITTLE = 'Little’s law';
const RESPONSE = 'response time law';
const SUM = 'sum over the stations';

/** A throughput must be above 0, so its difference may not be overdrawn at all. */
const NOTHING = calc`0`;

/** a = b·c, in its three forms. */
function product(law: string, a: Variable, b: Variable, c: Variable): Form[] {
  const quotient = (over: Term, under: Term): Term => calc`${over} / ${under}`;
  return [
    { law, target: a, from: [b, c], formula: (x, y) => calc`${x} * ${y}` },
    { law, target: b, from: [a, c], formula: quotient },
    { law, target: c, from: [a, b], formula: quotient },
  ];
}

function addends(whole: Variable, parts: Variable[]): Form[] {
  const remainder = (first: Term, ...others: Term[]): Term =>
    others.reduce((left, term) => calc`${left} - ${term}`, first);
  return [
    { law: SUM, target: whole, from: parts, formula: (...terms) => total(terms) },
    ...parts.map((target, k) => ({
      law: SUM,
      target,
      from: [whole, ...parts.toSpliced(k, 1)],
      formula: remainder,
      subtracts: (first: Term) => first,
    })),
  ];
}

const [T, C, X, R, Q, N, Z] = (
  ['period', 'completions', 'throughput', 'responseTime', 'jobs', 'users', 'thinkTime'] as const
).map(ofSystem);

/** N = X(R + Z). With Little's law it is N = Q + XZ, whose forms are needed where neither X nor R is known. */
function interactive(thinkTime: number | undefined): Form[] {
  const cycle = (n: Term, x: Term): Term => calc`${n} / ${x}`;
  const law = RESPONSE;
  const withoutRates: Form[] =
    thinkTime === 0
      ? [
          { law, target: N, from: [Q, Z], formula: (q) => q },
          { law, target: Q, from: [N, Z], formula: (n) => n },
        ]
      : [
          {
            law,
            target: X,
            from: [N, Q, Z],
            formula: (n, q, z) => calc`(${n} - ${q}) / ${z}`,
            subtracts: () => NOTHING,
          },
        ];
  return [
    { law, target: N, from: [X, R, Z], formula: (x, r, z) => calc`${x} * (${r} + ${z})` },
    { law, target: X, from: [N, R, Z], formula: (n, r, z) => calc`${n} / (${r} + ${z})` },
    { law, target: R, from: [N, X, Z], formula: (n, x, z) => calc`${n} / ${x} - ${z}`, subtracts: cycle },
    { law, target: Z, from: [N, X, R], formula: (n, x, r) => calc`${n} / ${x} - ${r}`, subtracts: cycle },
    ...withoutRates,
  ];
}

/** Every ratio of two of 1, T, C, Cₖ and Bₖ has a name, and each three of them make a law. So nothing is missed. */
function atStation(k: number): Form[] {
  const [Bk, Ck, Xk, Vk, Sk, Dk, Uk, Qk, Rk] = (
    [
      'busyTime',
      'stationCompletions',
      'stationThroughput',
      'visits',
      'serviceTime',
      'demand',
      'utilization',
      'stationJobs',
      'residenceTime',
    ] as const
  ).map((id) => ofStation(id, k));
  return [
    product(DEFINITION, Bk, Uk, T),
    product(DEFINITION, Ck, Xk, T),
    product(DEFINITION, Bk, Sk, Ck),
    product(FORCED_FLOW, Xk, Vk, X),
    product(FORCED_FLOW, Ck, Vk, C),
    product(UTILIZATION, Uk, Xk, Sk),
    product(DEMAND, Uk, X, Dk),
    product(DEFINITION, Dk, Vk, Sk),
    product(DEMAND, Bk, Dk, C),
    product(LITTLE, Qk, X, Rk),
  ].flat();
}

/** Where some stations have a queue length and the rest a residence time, Q = ΣQₖ + X·ΣRₖ gives the throughput. */
function fromBothKinds({ stations }: LawsParams): Form[] {
  const parts = stations.map(({ stationJobs }, k) =>
    ofStation(stationJobs === undefined ? 'residenceTime' : 'stationJobs', k),
  );
  const [counted, timed] = ['stationJobs', 'residenceTime'].map((id) => parts.filter((part) => part.id === id));
  if (counted.length === 0 || timed.length === 0) return [];
  const form = (known: Variable[], formula: (jobs: Term, time: Term, ...terms: Term[]) => Term): Form => ({
    law: `${LITTLE}, over all the stations`,
    target: X,
    subtracts: () => NOTHING,
    from: [...counted, ...timed, ...known],
    formula: (...terms) =>
      formula(
        total(terms.slice(0, counted.length)),
        total(terms.slice(counted.length, parts.length)),
        ...terms.slice(parts.length),
      ),
  });
  return [
    form([Q], (jobs, time, q) => calc`(${q} - ${jobs}) / ${time}`),
    form([R], (jobs, time, r) => calc`${jobs} / (${r} - ${time})`),
    form([N, Z], (jobs, time, n, z) => calc`(${n} - ${jobs}) / (${z} + ${time})`),
  ];
}

/** Every form of every law that holds for these stations, in the order in which a solution would try them. */
export function formsOf(params: LawsParams): Form[] {
  const { given, stations, coverage } = params;
  const overStations = (id: 'residenceTime' | 'stationJobs'): Variable[] => stations.map((_, k) => ofStation(id, k));
  return [
    ...product(DEFINITION, C, X, T),
    ...interactive(given.thinkTime),
    ...product(LITTLE, Q, X, R),
    ...stations.flatMap((_, k) => atStation(k)),
    ...(coverage === 'all' && stations.length > 0
      ? [
          ...addends(R, overStations('residenceTime')),
          ...addends(Q, overStations('stationJobs')),
          ...fromBothKinds(params),
        ]
      : []),
  ];
}
