import { memo, type ReactElement } from 'react';
import { Arrow, Label, Part, type Point, useUnit } from '#diagram-kit';
import type { Path } from '#framework';
import { routesOf } from '../parameters/classes';
import type { Matrix, NetworkParams } from '../parameters/network';
import type { Layout } from './geometry';
import { flowOf, type Link, SOURCE } from './graph';

function parametersOf({ classes }: NetworkParams, { from, to }: Link): Path[] {
  const each = (field: string): Path[] => classes.map((_, k) => `classes.${k}.${field}`);
  if (from === SOURCE) return ['traffic', ...each(`arrivals.${to}`), ...each('arrivalRate')];
  return each(`routing.${from}.${to}`);
}

/** A label with an opaque background, so that the arrow does not show between the digits. */
function FlowLabel({ at: [x, y], text }: { at: Point; text: string }): ReactElement {
  const width = 6 * text.length + 2;
  return (
    <>
      <rect className="scene-solid" x={x - width / 2} y={y - 7} width={width} height={14} rx={5} />
      <Label x={x} y={y}>
        {text}
      </Label>
    </>
  );
}

interface Props {
  params: NetworkParams;
  layout: Layout;
  /** Each class's throughput at each station. Without it, all arrows have the same width. */
  rates?: Matrix;
}

export const Flows = memo(function Flows({ params, layout, rates }: Props): ReactElement {
  const write = useUnit();
  const routes = routesOf(params);
  const flows = layout.paths.map((path) => (rates ? flowOf(routes, rates, path) : undefined));
  const most = Math.max(...flows.map((flow) => flow ?? 0)) || 1;
  const { full } = layout.station;
  return (
    <g className="network-flows">
      {layout.paths.map((path, i) => (
        <Part key={`${path.from} ${path.to}`} of={parametersOf(params, path)}>
          {flows[i] !== undefined && <title>{`Flow ${write(flows[i], 'rate')}`}</title>}
          <Arrow
            points={path.points}
            radius={full ? 22 : 10}
            width={1 + ((full ? 2.6 : 1) * (flows[i] ?? 0)) / most}
            dashed={flows[i] === 0}
          />
        </Part>
      ))}
      {layout.paths.map(
        ({ from, to, label }, i) =>
          label &&
          flows[i] !== undefined && (
            <FlowLabel key={`${from} ${to}`} at={label} text={write(flows[i], full ? 'rate' : undefined, 3)} />
          ),
      )}
    </g>
  );
});
