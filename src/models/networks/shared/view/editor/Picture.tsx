import type { ReactElement } from 'react';
import { Arrow, type Point, Scene } from '#diagram-kit';
import type { StationFacts } from '../facts';
import type { Layout } from '../geometry';
import type { Link } from '../graph';
import { StationNode } from '../StationNode';
import { sameLink } from './selection';
import type { Drag } from './use-arrow-drag';
import type { Draft } from './use-draft';

interface Props {
  draft: Draft;
  layout: Layout;
  facts: StationFacts[];
  /** Whether a link is the chosen class's. */
  owns(link: Link): boolean;
  drag?: Drag;
}

/** The drawing under the canvas's buttons. The other classes' arrows are dimmed. */
export function Picture({ draft: { k, jobClass, selection, select }, layout, facts, owns, drag }: Props): ReactElement {
  const centre = (node: number): Point => layout.centres.get(node) as Point;
  const { width, height } = layout.station;
  return (
    <Scene width={layout.width} height={layout.height} description="The network being edited">
      {layout.paths.map((path) => {
        const { from, to, points } = path;
        return owns(path) ? (
          <g key={`${from} ${to}`} className="draft-arrow" onPointerUp={() => select({ from, to })}>
            <polyline points={points.join(' ')} />
            <Arrow points={points} tone={k} width={sameLink(selection, path) ? 3 : 1.5} dashed={!jobClass.routing} />
          </g>
        ) : (
          <g key={`${from} ${to}`} className="draft-other">
            <Arrow points={points} width={1} />
          </g>
        );
      })}
      {[...facts.entries()].map(([i, known]) => (
        <StationNode key={i} facts={known} at={centre(i)} size={layout.station} />
      ))}
      {drag?.lands && drag.over === undefined && (
        <rect
          className="draft-ghost"
          x={drag.at[0] - width / 2}
          y={drag.at[1] - height / 2}
          {...{ width, height }}
          rx={5}
        />
      )}
      {drag && <Arrow points={[centre(drag.from), drag.at]} tone={k} width={2} />}
    </Scene>
  );
}
