import { type ReactElement, useMemo } from 'react';
import type { DiagramProps } from '../../../../diagram-kit';
import { routesOf } from '../../shared/parameters/classes';
import { positive } from '../../shared/parameters/reach';
import type { NetworkSnapshot } from '../../shared/simulator/run';
import { NetworkDiagram } from '../../shared/view/NetworkDiagram';
import type { ClosedParams } from '../parameters';

export default function Diagram(props: DiagramProps<ClosedParams, NetworkSnapshot>): ReactElement {
  const routes = useMemo(() => routesOf(props.params), [props.params]);
  const { classes, method } = props.params;
  // Between two stations, visits leave next to no choice of routing.
  const chosen = classes.some(({ visits = [] }) => positive(visits).length > 2);
  const caveats = [
    ...(chosen ? ['Paths chosen to fit the visits'] : []),
    ...(method === 'approximate' ? ['Values are approximate'] : []),
  ];
  return <NetworkDiagram {...props} routes={routes} caveats={caveats} />;
}
