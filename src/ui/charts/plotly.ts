import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import createPlotlyComponent from 'react-plotly.js/factory';
import { PLOTLY_CONFIG } from './plotly-config';

Plotly.register([bar]);
// Set once for all charts: a config passed with a figure makes Plotly measure the page at every redraw.
Plotly.setPlotConfig(PLOTLY_CONFIG);

export const Plot = createPlotlyComponent(Plotly);

export { Plotly };
