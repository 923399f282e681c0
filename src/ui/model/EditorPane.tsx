import { Check, Pencil } from 'lucide-react';
import { type ReactElement, type RefObject, Suspense, useEffect, useMemo, useRef } from 'react';
import { create } from 'zustand';
import { keepFocus } from '#diagram-kit/editor/keep-focus';
import type { Model, Params } from '#framework';
import { ControlAt, Controls } from '../controls/ControlAt';
import type { ControlContext } from '../controls/context';
import { UnitChooser } from '../controls/unit';
import { ListsEditor, showEditor } from '../editor/ListsEditor';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import { adjust, type Edited, editedIn, type Session, useSession } from '../state/scenario';
import { ModelUndoButtons } from '../undo/ModelUndoButtons';
import './editor-pane.css';
import './editor-phone.css';
import { continueIn } from './go-to-model';
import { useSolved } from './ModelDiagram';
import type { Results } from './use-results';
import { useSetAside } from './use-set-aside';
import { editors } from './view-files';

/** The models whose editor is open. Converting a system to another model adds that one, so Back finds the pane open. */
const useEditing = create<string[]>(() => []);

/** The buttons that open and close the editor replace each other. This tells the new one to take the focus. */
let handingOver = false;
/** Tells the next pane to scroll into view. On a phone it opens below the chart. */
let opening = false;

function setEditing(models: string[]): void {
  handingOver = true;
  opening = models.length > 0;
  useEditing.setState(models, true);
}

function useHandedFocus(): RefObject<HTMLButtonElement | null> {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (handingOver) button.current?.focus();
    handingOver = false;
  }, []);
  return button;
}

function attachPane(pane: HTMLElement): () => void {
  if (opening) pane.scrollIntoView();
  opening = false;
  return keepFocus(pane);
}

export function useEditorIsOpen(model: string): boolean {
  return useEditing((open) => open.includes(model)) && editors.has(model);
}

/** Continues the scenario in another model, with the editor open. */
function editIn(edited: Edited): void {
  opening = true;
  useEditing.setState((open) => [...open, edited.model], true);
  continueIn(edited);
}

function become(model: string, params: Params): void {
  editIn({ ...editedIn((useSession.getState() as Session).scenario), model, params });
}

function change(params: Params): void {
  adjust({ params });
}

/** Opens the model's editor or, if it has none, the tables of its lists. */
export function EditButton({ model: { card, parameters } }: { model: Model }): ReactElement | null {
  const button = useHandedFocus();
  const lists = Object.values(parameters).flatMap((list) =>
    list.kind === 'list' && !list.compact ? [list.label.toLowerCase()] : [],
  );
  const own = editors.has(card.id);
  if (!own && lists.length === 0) return null;
  return (
    <button
      type="button"
      className={own ? 'edit own' : 'edit'}
      ref={button}
      onClick={own ? () => setEditing([card.id]) : showEditor}
    >
      <Pencil /> Edit {own ? (card.edits ?? 'the model') : lists.join(' and ')}
    </button>
  );
}

export function EditorPane({ context, cheap }: { context: ControlContext; cheap: Results['cheap'] }): ReactElement {
  const { model, params, problems, concealed } = context;
  const Editor = editors.get(model.card.id);
  const done = useHandedFocus();
  const solved = useSolved(cheap);
  const setAside = useSetAside();
  const controls = useMemo(() => ({ ...context, uses: undefined }), [context]);
  return (
    <section className="editor-pane" aria-label="Editor" ref={attachPane}>
      <header className="panel-head">
        <h2>Edit</h2>
        <UnitChooser context={context} />
        <button type="button" ref={done} onClick={() => setEditing([])}>
          <Check /> Done
        </button>
      </header>
      <div className="scroller editor-body">
        <Boundary what="The editor" resetKey={params}>
          <Suspense fallback={<Loading />}>
            <Controls value={controls}>
              {Editor && (
                <Editor
                  params={params}
                  solved={concealed ? undefined : solved}
                  problems={problems}
                  refusal={cheap.fresh && !concealed ? cheap.value?.refused?.message : undefined}
                  onChange={change}
                  onBecome={become}
                  setAside={setAside}
                  Control={ControlAt}
                  tables={<ListsEditor context={context} inPane />}
                  undoButtons={<ModelUndoButtons onOtherModel={editIn} />}
                />
              )}
            </Controls>
          </Suspense>
        </Boundary>
      </div>
    </section>
  );
}
