import type { Plugin } from 'vite';

const component = (name: string, members = ''): string =>
  `module.exports = { moduleType: 'component', name: '${name}', ${members} };`;
const NOTHING = 'module.exports = function () {};';

/**
 * The parts of Plotly that the app never shows, each with as much of a stand-in as the rest of Plotly calls. Plotly
 * itself skips a component's missing methods.
 */
const STAND_INS: Record<string, string> = {
  'components/grid/index.js': component('grid'),
  'components/images/index.js': component('images'),
  'components/legend/index.js': component('legend'),
  'components/legend/defaults.js': NOTHING,
  'components/legend/draw.js': NOTHING,
  'components/modebar/index.js': component(
    'modebar',
    'manage() {}, supplyLayoutDefaults(given, layout) { layout.modebar = { orientation: "h" }; }',
  ),
  'components/rangeselector/index.js': component('rangeselector'),
  'components/rangeslider/index.js': component('rangeslider'),
  'components/selections/index.js': component('selections', 'prepSelect() {}, clearOutline() {}, selectOnClick() {}'),
  'components/shapes/display_outlines.js': NOTHING,
  'components/sliders/index.js': component('sliders'),
  'components/updatemenus/index.js': component('updatemenus'),
  'fonts/ploticon.js': NOTHING,
  'plot_api/template_api.js': 'exports.makeTemplate = exports.validateTemplate = function () {};',
  'plot_api/validate.js': NOTHING,
  'plots/cartesian/transition_axes.js': NOTHING,
};

const SOURCE = '/node_modules/plotly.js/src/';
/** A polyfill, and the styles of maps. */
const UNNEEDED = /\/node_modules\/(native-promise-only|maplibre-gl)\//;

export const trimPlotly: Plugin = {
  name: 'trim-plotly',
  apply: 'build',
  enforce: 'pre',
  load: {
    filter: { id: [new RegExp(SOURCE), UNNEEDED] },
    handler: (id) => (UNNEEDED.test(id) ? '' : STAND_INS[id.split(SOURCE)[1]]),
  },
};
