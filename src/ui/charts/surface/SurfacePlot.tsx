import { type ReactElement, useMemo, useRef, useState } from 'react';
import type { FieldPanel } from '#framework';
import { sameJson } from '#scenario/paths';
import type { PanelZoom } from '#scenario/zoom';
import { useStable } from '../../state/use-task';
import type { Reading } from '../cursor';
import { KeyedPlot, type Viewing } from '../KeyedPlot';
import { OperatingPoint } from '../OperatingPoint';
import { describePlot, type PlotProps } from '../plot-props';
import { usePlotted } from '../redraw';
import { toPlotly } from '../to-plotly';
import type { PlotlyFigure } from '../to-plotly/parts';
import { type Camera, cameraOf, FIRST_CAMERA } from '../to-plotly/surface';
import { usePlotly } from '../use-plotly';
import { orbited } from './orbit';
import { useGestures } from './use-gestures';

const RADIANS_PER_KEY = Math.PI / 24;

/** What a scenario keeps of a camera: its places to three decimals, and nothing of the first view. */
function zoomOf({ eye, center }: Camera): PanelZoom {
  const short = ({ x, y, z }: Camera['eye']): Camera['eye'] => {
    [x, y, z] = [x, y, z].map((value) => Math.round(1000 * value) / 1000 + 0);
    return { x, y, z };
  };
  const zoom = { eye: short(eye), center: short(center) };
  return sameJson(cameraOf(zoom), FIRST_CAMERA) ? {} : zoom;
}

/** A field in three dimensions. */
export function SurfacePlot(props: PlotProps<FieldPanel>): ReactElement {
  const { panel, setting, revision, draft = false, track, onZoom, onPick, onPainted } = props;
  const { plotted } = usePlotted(panel, draft);
  const current = useStable(panel.current);
  const [cursor, setCursor] = useState<Reading>();

  const chosen = useStable(cameraOf(props.zoom));
  // Where a gesture has turned the camera since, so that a redraw in mid-gesture does not turn it back.
  const turned = useRef<{ from: Camera; to: Camera }>(undefined);
  const camera = (): Camera => (turned.current?.from === chosen ? turned.current.to : chosen);
  const turnTo = (next: Camera): void => onZoom(zoomOf(next));

  // biome-ignore lint/correctness/useExhaustiveDependencies: `camera` reads only `chosen` and a ref
  const wanted = useMemo((): { figure: PlotlyFigure } => {
    const { data, layout } = toPlotly({ ...plotted, current }, 'surface', { ...setting, cursor, zoom: camera() });
    // Plotly takes a new camera only with a new `uirevision`.
    return { figure: { data, layout: { ...layout, uirevision: `${revision} ${JSON.stringify(chosen)}` } } };
  }, [plotted, current, setting, cursor, revision, chosen]);

  const { handlers, onPoint } = useGestures(props);
  const { chart } = usePlotly(wanted, {
    kind: 'surface',
    label: describePlot(panel),
    onPainted,
    onHover: onPoint,
    onClick: onPoint,
    onRelayout(change, done) {
      const to = (change as { 'scene.camera'?: Camera })['scene.camera'];
      if (to) turned.current = { from: chosen, to };
      if (to && done) turnTo(to);
    },
  });
  const viewing: Viewing = {
    verb: 'turn',
    onPlainArrows: true,
    shift: (across, up) => turnTo(orbited(camera(), RADIANS_PER_KEY * across, RADIANS_PER_KEY * up)),
    zoom: (factor) => turnTo(orbited(camera(), 0, 0, Math.sqrt(factor))),
    reset: props.zoom?.eye ? { label: 'Reset view', apply: () => turnTo(FIRST_CAMERA) } : undefined,
  };

  return (
    <KeyedPlot {...{ ...handlers, viewing, onPick }} data-surface panel={{ ...plotted, current }} onRead={setCursor}>
      {chart}
      {track && current && <OperatingPoint axes={plotted} value={current} scale={setting.scale} track={track} />}
    </KeyedPlot>
  );
}
