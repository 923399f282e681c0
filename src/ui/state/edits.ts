import type { Json, Params, Path } from '#framework';
import { toggled } from '#scenario/overlay/hidden';
import { sameJson, withValue } from '#scenario/paths';
import type { Scenario } from '#scenario/scenario';
import { type PanelZoom, withZoom } from '#scenario/zoom';

/** Where a scenario is kept. */
interface Keeper {
  present(): Scenario;
  /** A change that may be one of many in a gesture, as a slider's is. */
  adjust(change: Partial<Scenario>): void;
  /** A change that the back button undoes on its own. */
  commit(change: Partial<Scenario>): void;
}

/** What sliders and charts do to a scenario. */
export interface Edits {
  setParam(path: Path, value: Json | undefined): void;
  setOption(id: string, value: Json): void;
  /** For an edit that touches several parameters at once. */
  editParams(edit: (params: Params) => Params): void;
  /** One of many changes in a gesture that moves several parameters. If `edit` returns undefined, nothing changes. */
  adjustParams(edit: (params: Params) => Params | undefined): void;
  zoomPanel(index: number, zoom: PanelZoom): void;
  toggleCurve(name: string): void;
}

export function editsOf({ present, adjust, commit }: Keeper): Edits {
  return {
    setParam: (path, value) => adjust({ params: withValue(present().params, path, value) }),
    setOption: (id, value) => adjust({ options: { ...present().options, [id]: value } }),
    editParams: (edit) => commit({ params: edit(present().params) }),
    adjustParams(edit) {
      const params = edit(present().params);
      if (params && !sameJson(params, present().params)) adjust({ params });
    },
    zoomPanel: (index, zoom) => adjust({ zoom: withZoom(present().zoom, index, zoom) }),
    toggleCurve: (name) => commit({ hidden: toggled(present().hidden, name) }),
  };
}
