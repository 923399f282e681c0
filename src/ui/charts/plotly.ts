import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import createPlotlyComponent from 'react-plotly.js/factory';

Plotly.register([bar]);

export { Plotly };
export const Plot = createPlotlyComponent(Plotly);
