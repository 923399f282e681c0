import type { ReactElement } from 'react';
import {
  Arrow,
  type DiagramProps,
  Job,
  Label,
  PLACE_WIDTH,
  type Point,
  placeX,
  Queue,
  Scene,
} from '../../../diagram-kit';
import { toneStyle } from '../../../diagram-kit/Scene';
import { FORK, JOIN, MIDDLE, Servers, serverPoint } from '../../../diagram-kit/station/Servers';
import { brief, type MeasureValues } from '../../../framework';
import { describe, serviceOf, type TwoPhaseParams } from '../parameters';
import { LISTED, type Place, type TwoPhaseSnapshot } from '../simulator';
import { Switch } from './Switch';

const PLACES = 7;
const BOX = { x: 92, columns: 4, side: 88 };
const BOX_TOP = MIDDLE - BOX.side / 2;
const BOX_CENTRE = BOX.x + BOX.side / 2;
const QUEUE_TAIL = FORK - PLACES * PLACE_WIDTH;
const HEADING_Y = 18;

/** The means, rounded to whole tasks: what the still picture shows. */
function typicalState({ meanBatchQueue, meanIndividualQueue }: MeasureValues, c: number): TwoPhaseSnapshot {
  const place = (count: number, firstName: number): Place => ({
    count,
    tasks: Array.from({ length: Math.min(count, LISTED) }, (_, i) => firstName + i),
  });
  const [i, j] = [meanBatchQueue, meanIndividualQueue].map((mean) => (typeof mean === 'number' ? Math.round(mean) : 0));
  const busy = Math.min(j, c);
  return { serving: place(busy, 0), waiting: place(j - busy, LISTED), batch: place(i, 2 * LISTED) };
}

/** The box fills from its right side, where the batch leaves. */
function batchPoint(index: number): Point {
  const step = (BOX.side - 8) / BOX.columns;
  const [column, row] = [Math.floor(index / BOX.columns), index % BOX.columns];
  return [BOX.x + BOX.side - 4 - (column + 0.5) * step, BOX_TOP + 4 + (row + 0.5) * step];
}

function flow(from: number, to: number): Point[] {
  return [from, to].map((x) => [x, MIDDLE]);
}

export default function Diagram({
  params,
  measures,
  live,
}: DiagramProps<TwoPhaseParams, TwoPhaseSnapshot>): ReactElement {
  const { c, p } = serviceOf(params);
  const { batch, waiting, serving } = live?.snapshot ?? typicalState(measures, c);
  const batchRuns = !!live && batch.count > 0 && (serving.count === 0 || p < 1);
  const serversRun = !!live && serving.count > 0 && (batch.count === 0 || p > 0);
  const seated = serving.tasks.slice(0, c);
  // In order of arrival, so that no task changes its place in the document, which would cut its glide short.
  const tasks = [
    ...batch.tasks.slice(0, BOX.columns ** 2).map((name, index) => ({ name, point: batchPoint(index), tone: 1 })),
    ...waiting.tasks.slice(0, PLACES).map((name, index) => ({ name, point: [placeX(FORK, index), MIDDLE], tone: 0 })),
    ...seated.map((name, index) => ({ name, point: serverPoint(c, index), tone: 0 })),
  ].sort((a, b) => a.name - b.name);
  const occupancy = (symbol: string, count: number, mean: unknown): string =>
    live ? `${symbol} = ${count}` : typeof mean === 'number' ? `mean ${symbol} = ${brief(mean, 3)}` : '';
  const servers = c === Infinity ? 'Unlimited' : brief(c);

  return (
    <Scene
      height={290}
      description={`Tasks gather in a batch queue, move together to an individual queue, and are served one by one. ${describe(params)}.`}
    >
      <Arrow points={flow(10, BOX.x - 2)} />
      <Label x={46} y={MIDDLE - 16}>
        λ = {brief(params.lambda, 3)}
      </Label>

      <Label x={BOX_CENTRE} y={HEADING_Y} voice="strong" tone={1}>
        Batch phase
      </Label>
      <Label x={BOX_CENTRE} y={HEADING_Y + 20}>
        β = {brief(params.beta, 3)} for all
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
      <Label x={BOX_CENTRE} y={BOX_TOP - 12} voice="quiet">
        {occupancy('i', batch.count, measures.meanBatchQueue)}
      </Label>
      <Arrow points={flow(BOX.x + BOX.side, QUEUE_TAIL - 2)} width={3} tone={batchRuns ? 1 : undefined} />

      <Label x={QUEUE_TAIL} y={HEADING_Y} anchor="start" voice="strong" tone={0}>
        Individual phase
      </Label>
      <Label x={QUEUE_TAIL} y={HEADING_Y + 20} anchor="start">
        μ = {brief(params.mu, 3)} each
      </Label>
      <Queue x={FORK} y={MIDDLE} places={PLACES} waiting={waiting.count} dots={false} />
      <Label x={QUEUE_TAIL} y={BOX_TOP - 12} anchor="start" voice="quiet">
        {occupancy('j', waiting.count + serving.count, measures.meanIndividualQueue)}
      </Label>
      <Servers servers={c} busy={serversRun ? seated.map((_, index) => index) : []} />
      <Arrow points={flow(JOIN, 630)} />
      {c > 1 && (
        <Label x={582} y={MIDDLE + 20} voice="quiet">
          {servers} servers
        </Label>
      )}

      <Switch
        params={params}
        batch={{ point: [BOX_CENTRE, BOX_TOP + BOX.side + 4], runs: batchRuns }}
        individual={{ point: [460, serverPoint(c, Math.min(c, LISTED) - 1)[1] + 24], runs: serversRun }}
      />
      <g>
        {tasks.map(({ name, point: [x, y], tone }) => (
          <Job key={name} x={x} y={y} tone={tone} />
        ))}
      </g>
    </Scene>
  );
}
