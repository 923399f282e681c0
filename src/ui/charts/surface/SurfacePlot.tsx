import { type ReactElement, useMemo, useRef, useState } from 'react';
import type { FieldPanel } from '#framework';
import { useStable } from '../../state/use-task';
import type { Reading } from '../cursor';
import { KeyedPlot, type Viewing } from '../KeyedPlot';
import { OperatingPoint } from '../OperatingPoint';
import { describePlot, type PlotProps } from '../plot-props';
import { usePlotted } from '../redraw';
import { toPlotly } from '../to-plotly';
import type { PlotlyFigure } from '../to-plotly/parts';
import { type Camera, FIRST_CAMERA } from '../to-plotly/surface';
import { usePlotly } from '../use-plotly';
import { orbited } from './orbit';
import { useGestures } from './use-gestures';

const RADIANS_PER_KEY = Math.PI / 24;

function isTurned({ eye }: Camera): boolean {
  const first = FIRST_CAMERA.eye;
  return Math.hypot(eye.x - first.x, eye.y - first.y, eye.z - first.z) > 1e-3;
}

/** A field in three dimensions. */
export function SurfacePlot(props: PlotProps<FieldPanel>): ReactElement {
  const { panel, setting, revision, draft = false, track, onPick, onPainted } = props;
  const { plotted } = usePlotted(panel, draft);
  const current = useStable(panel.current);
  const [cursor, setCursor] = useState<Reading>();

  // A key turns the camera from wherever the pointer left it. Plotly takes the new camera only with a new `uirevision`.
  const camera = useRef(FIRST_CAMERA);
  const [view, setView] = useState({ revision, keyTurns: 0, turned: false });
  const { keyTurns } = view;
  function turnTo(next: Camera): void {
    camera.current = next;
    setView({ revision, keyTurns: keyTurns + 1, turned: isTurned(next) });
  }
  if (view.revision !== revision) turnTo(FIRST_CAMERA);

  const wanted = useMemo((): { figure: PlotlyFigure } => {
    const { data, layout } = toPlotly({ ...plotted, current }, 'surface', { ...setting, cursor });
    const scene = { ...layout.scene, camera: structuredClone(camera.current) };
    return { figure: { data, layout: { ...layout, scene, uirevision: `${revision} ${keyTurns}` } } };
  }, [plotted, current, setting, cursor, revision, keyTurns]);

  const { handlers, onPoint } = useGestures(props);
  const { chart } = usePlotly(wanted, {
    kind: 'surface',
    label: describePlot(panel),
    onPainted,
    onHover: onPoint,
    onClick: onPoint,
    onRelayout(change, done) {
      camera.current = (change as { 'scene.camera'?: Camera })['scene.camera'] ?? camera.current;
      if (done) setView({ ...view, turned: isTurned(camera.current) });
    },
  });
  const viewing: Viewing = {
    verb: 'turn',
    onPlainArrows: true,
    shift: (across, up) => turnTo(orbited(camera.current, RADIANS_PER_KEY * across, RADIANS_PER_KEY * up)),
    zoom: (factor) => turnTo(orbited(camera.current, 0, 0, Math.sqrt(factor))),
    reset: view.turned ? { label: 'Reset view', apply: () => turnTo(FIRST_CAMERA) } : undefined,
  };

  return (
    <KeyedPlot {...{ ...handlers, viewing, onPick }} data-surface panel={{ ...plotted, current }} onRead={setCursor}>
      {chart}
      {track && current && <OperatingPoint axes={plotted} value={current} scale={setting.scale} track={track} />}
    </KeyedPlot>
  );
}
