import {
  type Axis,
  brief,
  type ChartPanel,
  type Figure,
  joinNotes,
  operatingPoint,
  type Picture,
  rangeUpTo,
  type Series,
} from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { knownValue, undetermined } from './inference';
import { type LawsParams, ofStation, ofSystem, type StationId, stationName } from './parameters';
import { type Asymptotes, asymptotesOf, bottleneckOf } from './solver';

const uses: (keyof LawsParams)[] = ['given', 'stations', 'coverage'];

/** In place of a chart that the givens do not determine. */
function withoutChart(params: LawsParams, need: string): Picture {
  return { panels: [{ kind: 'diagram' }], ...joinNotes(undetermined(params), need) };
}

function boundPanels(params: LawsParams, { D, Dmax, Z: thinkTime }: Asymptotes): ChartPanel[] {
  const [N, X, R] = (['users', 'throughput', 'responseTime'] as const).map((id) => knownValue(params, ofSystem(id)));
  const Z = thinkTime ?? 0;
  const knee = (D + Z) / Dmax;
  const end = roundUp(Math.max(2 * knee, 1.2 * (N ?? 0), 4));
  const users = including(linspace(1, end, 60), knee);
  const x: Axis = { id: 'users', label: 'Users N', range: [0, end] };
  const line = (name: string, at: (n: number) => number, more: Partial<Series>): Series => ({
    name,
    x: users,
    y: users.map(at),
    ...more,
  });
  const asymptote = (at: (n: number) => number): Series => ({
    name: '',
    x: [0, end],
    y: [0, end].map(at),
    reference: true,
  });
  // A station that is not listed could make any wait longer.
  const pessimistic = (name: string, at: (n: number) => number): Series[] =>
    params.coverage === 'all' && thinkTime !== null ? [line(name, at, { tone: 1 })] : [];
  const marks = (y: number | null): ChartPanel['marks'] => (N === null ? [] : operatingPoint(N, y));
  const rules: ChartPanel['rules'] =
    thinkTime === null ? [] : [{ axis: 'x', at: knee, label: `N* = ${brief(knee, 3)}` }];
  const throughput: ChartPanel = {
    kind: 'chart',
    x,
    y: { id: 'throughput', label: 'Throughput X', dimension: 'rate', range: rangeUpTo(1.15 / Dmax, X) },
    series: [
      asymptote((n) => n / (D + Z)),
      asymptote(() => 1 / Dmax),
      line('Upper bound', (n) => Math.min(n / (D + Z), 1 / Dmax), { tone: 0 }),
      ...pessimistic('Lower bound', (n) => n / (n * D + Z)),
    ],
    marks: marks(X),
    rules,
  };
  if (thinkTime === null) return [throughput];
  const response: ChartPanel = {
    kind: 'chart',
    x,
    y: { id: 'responseTime', label: 'Response time R', dimension: 'time', range: rangeUpTo(end * Dmax - Z, R) },
    series: [
      line('Lower bound', (n) => Math.max(D, n * Dmax - Z), { tone: 0 }),
      ...pessimistic('Upper bound', (n) => n * D),
    ],
    marks: marks(R),
    rules,
  };
  return [throughput, response];
}

function bottleneckNote(params: LawsParams): string | false {
  const k = bottleneckOf(params);
  return k !== null && `Of the listed stations, ${stationName(params, k)} is the bottleneck.`;
}

const bounds: Figure<LawsParams> = {
  title: 'Asymptotic bounds on throughput and response time',
  notice:
    'With few users nobody need wait, so the throughput is at most $N/(D + Z)$. With many, the bottleneck limits it to ' +
    '$1/D_{\\max}$. The two lines meet at $N^*$, which takes the listed stations to be all that there are.',
  uses,
  draw(params) {
    const known = asymptotesOf(params);
    if (!known) return withoutChart(params, 'The bounds need the service demand of every listed station.');
    const R = knownValue(params, ofSystem('responseTime'));
    return {
      panels: boundPanels(params, known),
      ...joinNotes(
        bottleneckNote(params),
        known.Z === null && 'Without the think time, the bound is drawn for Z = 0, which is the highest.',
        R !== null &&
          R < 0.99 * known.D &&
          'The response time is below the total demand. Either a job is served at two stations at once, or a measurement is wrong.',
        undetermined(params),
      ),
    };
  },
};

const stations: Figure<LawsParams> = {
  title: 'Service demand and utilization at each station',
  notice:
    'By the service demand law, $U_k = X D_k$, so the utilizations are in proportion to the demands. The station with the ' +
    'largest demand is the first to reach a utilization of 1, and making any other faster leaves the maximum throughput as it is.',
  uses,
  draw(params) {
    const names = params.stations.map((_, k) => stationName(params, k));
    const x = names.map((name, k) => (names.indexOf(name) === k ? name : `${name} (${k + 1})`));
    const bars = (id: StationId, y: Omit<Axis, 'id'>): ChartPanel[] => {
      const values = x.map((_, k) => knownValue(params, ofStation(id, k)));
      const series: Series[] = [{ name: y.label, x, y: values, style: 'bars' }];
      return values.some((value) => value !== null)
        ? [{ kind: 'chart', x: { id: 'station', label: 'Station' }, y: { id, ...y }, series }]
        : [];
    };
    const panels = [
      ...bars('demand', { label: 'Service demand', dimension: 'time' }),
      ...bars('utilization', { label: 'Utilization', range: [0, 1] }),
    ];
    if (panels.length === 0) return withoutChart(params, 'This chart needs a station’s service demand or utilization.');
    return { panels, ...joinNotes(bottleneckNote(params), undetermined(params)) };
  },
};

export const figures = { bounds, stations };
