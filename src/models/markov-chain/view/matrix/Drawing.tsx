import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { cellsOf, geometryOf } from '#diagram-kit/chain';
import { matrixPanel } from '../../figures/diagram';
import type { MatrixChain } from '../../parameters';
import { Canvas, freeCells } from './Canvas';
import { type Cell, withCells, withNewArrow, withNewState } from './edits';
import { type Selection, StateFields } from './StateFields';

const STEP = [132, 104] as const;
const BOARD = { columns: 5, rows: 3 };
const MAX = { states: 24, arrows: 100 };

interface Props {
  chain: MatrixChain;
  onChange(chain: MatrixChain): void;
  onRemove(state: number): void;
}

export function Drawing({ chain, onChange, onRemove }: Props): ReactElement {
  const [wanted, select] = useState<Selection>({ state: 0 });
  const order = chain.matrix.length;
  const panel = matrixPanel(chain);
  if (order > MAX.states || panel.transitions.length > MAX.arrows) {
    return (
      <p className="hint">
        A drawing takes up to {MAX.states} states and {MAX.arrows} arrows. Edit this chain as a matrix.
      </p>
    );
  }
  const selection = wanted.state < order ? wanted : { state: order - 1 };
  const cells = [...cellsOf(panel, BOARD)];
  // Every edit stores the states' positions. Otherwise each new arrow would rearrange the drawing.
  const placed = withCells(chain, cells);

  function add(cell: Cell): void {
    if (order === MAX.states) return;
    onChange(withNewState(chain, [...cells, cell]));
    select({ state: order });
  }

  return (
    <>
      <Canvas
        chain={panel}
        geometry={geometryOf(panel, STEP)}
        cells={cells}
        selected={selection.state}
        onSelect={select}
        onAdd={add}
        onMove={(state, cell) => onChange(withCells(chain, cells.with(state, cell)))}
        onJoin={(from, to) => {
          onChange(withNewArrow(placed, from, to));
          select({ state: from, to });
        }}
        onRemove={onRemove}
      />
      <div className="chain-bar">
        <p className="hint">
          Drag from one state to another to add a transition. Drag a state to an empty spot to move it.
        </p>
        <button type="button" disabled={order === MAX.states} onClick={() => add(freeCells(cells)[0])}>
          <Plus /> Add a state
        </button>
      </div>
      <StateFields
        key={selection.state}
        chain={placed}
        selection={selection}
        onSelect={select}
        onChange={onChange}
        onRemove={onRemove}
      />
    </>
  );
}
