import type { ReactElement } from 'react';
import {
  Arrow,
  across,
  type DiagramProps,
  Jobs,
  Label,
  Part,
  PLACE_WIDTH,
  type Point,
  Queue,
  Scene,
  toneStyle,
  useUnit,
} from '#diagram-kit';
import { jobsAtStation, typicalOccupancy } from '#diagram-kit/station/customers';
import { CENTRE, FORK, JOIN, MIDDLE, Servers, serverPoint } from '#diagram-kit/station/Servers.tsx';
import { brief, type MeasureValues } from '#framework';
import { MAX_JOBS_LISTED } from '#simulation/station/snapshot';
import { describe, serviceOf, type TwoPhaseParams } from '../parameters';
import type { TwoPhaseSnapshot } from '../simulator';
import { Switch } from './Switch';

const PLACES = 6;
const BOX = { x: 38, columns: 4, side: 70 };
const BOX_TOP = MIDDLE - BOX.side / 2;
const BOX_CENTRE = BOX.x + BOX.side / 2;
const QUEUE_TAIL = FORK - PLACES * PLACE_WIDTH;
const QUEUE_CENTRE = (QUEUE_TAIL + FORK) / 2;
/** The rows of text: each phase's rate, its name, and what it holds. */
const [RATE_Y, NAME_Y, COUNT_Y] = [MIDDLE - 48, MIDDLE + 48, MIDDLE + 66];

/** The means, rounded to whole tasks: what the still picture shows. */
function typicalState({ meanBatchQueue, meanIndividualQueue }: MeasureValues, c: number): TwoPhaseSnapshot {
  const individual = typicalOccupancy(meanIndividualQueue, c);
  const batchSize = typeof meanBatchQueue === 'number' ? Math.round(meanBatchQueue) : 0;
  const batch = Array.from({ length: Math.min(batchSize, MAX_JOBS_LISTED) }, (_, i) => ({ id: -1 - i }));
  return { ...individual, batchSize, batch };
}

/** The box fills from its right side, where the batch leaves. */
function batchPoint(index: number): Point {
  const step = (BOX.side - 8) / BOX.columns;
  const [column, row] = [Math.floor(index / BOX.columns), index % BOX.columns];
  return [BOX.x + BOX.side - 4 - (column + 0.5) * step, BOX_TOP + 4 + (row + 0.5) * step];
}

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<TwoPhaseParams, TwoPhaseSnapshot>): ReactElement {
  const { c, p } = serviceOf(params);
  const state = live?.snapshot ?? typicalState(measures, c);
  const { batch, batchSize, waiting, serving, busy } = state;
  const batchRuns = !!live && batchSize > 0 && (busy === 0 || p < 1);
  const serversRun = !!live && busy > 0 && (batchSize === 0 || p > 0);
  const served = serving.filter(({ server }) => server < c);
  const tasks = [
    ...batch.slice(0, BOX.columns ** 2).map(({ id }, index) => ({ id, point: batchPoint(index), tone: 1 })),
    ...jobsAtStation(state, c, PLACES).map((job) => ({ ...job, tone: 0 })),
  ];
  const occupancy = (symbol: string, count: number, mean: unknown): string =>
    live ? `${symbol} = ${count}` : typeof mean === 'number' ? `mean ${symbol} = ${brief(mean, 3)}` : '';
  const write = useUnit();

  return (
    <Scene
      width={420}
      height={210}
      description={`Tasks gather in a batch queue, move together to an individual queue, and are served one by one. ${describe(params)}.`}
    >
      <Part of="lambda">
        <Label x={2} y={11} anchor="start">
          λ = {write(params.lambda, 'rate', 3)}
        </Label>
        <Arrow points={[[7, 24], ...across(7, BOX.x - 2, MIDDLE)]} />
      </Part>

      <Part of="beta">
        <Label x={BOX_CENTRE} y={RATE_Y}>
          β = {write(params.beta, 'rate', 3)}
        </Label>
        <rect
          className={`scene-outline ${batchRuns ? 'scene-wash' : 'scene-solid'}`}
          style={toneStyle(1)}
          x={BOX.x}
          y={BOX_TOP}
          width={BOX.side}
          height={BOX.side}
          rx={8}
        />
      </Part>
      <Label x={BOX_CENTRE} y={NAME_Y} voice="strong" tone={1}>
        Batch
      </Label>
      <Label x={BOX_CENTRE} y={COUNT_Y} voice="quiet">
        {occupancy('i', batchSize, measures.meanBatchQueue)}
      </Label>
      <Arrow points={across(BOX.x + BOX.side, QUEUE_TAIL - 2, MIDDLE)} width={3} tone={batchRuns ? 1 : undefined} />

      <Queue x={FORK} y={MIDDLE} places={PLACES} waiting={waiting} />
      <Label x={QUEUE_CENTRE} y={NAME_Y} voice="strong" tone={0}>
        Individual
      </Label>
      <Label x={QUEUE_CENTRE} y={COUNT_Y} voice="quiet">
        {occupancy('j', waiting + busy, measures.meanIndividualQueue)}
      </Label>
      <Part of="mu">
        <Label x={c === 1 ? CENTRE : QUEUE_CENTRE} y={RATE_Y}>
          μ = {write(params.mu, 'rate', 3)}
        </Label>
      </Part>
      <Part of={['mu', 'servers']}>
        <Servers servers={c} busy={serversRun ? served.map(({ server }) => server) : []} />
      </Part>
      <Arrow points={across(JOIN, 418, MIDDLE)} />
      <Part of="servers">
        <Label x={CENTRE + 10} y={172} anchor="start">
          {c > 1 && `c = ${c === Infinity ? '∞' : brief(c)}`}
        </Label>
      </Part>

      <Part of={['policy', 'p']}>
        <Switch
          params={params}
          batch={{ point: [BOX_CENTRE, COUNT_Y + 11], runs: batchRuns }}
          individual={{ point: [CENTRE, serverPoint(c, Math.min(c, MAX_JOBS_LISTED) - 1)[1] + 21], runs: serversRun }}
        />
      </Part>
      <Jobs jobs={tasks} />
    </Scene>
  );
}
