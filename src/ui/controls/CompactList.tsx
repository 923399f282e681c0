import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ListParameter } from '#framework';
import { ItemsGrid } from '../editor/ItemsGrid';
import { editParams } from '../state/scenario';
import type { ControlContext } from './context';

interface Props {
  context: ControlContext;
  id: string;
  list: ListParameter;
}

/** A list's table among the controls, where the chart stays in view as the user types. */
export function CompactList({ context, id, list }: Props): ReactElement {
  return (
    <div className="control compact-list" data-param={id}>
      <ItemsGrid context={context} id={id} list={list} />
      {list.mayBeEmpty && (
        <button type="button" className="link" onClick={() => editParams((params) => ({ ...params, [id]: [] }))}>
          <X /> Remove all
        </button>
      )}
      <p className="hint">{list.help}</p>
    </div>
  );
}
