import type { ComponentType, ReactNode } from 'react';
import type { MeasureValues, Params, Path, Problem } from '#framework';

/** What a model's `view/Diagram.tsx` takes, as its default export. */
export interface DiagramProps<P, Snapshot = unknown> {
  params: P;
  /** The cheap measures for exactly these parameters. Those that do not exist, as when unstable, are missing. */
  measures: MeasureValues;
  /** Present while the system runs: the simulator's state after its last event, and the model time now. */
  live?: { snapshot: Snapshot; time: number };
}

/** Work that an edit has replaced. It is kept in the browser, so it outlasts a reload. */
export interface SetAside<P> {
  /** Newest first. `here` says that it was set aside from the open scenario. */
  items: { params: P; here: boolean }[];
  /** Sets the present parameters aside, and goes on with these. */
  swapFor(params: P): void;
  discard(params: P): void;
}

/** What a model's `view/Editor.tsx` takes, as its default export. The page sets it beside the chart. */
export interface EditorProps<P> {
  params: P;
  /** The cheap measures last solved, with the parameters that they belong to. */
  solved?: { params: P; measures: MeasureValues };
  /** The faults that `validate` finds. */
  problems: Problem[];
  /** Why the solver refuses these parameters, if it does. */
  refusal?: string;
  onChange(params: P): void;
  /** Continues in another model, with the editor open and the same undo history. */
  onBecome(model: string, params: Params): void;
  setAside: SetAside<P>;
  /** The grids of the model's lists, for typing and pasting. */
  tables: ReactNode;
  undoButtons: ReactNode;
  /** The page's own control for the parameter at a path. */
  Control: ComponentType<{ path: Path; label?: string }>;
}
