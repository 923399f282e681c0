import type { PanelZoom } from '#scenario/zoom';
import type { ChartSize } from './geometry/frame';
import type { Plot } from './geometry/ranges';
import type { Palette } from './look';

/** A point was picked: the index of its series, and its coordinates. */
type Pick = (series: number, x: number, y: number) => void;

/** How the operating point can be dragged. */
export interface Track {
  /** The index of the series that it runs along. On a field it goes anywhere. */
  series?: number;
  /** What dragging it changes, in words. */
  name: string;
  moveTo(x: number, y: number): void;
}

export interface Interaction {
  /** A finer picture is on its way. */
  draft?: boolean;
  track?: Track;
  onPick?: Pick;
  /** With `onZoom`, the scenario holds the zoom. Without, the chart keeps its own. */
  zoom?: PanelZoom;
  onZoom?(zoom: PanelZoom): void;
  /** Called when the chart has been painted, or has failed. */
  onPainted?(): void;
}

export interface PlotProps<P extends Plot = Plot> extends Interaction {
  panel: P;
  setting: ChartSize & { palette: Palette };
  onZoom(zoom: PanelZoom): void;
  /** Changes when the axes do. */
  revision: string;
}

export function describePlot(panel: Plot): string {
  return `${panel.kind === 'field' ? `${panel.z.label} over ` : ''}${panel.y.label} against ${panel.x.label}`;
}
