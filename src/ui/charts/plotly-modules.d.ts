// plotly.js publishes types for the whole library only.
declare module 'plotly.js/lib/core' {
  import * as Plotly from 'plotly.js';
  export default Plotly;
}

declare module 'plotly.js/lib/*' {
  const traceModule: import('plotly.js').PlotlyModule;
  export default traceModule;
}
