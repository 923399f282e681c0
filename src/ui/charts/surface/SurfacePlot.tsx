import type { PlotMouseEvent } from 'plotly.js';
import { type ReactElement, useMemo, useRef } from 'react';
import type { FieldPanel } from '#framework';
import { useBusy } from '../../state/busy';
import { useStable } from '../../state/use-task';
import { lengthOf } from '../geometry/curves';
import type { Pixel } from '../geometry/frame';
import { KeyedPlot, type Viewing } from '../KeyedPlot';
import { OperatingPoint } from '../OperatingPoint';
import { PlotlyLayer } from '../PlotlyLayer';
import { describePlot, type PlotProps } from '../plot-props';
import { toPlotly } from '../to-plotly';
import { useFollowing } from '../use-following';
import { axesInSpace, FIRST_VIEW, placer, projectionOf, turned } from './camera';
import { Estimates } from './Estimates';
import { SurfaceAxes } from './SurfaceAxes';
import { SurfaceSketch } from './SurfaceSketch';
import { useRested } from './use-rested';
import { useTurning } from './use-turning';

const RADIANS_A_KEY = Math.PI / 24;
/** A tap picks a point within this many pixels. */
const REACH = 14;

/** The point of the grid that is seen nearest to a pointer. */
function nearestOfGrid(
  { xs, ys, zs }: FieldPanel,
  pixelOf: (x: number, y: number, z: number) => Pixel,
  pointer: Pixel,
  reach = Infinity,
): Pixel | undefined {
  let nearest: (Pixel & { distance: number }) | undefined;
  for (const [row, y] of ys.entries()) {
    for (const [column, z] of zs[row].entries()) {
      const distance = z === null ? Infinity : lengthOf([pixelOf(xs[column], y, z), pointer]);
      if (distance < (nearest?.distance ?? reach)) nearest = { x: xs[column], y, distance };
    }
  }
  return nearest;
}

/** A field in three dimensions. WebGL draws it at rest, and a sketch while it changes or turns. */
export function SurfacePlot({
  panel,
  setting,
  draft = false,
  track,
  onPick,
  onPainted,
}: PlotProps<FieldPanel>): ReactElement {
  const following = useFollowing(panel, draft, true);
  const shown = (following.sketching ? following.newest : following.held) as FieldPanel;
  const hovered = useRef<PlotMouseEvent['points'][number]>(undefined);
  const { view, setView, box } = useTurning((pointer) => {
    // A finger hovers over nothing, and neither does a mouse over a sketch.
    const point = (!sketching && hovered.current) || nearestOfGrid(shown, pixelOf, pointer, REACH);
    if (point) onPick?.(0, Number(point.x), Number(point.y));
  });

  const scene = useMemo(() => ({ shown, view, setting }), [shown, view, setting]);
  const rested = useRested(scene, draft);
  const figure = useMemo(
    () => rested && toPlotly(rested.shown, 'surface', { ...rested.setting, view: rested.view }),
    [rested],
  );
  const sketching = rested !== scene;
  useBusy(sketching);

  const projection = useMemo(() => projectionOf(view, setting), [view, setting]);
  const axes = useStable(useMemo(() => axesInSpace(shown), [shown]));
  const place = useMemo(() => placer(shown), [shown]);
  const pixelOf = (x: number, y: number, z: number | null): Pixel => projection.pixelOf(place(x, y, z));
  const { current } = panel;
  const viewing: Viewing = {
    verb: 'turn',
    onPlainArrows: true,
    shift: (across, up) => setView(turned(view, RADIANS_A_KEY * across, RADIANS_A_KEY * up)),
    zoom: (factor) => setView(turned(view, 0, 0, Math.sqrt(factor))),
    reset: view === FIRST_VIEW ? undefined : { label: 'Reset view', apply: () => setView(FIRST_VIEW) },
  };

  return (
    <KeyedPlot
      {...{ ...box, setting, viewing, onPick }}
      data-surface
      panel={{ ...shown, current }}
      shown={() => true}
      place={({ x, y, z = null }) => pixelOf(Number(x), y, z)}
    >
      <SurfaceAxes axes={axes} projection={projection} scale={setting.scale} />
      <PlotlyLayer
        kind="surface"
        {...{ figure, onPainted }}
        label={describePlot(panel)}
        covered={sketching}
        onHover={(event) => {
          hovered.current = event?.points[0];
        }}
      />
      {sketching && <SurfaceSketch panel={shown} setting={setting} projection={projection} />}
      {panel.estimates && <Estimates estimates={panel.estimates} pixelOf={pixelOf} scale={setting.scale} />}
      {current && current.z !== null && (
        <OperatingPoint
          axes={shown}
          value={current}
          pixel={pixelOf(current.x, current.y, current.z)}
          scale={setting.scale}
          track={track}
          aim={(pointer) => nearestOfGrid(shown, pixelOf, pointer)}
        />
      )}
    </KeyedPlot>
  );
}
