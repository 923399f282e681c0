import { createContext, type ReactElement, useContext, useMemo, useState } from 'react';
import type { PanelZoom } from '#scenario/zoom';
import { ScenarioUnit } from '../controls/unit';
import { useTheme } from '../state/theme';
import { axesOf } from './axes';
import { FlatPlot } from './flat/FlatPlot';
import type { Plot } from './geometry/ranges';
import { traceKindOf } from './load-plotly';
import { paletteOf } from './look';
import './plot.css';
import type { Interaction } from './plot-props';
import { SurfacePlot } from './surface/SurfacePlot';
import { useSize } from './use-size';

/** The size of the charts' type and lines, which the presenter view raises. */
export const ChartScale = createContext(1);

/** Fits A4 and Letter within their margins. */
const PRINTED = { width: 660, height: 330 };

/** A chart or a field, as large as its box. */
export function PlotView({ panel, ...given }: Interaction & { panel: Plot }): ReactElement {
  const [box, measured] = useSize();
  const { theme, printing } = useTheme();
  const scale = useContext(ChartScale);
  const { unit } = useContext(ScenarioUnit);
  const size = printing ? PRINTED : measured;
  const setting = useMemo(() => size && { ...size, scale, palette: paletteOf(theme) }, [size, scale, theme]);
  const kind = traceKindOf(panel);
  const revision = `${axesOf(panel)} ${unit}`;
  const [own, setOwn] = useState({ revision, zoom: {} });
  const interaction = {
    zoom: own.revision === revision ? own.zoom : undefined,
    onZoom: (zoom: PanelZoom) => setOwn({ revision, zoom }),
    ...given,
  };
  return (
    <div className="plot" ref={box}>
      {setting &&
        (panel.kind === 'field' && kind === 'surface' ? (
          <SurfacePlot {...{ panel, setting, revision }} {...interaction} />
        ) : (
          <FlatPlot key={kind} {...{ panel, setting, revision }} {...interaction} />
        ))}
    </div>
  );
}
