import { type ReactElement, useMemo } from 'react';
import { Arrow, type DiagramProps, Label, type Point, Scene } from '../../../../diagram-kit';
import { brief, type MeasureValues } from '../../../../framework';
import { hasQueue, type Matrix, type NetworkParams, namesOf } from '../parameters/network';
import type { Route } from '../parameters/routing';
import type { NetworkSnapshot } from '../simulator/run';
import { bottleneckOf } from '../solver/stations';
import { CARD, type Layout } from './geometry';
import { flowOf, graphOf, SINK, SOURCE } from './graph';
import { Legend, LINE_HEIGHT, legendEntries } from './Legend';
import { layoutOf } from './layout';
import { type StationFacts, StationNode } from './StationNode';
import { Travellers } from './Travellers';
import { useRoom } from './use-room';
import './network.css';

interface NetworkDiagramProps extends DiagramProps<NetworkParams, NetworkSnapshot> {
  routes: Route[];
  /** What the legend should warn of. */
  caveats?: string[];
}

function factsOf(params: NetworkParams, measures: MeasureValues, snapshot?: NetworkSnapshot): StationFacts[] {
  const names = namesOf(params).stations;
  // An unstable open network has offered loads, but no utilizations.
  const loads = (measures.stationUtilization ?? measures.offeredLoad) as number[] | undefined;
  const unstable = measures.stationUtilization === undefined;
  const bottleneck = loads ? bottleneckOf(params.stations, loads) : -1;
  return params.stations.map((station, i) => {
    const overloaded = unstable && hasQueue(station) && (loads?.[i] ?? 0) >= 1;
    return {
      station,
      name: names[i],
      load: loads?.[i],
      loadByClass: (measures.utilization as Matrix | undefined)?.map((row) => row[i]),
      meanJobs: (measures.stationJobs as number[] | undefined)?.[i],
      alarm: overloaded ? 'Overloaded' : i === bottleneck ? 'Bottleneck' : undefined,
      now: snapshot?.stations[i] && { ...snapshot.stations[i], stock: snapshot.stocks[i] },
    };
  });
}

function Flows({ layout, routes, rates }: { layout: Layout; routes: Route[]; rates?: Matrix }): ReactElement {
  const flows = layout.paths.map((path) => (rates ? flowOf(routes, rates, path) : undefined));
  const most = Math.max(...flows.map((flow) => flow ?? 0)) || 1;
  const full = layout.station === CARD;
  return (
    <g className={layout.paths.some(({ label }) => label) ? 'network-flows' : 'network-crowded'}>
      {layout.paths.map(({ from, to, points }, i) => (
        <g key={`${from} ${to}`}>
          {flows[i] !== undefined && <title>{`Flow ${brief(flows[i])}`}</title>}
          <Arrow
            points={points}
            radius={full ? 22 : 6}
            width={1 + ((full ? 2.6 : 1) * (flows[i] ?? 0)) / most}
            dashed={flows[i] === 0}
          />
        </g>
      ))}
      {layout.paths.map(
        ({ from, to, label }, i) =>
          label &&
          flows[i] !== undefined && (
            <Label key={`${from} ${to}`} x={label[0]} y={label[1]}>
              {brief(flows[i], 3)}
            </Label>
          ),
      )}
    </g>
  );
}

export function NetworkDiagram({ params, measures, live, routes, caveats = [] }: NetworkDiagramProps): ReactElement {
  const [box, room] = useRoom();
  const graph = useMemo(() => graphOf(routes), [routes]);
  // The layout depends only on which links there are, so a drag neither repeats it nor shakes it.
  const shape = useMemo(() => JSON.stringify(graph), [graph]);
  const layout = useMemo(() => layoutOf(JSON.parse(shape), room), [shape, room]);
  const rates = measures.arrivalRate as Matrix | undefined;
  const flows = useMemo(() => <Flows layout={layout} routes={routes} rates={rates} />, [layout, routes, rates]);

  const facts = factsOf(params, measures, live?.snapshot);
  const alarmed = facts.find(({ alarm }) => alarm);
  const finding = alarmed && `${alarmed.alarm}: ${alarmed.name}`;
  const remarks = [
    layout.station !== CARD && finding,
    graph.omitted > 0 && `${graph.omitted} less likely paths are not drawn`,
    ...caveats,
  ].filter((remark) => typeof remark === 'string');
  const width = room.width / layout.scale;
  const legend = legendEntries(namesOf(params).classes, remarks, width);
  const height = layout.height + (legend[legend.length - 1].line + 1) * LINE_HEIGHT + 4;
  const description = `A network of stations: ${facts.map(({ name }) => name).join(', ')}.${finding ? ` ${finding}.` : ''}`;
  return (
    <div
      ref={box}
      className={layout.scrolls ? 'network network-scrolls' : 'network'}
      tabIndex={layout.scrolls ? 0 : undefined}
    >
      <Scene width={width} height={height} description={description}>
        <g transform={`translate(${(width - layout.width) / 2} 0)`}>
          {flows}
          {graph.nodes.map((node) => {
            const at = layout.centres.get(node) as Point;
            return node === SOURCE || node === SINK ? (
              <Label key={node} x={at[0]} y={at[1]}>
                {node === SOURCE ? 'In' : 'Out'}
              </Label>
            ) : (
              <StationNode key={node} facts={facts[node]} at={at} size={layout.station} />
            );
          })}
          {live && <Travellers layout={layout} moves={live.snapshot.moves} time={live.time} />}
        </g>
        <Legend entries={legend} top={layout.height} />
      </Scene>
    </div>
  );
}
