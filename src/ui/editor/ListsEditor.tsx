import { Fragment, memo, type ReactElement } from 'react';
import { blankParams, isGrid } from '#scenario/list-edits';
import type { ControlContext } from '../controls/context';
import { startFrom } from '../state/scenario';
import { GridSwitches } from './GridSwitches';
import { ItemGrids } from './ItemGrids';
import { ItemsGrid } from './ItemsGrid';

const EDITOR_ID = 'editor';

export function showEditor(): void {
  const editor = document.getElementById(EDITOR_ID);
  editor?.scrollIntoView();
  editor?.querySelector('input')?.focus({ preventScroll: true });
}

interface Props {
  context: ControlContext;
  /** It is inside a model's own editor, which supplies the heading and the undo buttons. */
  inPane?: boolean;
}

/** The editor of a model's lists, such as a network's stations and classes. Nothing for a model with none. */
export const ListsEditor = memo(function ListsEditor({ context, inPane }: Props): ReactElement | null {
  const lists = Object.entries(context.model.parameters).flatMap(([id, list]) =>
    list.kind === 'list' && !list.compact ? [{ id, list }] : [],
  );
  if (lists.length === 0) return null;
  return (
    <section id={EDITOR_ID} className="editor">
      {!inPane && (
        <header className="panel-head">
          <h2>{lists.map(({ list }, i) => (i === 0 ? list.label : list.label.toLowerCase())).join(' and ')}</h2>
          <button type="button" className="link" onClick={() => startFrom(blankParams(context.model))}>
            Start from nothing
          </button>
        </header>
      )}
      <p className="hint">
        The arrow keys move between cells, and Space opens a menu. You can paste a block from a spreadsheet.
        {!inPane && ' The browser’s back button undoes a change.'}
      </p>
      {lists.map(({ id, list }) => (
        <ItemsGrid key={id} context={context} id={id} list={list} />
      ))}
      {lists.flatMap(({ id, list }) =>
        Object.entries(list.fields).map(
          ([field, grid]) =>
            isGrid(grid) &&
            grid.along !== undefined && (
              <Fragment key={`${id} ${field}`}>
                {grid.optional && !list.oneOf?.includes(field) && (
                  <GridSwitches context={context} id={id} field={field} grid={grid} />
                )}
                <ItemGrids context={context} id={id} field={field} grid={grid} />
              </Fragment>
            ),
        ),
      )}
    </section>
  );
});
