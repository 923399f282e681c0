import { type ReactElement, useMemo } from 'react';
import type { DiagramProps } from '../../../../diagram-kit';
import { routesOf } from '../../shared/parameters/classes';
import type { NetworkSnapshot } from '../../shared/simulator/run';
import { NetworkDiagram } from '../../shared/view/NetworkDiagram';
import type { OpenParams } from '../parameters';

export default function Diagram(props: DiagramProps<OpenParams, NetworkSnapshot>): ReactElement {
  const routes = useMemo(() => routesOf(props.params), [props.params]);
  return <NetworkDiagram {...props} routes={routes} />;
}
