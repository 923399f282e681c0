import type { Config, PlotMouseEvent } from 'plotly.js';
import { createContext, type ReactElement, useContext, useMemo, useState } from 'react';
import type { ChartPanel, FieldPanel } from '../../framework';
import { useBusy } from '../state/busy';
import { useTheme } from '../state/theme';
import { useLoaded } from '../state/use-loaded';
import { useStable } from '../state/use-task';
import { loadPlotly, traceKindOf } from './load-plotly';
import { paletteOf } from './look';
import { toPlotly } from './to-plotly';
import { useSize } from './use-size';
import { useSurfaceClick } from './use-surface-click';

/** The size of the charts' type and lines, which the presenter view raises. */
export const ChartScale = createContext(1);

/** A click on a chart: the series' index, and the point. */
export type Pick = (series: number, x: number, y: number) => void;

const CONFIG: Partial<Config> = {
  displayModeBar: false,
  doubleClick: false,
  showTips: false,
  // Plotly's default of 2 quadruples the pixels of a surface, which a machine with no graphics card feels.
  plotGlPixelRatio: Math.min(devicePixelRatio, 2),
  showAxisRangeEntryBoxes: false,
};
/** Fits A4 and Letter within their margins. */
const PRINTED = { width: 660, height: 330 };
/** A finger on a chart should scroll the page. */
const touch = matchMedia('(pointer: coarse)');

type Zoom = Partial<Record<'xaxis' | 'yaxis', [number, number]>>;

function zoomIn(change: object): Zoom {
  const ends = change as Record<string, number | undefined>;
  const ranges = ['xaxis', 'yaxis'].map(
    (axis) => [axis, [ends[`${axis}.range[0]`], ends[`${axis}.range[1]`]]] as const,
  );
  return Object.fromEntries(ranges.filter(([, [from, to]]) => from !== undefined && to !== undefined));
}

/** Browsers allow few WebGL contexts, and take the oldest away from a page that waits for the collector to free them. */
function releaseWebGl(_figure: unknown, element: HTMLElement): void {
  const canvases = [...element.querySelectorAll('canvas')];
  queueMicrotask(() => {
    for (const canvas of canvases) canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
  });
}

interface Props {
  panel: ChartPanel | FieldPanel;
  /** When this changes, the zoom is dropped. */
  axes: string;
  onPick?: Pick;
  onPainted?(): void;
}

export function PlotView({ panel: given, axes, onPick, onPainted }: Props): ReactElement {
  // Of two panels, a slider often moves only one.
  const panel = useStable(given);
  const kind = traceKindOf(panel);
  const kit = useLoaded(loadPlotly(kind));
  const [box, measured] = useSize();
  const { theme, printing } = useTheme();
  const scale = useContext(ChartScale);
  // Kept here, since `uirevision` drops the user's zoom whenever a figure moves its own range.
  const [zoom, setZoom] = useState<Zoom>({});
  const [zoomedAxes, setZoomedAxes] = useState(axes);
  if (zoomedAxes !== axes) {
    setZoomedAxes(axes);
    setZoom({});
  }
  const [painted, setPainted] = useState<unknown>();
  const [failure, setFailure] = useState<unknown>();
  const size = printing ? PRINTED : measured;

  const figure = useMemo(() => {
    if (!size) return undefined;
    const { data, layout } = toPlotly(panel, kind, { palette: paletteOf(theme), scale, ...size });
    for (const axis of ['xaxis', 'yaxis'] as const) {
      const range = zoom[axis];
      layout[axis] = {
        ...layout[axis],
        uirevision: false as never,
        ...(range && { range: [...range], autorange: false, dtick: undefined }),
      };
    }
    return { data, layout: touch.matches ? { ...layout, dragmode: false as const } : layout };
  }, [panel, kind, theme, scale, size, zoom]);
  useBusy(!figure || painted !== figure);

  const done = (): void => {
    setPainted(figure);
    onPainted?.();
  };
  const pick = ({ points: [point] }: PlotMouseEvent): void => {
    if (typeof point.x === 'number' && typeof point.y === 'number') onPick?.(point.curveNumber, point.x, point.y);
  };
  const surfaceClick = useSurfaceClick(pick);
  if (failure) throw failure;
  return (
    <div className="plot" ref={box}>
      <div
        role="img"
        aria-label={`${panel.kind === 'field' ? `${panel.z.label} over ` : ''}${panel.y.label} against ${panel.x.label}`}
        onDoubleClick={() => setZoom({})}
        {...(kind === 'surface' && surfaceClick.frame)}
      >
        {kit && figure && (
          <kit.Plot
            {...figure}
            config={CONFIG}
            onInitialized={done}
            onUpdate={done}
            onError={setFailure}
            onPurge={releaseWebGl}
            {...(kind === 'surface' ? surfaceClick.plot : { onClick: pick })}
            onRelayout={(change: object) => {
              const ranges = zoomIn(change);
              if (Object.keys(ranges).length > 0) setZoom((before) => ({ ...before, ...ranges }));
            }}
          />
        )}
      </div>
      {Object.keys(zoom).length > 0 && (
        <button type="button" className="reset-zoom" onClick={() => setZoom({})}>
          Reset zoom
        </button>
      )}
    </div>
  );
}
