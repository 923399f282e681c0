import { type ReactElement, useMemo, useRef } from 'react';
import { outlineOf, type System } from '#chains';
import { type DiagramProps, Label, Scene } from '#diagram-kit';
import { ChainDrawing, cellsOf, geometryOf } from '#diagram-kit/chain';
import type { Path } from '#framework';
import { diagramOf, type Diagram as Picture } from '../figures/diagram';
import { type WindowLimits, windowOf } from '../figures/window';
import type { ChainParams } from '../parameters';
import type { ChainSnapshot } from '../simulator';

/** The limits of the diagram beside the sliders or on a phone, and of the larger one that shows a simulation. */
const NARROW: WindowLimits = { whole: 6, line: 3, columns: 3, rows: 2, loose: 4, arrows: 14 };
const WIDE: WindowLimits = { whole: 12, line: 9, columns: 7, rows: 2, loose: 8, arrows: 40 };
const PHONE = '(max-width: 40rem)';
const MIN_SIZE = { width: 400, height: 170 };
const CAPTION = 24;

/** The paths of the constants that these lines of the rules may mention. Every word is taken for a constant's name. */
function constantsIn(params: ChainParams, lines: number[]): Path[] {
  if (params.chain.kind !== 'rules') return ['chain'];
  const text = params.chain.source.split('\n');
  const words = lines.flatMap((line) => text[line - 1]?.replace(/\/\/.*/, '').match(/[A-Za-z_]\w*/g) ?? []);
  return [...new Set(words)].map((word) => `constants.${word}`);
}

interface View extends Picture {
  params: ChainParams;
  /** A key for each state that is drawn. */
  keys: string[];
}

function viewAround(params: ChainParams, system: System, centre: number[], watched: boolean): View {
  const { chain } = params;
  const wide = watched && !matchMedia(PHONE).matches;
  const limits = wide ? WIDE : NARROW;
  const window = windowOf(system, limits, centre, chain.kind === 'rules');
  const picture = diagramOf(params, system, window);
  const { states } = picture.panel;
  const drawn = wide && chain.kind !== 'rules' && chain.x && chain.y && chain;
  const placed = drawn
    ? states.map((state, i) => ({ ...state, x: drawn.x?.[window.states[i][0]], y: drawn.y?.[window.states[i][0]] }))
    : states;
  const cells = cellsOf({ ...picture.panel, states: placed }, limits);
  const panel = { ...picture.panel, states: states.map((state, i) => ({ ...state, x: cells[i][0], y: cells[i][1] })) };
  return { ...picture, panel, params, keys: window.states.map(String) };
}

/** Draws the states around the initial one. In a simulation, it is redrawn only when the chain leaves those states. */
export default function Diagram({ params, live }: DiagramProps<ChainParams, ChainSnapshot>): ReactElement | null {
  const system = useMemo(() => outlineOf(params)?.system, [params]);
  const held = useRef<View>(undefined);
  if (!system) return null;
  const present = live?.snapshot.state.length === system.start.length ? live.snapshot : undefined;
  if (held.current?.params !== params) held.current = viewAround(params, system, system.start, live !== undefined);
  if (present && !held.current.keys.includes(String(present.state))) {
    held.current = viewAround(params, system, present.state, true);
  }

  const { panel, keys, lines, reading } = held.current;
  const geometry = geometryOf(panel);
  const { bounds } = geometry;
  const [width, height] = [Math.max(bounds.width, MIN_SIZE.width), Math.max(bounds.height, MIN_SIZE.height - CAPTION)];
  const [at, before] = [present?.state, present?.previous].map((state) => keys.indexOf(String(state)));
  const action = present?.action ? `, after ${present.action}` : '';
  const caption = present ? `${panel.states[at]?.detail ?? ''}${action}` : reading;
  return (
    <Scene
      width={width}
      height={height + CAPTION}
      description={`${panel.states.length} states of the chain, and the transitions between them.`}
    >
      <g transform={`translate(${width / 2 - bounds.x} ${height / 2 - bounds.y})`} className={live && 'chain-walked'}>
        <ChainDrawing
          chain={panel}
          geometry={geometry}
          marked={at}
          picks={present && (({ from, to }) => from === before && to === at)}
          partOf={(transition) => constantsIn(params, lines[transition])}
        />
      </g>
      {caption && caption.length < width / 7.5 && (
        <Label x={width / 2} y={height + CAPTION / 2} voice={live ? 'strong' : 'quiet'}>
          {caption}
        </Label>
      )}
    </Scene>
  );
}
