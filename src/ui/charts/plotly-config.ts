import type { Config } from 'plotly.js';

export const PLOTLY_CONFIG: Partial<Config> = {
  displayModeBar: false,
  // Plotly offers by default to upload a chart to its makers' service.
  showSendToCloud: false,
  plotlyServerURL: '',
  // A name between dollar signs stays text, even if the page has MathJax.
  typesetMath: false,
  doubleClick: false,
  showTips: false,
  showAxisDragHandles: false,
  scrollZoom: 'gl3d',
  plotGlPixelRatio: 2,
};
