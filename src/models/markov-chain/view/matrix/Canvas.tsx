import { type KeyboardEvent, type PointerEvent, type ReactElement, type SVGProps, useState } from 'react';
import { ChainDrawing, DIRECTIONS, type Geometry, moveFocus, pathOf } from '#diagram-kit/chain';
import type { ChainPanel } from '#framework';
import { wholeNumbers } from '#math/grid';
import type { Cell } from './edits';
import type { Selection } from './StateFields';

/** The grid's minimum columns and rows, and its maximum of either. It grows to keep one spare column and row. */
const BOARD = { min: [4, 2], max: 12, margin: 12 };
const MIN_SCALE = 0.62;

interface Props {
  chain: Pick<ChainPanel, 'states' | 'transitions'>;
  geometry: Geometry;
  cells: Cell[];
  selected: number;
  onSelect(selection: Selection): void;
  onAdd(cell: Cell): void;
  onMove(state: number, cell: Cell): void;
  onJoin(from: number, to: number): void;
  onRemove(state: number): void;
}

export function freeCells(cells: Cell[]): Cell[] {
  const [xs, ys] = [0, 1].map((axis) => {
    const spare = Math.max(BOARD.min[axis] - 1, ...cells.map((cell) => cell[axis] + 1));
    return wholeNumbers(0, Math.min(spare, BOARD.max - 1));
  });
  return ys.flatMap((y) => xs.map((x): Cell => [x, y])).filter((cell) => stateAt(cells, cell) < 0);
}

function stateAt(cells: Cell[], [x, y]: Cell): number {
  return cells.findIndex((cell) => cell[0] === x && cell[1] === y);
}

/** Stops a touch on a state from scrolling, so that it can draw. Browsers ignore `touch-action` inside an SVG. */
function drawWithFinger(board: SVGSVGElement): () => void {
  const hold = (event: TouchEvent): void => {
    if ((event.target as Element).closest('[data-state]')) event.preventDefault();
  };
  board.addEventListener('touchstart', hold, { passive: false });
  return () => board.removeEventListener('touchstart', hold);
}

/** States on a grid. A drag from a state ends in an arrow if it ends on another, and otherwise moves the state. */
export function Canvas({ chain, geometry, cells, selected, ...on }: Props): ReactElement {
  const [drag, setDrag] = useState<{ from: number; at: Cell }>();
  const { step, states, bounds } = geometry;
  const free = freeCells(cells);
  const [[left, width], [top, height]] = (['x', 'y'] as const).map((name, axis) => {
    const half = (axis ? bounds.height : bounds.width) / 2;
    const reach = (axis ? states[0].height : states[0].width) / 2 + BOARD.margin;
    const first = Math.min(-reach, bounds[name] - half);
    return [first, Math.max(bounds[name] + half, ...free.map((cell) => cell[axis] * step[axis] + reach)) - first];
  });
  const nearest = ([x, y]: Cell): Cell => [Math.round(x / step[0]) + 0, Math.round(y / step[1]) + 0];
  const move = (state: number, cell: Cell): void => void (stateAt(free, cell) >= 0 && on.onMove(state, cell));

  function pointOf({ currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>): Cell {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return [x, y];
  }

  function press(event: PointerEvent<SVGSVGElement>): void {
    const from = (event.target as Element).closest<SVGElement>('[data-state]')?.dataset.state;
    if (from === undefined || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ from: Number(from), at: pointOf(event) });
    on.onSelect({ state: Number(from) });
  }

  function release(event: PointerEvent<SVGSVGElement>): void {
    if (!drag) return;
    setDrag(undefined);
    const cell = nearest(pointOf(event));
    const to = stateAt(cells, cell);
    if (to < 0) move(drag.from, cell);
    else if (to !== drag.from) on.onJoin(drag.from, to);
  }

  function click(target: Element): void {
    const {
      rate,
      arrow = rate,
      cell,
    } = target.closest<SVGElement>('[data-rate], [data-arrow], [data-cell]')?.dataset ?? {};
    const [a, b] = (arrow ?? cell ?? '').split(' ').map(Number);
    if (arrow) on.onSelect({ state: a, to: b });
    else if (cell) on.onAdd([a, b]);
  }

  function key(event: KeyboardEvent<SVGGElement>, state: number): void {
    const direction = DIRECTIONS[event.key];
    if (event.key === 'Delete' || event.key === 'Backspace') {
      // Removing the last state removes its element, so the focus moves first.
      if (state === cells.length - 1) (event.currentTarget.previousSibling as SVGElement | null)?.focus();
      on.onRemove(state);
    } else if (direction && event.shiftKey) {
      event.stopPropagation();
      move(state, [cells[state][0] + direction[0], cells[state][1] + direction[1]]);
    } else moveFocus(event, states, state);
  }

  const stateProps = (state: number): SVGProps<SVGGElement> => ({
    role: 'option',
    'aria-label': chain.states[state].label,
    'aria-selected': state === selected,
    tabIndex: state === selected ? 0 : -1,
    onFocus: () => on.onSelect({ state }),
    onKeyDown: (event) => key(event, state),
  });

  const aim = drag && nearest(drag.at);
  const target = aim ? stateAt(cells, aim) : -1;
  return (
    <div className="scroller chain-canvas">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the keys are on the states, and in the fields below */}
      <svg
        className="scene"
        viewBox={`${left} ${top} ${width} ${height}`}
        style={{ minWidth: MIN_SCALE * width, maxWidth: 1.15 * width }}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its states are the options
        role="listbox"
        aria-label="States. Arrow keys choose one, Shift with them moves it, and Delete removes it."
        ref={drawWithFinger}
        onPointerDown={press}
        onPointerMove={(event) => drag && setDrag({ ...drag, at: pointOf(event) })}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
        onClick={({ target }) => click(target as Element)}
      >
        {free.map(([x, y]) => (
          <g
            key={`${x} ${y}`}
            data-cell={`${x} ${y}`}
            data-aimed={(aim?.[0] === x && aim[1] === y) || undefined}
            transform={`translate(${x * step[0]} ${y * step[1]})`}
          >
            <circle r={22} />
            <path d="M-5 0h10M0 -5v10" />
          </g>
        ))}
        {drag && <path className="chain-band" d={pathOf([[states[drag.from].x, states[drag.from].y], drag.at])} />}
        <ChainDrawing
          chain={chain}
          geometry={geometry}
          marked={target < 0 ? selected : target}
          stateProps={stateProps}
        />
      </svg>
    </div>
  );
}
