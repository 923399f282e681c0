import { type ReactElement, useMemo } from 'react';
import type { NetworkSnapshot } from '../../networks/simulation/run';
import { NetworkDiagram } from '../../networks/view/NetworkDiagram';
import type { DiagramProps } from '../../view';
import { type OpenParams, routesOf } from '../parameters';

export default function Diagram(props: DiagramProps<OpenParams, NetworkSnapshot>): ReactElement {
  const routes = useMemo(() => routesOf(props.params), [props.params]);
  return <NetworkDiagram {...props} routes={routes} />;
}
