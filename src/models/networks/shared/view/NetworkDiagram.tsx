import { type ReactElement, useMemo } from 'react';
import { type DiagramProps, Label, Part, type Point, Scene, useUnit } from '#diagram-kit';
import type { Path } from '#framework';
import { shortened } from '#text/shorten';
import type { Matrix, NetworkParams } from '../parameters/network';
import type { NetworkSnapshot } from '../simulator/run';
import { Flows } from './Flows';
import { factsOf, findingOf, noteLinesOf } from './facts';
import { graphOf, SOURCE, shapesOf } from './graph';
import { Legend, legendEntries, legendHeight } from './Legend';
import { layoutOf, MIN_SCALE } from './layout';
import { caveatsOf, classItems, memoryItems } from './legend-items';
import { MovingJobs } from './MovingJobs';
import { StationNode } from './StationNode';
import { useRoom } from './use-room';
import './network.css';

/** A placeholder for measuring the legend, so that a change of bottleneck does not move the picture. */
const USUAL_FINDING = 'Bottleneck: a station';

function parametersAt({ classes }: NetworkParams, i: number): Path[] {
  const fields = ['serviceTimes', 'serviceScvs', 'visits'];
  return ['method', `stations.${i}`, ...classes.flatMap((_, k) => fields.map((id) => `classes.${k}.${id}.${i}`))];
}

export function NetworkDiagram({ params, measures, live }: DiagramProps<NetworkParams, NetworkSnapshot>): ReactElement {
  const [box, room] = useRoom(true);
  const write = useUnit();
  const graph = useMemo(() => graphOf(shapesOf(params)), [params]);
  const caveats = useMemo(() => caveatsOf(params, measures, graph.omitted), [params, measures, graph]);
  const facts = factsOf(params, measures, live?.snapshot);
  const finding = findingOf(facts);
  const waiting = live?.snapshot.awaitingMemory ?? (measures.awaitingMemory as number | undefined);
  const legendOf = (remark: string | undefined, width: number): ReturnType<typeof legendEntries> => {
    const remarks = [...(remark ? [shortened(remark, 28)] : []), ...caveats].map((text) => ({ text }));
    return legendEntries([...classItems(params, write), ...memoryItems(params, waiting), ...remarks], width);
  };

  // The layout depends only on which links exist, so dragging a slider does not recompute it.
  const shape = useMemo(() => JSON.stringify(graph), [graph]);
  const foot = legendHeight(legendOf(USUAL_FINDING, room.width / MIN_SCALE));
  const notes = noteLinesOf(params);
  const layout = useMemo(() => layoutOf(JSON.parse(shape), room, foot, notes), [shape, room, foot, notes]);

  const width = room.width / layout.scale;
  const legend = legendOf(layout.station.full ? undefined : finding, width);
  const description = `A network of stations: ${facts.map(({ name }) => name).join(', ')}.${finding ? ` ${finding}.` : ''}`;
  return (
    <div
      ref={box}
      className={layout.scrolls ? 'network network-scrolls' : 'network'}
      tabIndex={layout.scrolls ? 0 : undefined}
    >
      <Scene width={width} height={layout.height + legendHeight(legend)} description={description}>
        <g transform={`translate(${(width - layout.width) / 2} 0)`}>
          <Flows params={params} layout={layout} rates={measures.arrivalRate as Matrix | undefined} />
          {graph.nodes.map((node) => {
            const at = layout.centres.get(node) as Point;
            return node < 0 ? (
              <Label key={node} x={at[0]} y={at[1]}>
                {node === SOURCE ? 'In' : 'Out'}
              </Label>
            ) : (
              <Part key={node} of={parametersAt(params, node)}>
                <StationNode facts={facts[node]} at={at} size={layout.station} />
              </Part>
            );
          })}
          {live && <MovingJobs layout={layout} moves={live.snapshot.moves} time={live.time} />}
        </g>
        <Legend entries={legend} top={layout.height} />
      </Scene>
    </div>
  );
}
