import { type ComponentType, memo, type ReactElement, useMemo, useState } from 'react';
import type { Model, Parameter } from '#framework';
import { adapted, applies } from '#scenario/explore/quantities';
import { sameValues } from '#scenario/paths';
import { defaultParams, resolveParams } from '#scenario/resolve';
import { baseParams } from '#scenario/scenario';
import { startFrom, useSession } from '../state/scenario';
import type { ControlContext } from './context';
import './sliders.css';
import { ParameterControl } from './ParameterControl';
import { Select } from './Select';
import { UnitChooser } from './unit';

function Presets({ context: { model, params } }: { context: ControlContext }): ReactElement | null {
  const presets = useMemo(() => model.presets?.map((preset) => resolveParams(model, preset.params).params), [model]);
  if (!model.presets || !presets) return null;
  return (
    <div className="control presets">
      <Select
        label="Start from"
        value={String(presets.findIndex((preset) => sameValues(preset, params)))}
        choices={model.presets.map(({ label }, i) => [String(i), label])}
        onChange={(index) => startFrom(presets[Number(index)], model.presets?.[Number(index)].figure)}
      />
    </div>
  );
}

export const ParameterPanel = memo(function ParameterPanel({
  context,
  figure,
  EditButton,
}: {
  context: ControlContext;
  figure: string;
  EditButton: ComponentType<{ model: Model }>;
}): ReactElement {
  const { model, params } = context;
  const defaults = useMemo(() => defaultParams(model), [model]);
  const shown = Object.entries(model.parameters).filter(
    ([, parameter]) => applies(parameter, params) && !parameter.inEditor,
  );
  const pristine = useSession((session) => session?.pristine) ?? defaults;
  const [opening] = Object.keys(model.card.figures);
  // A parameter that the model's first figure does not use is in view only with the figures that need it.
  function isFolded([id, { advanced, kind }]: [string, Parameter]): boolean {
    // What a preset has set is what the preset is about.
    if (advanced && !sameValues(pristine[id], defaults[id]) && (context.uses?.includes(id) ?? true)) return false;
    if (kind === 'list' || model.figures[opening].uses.includes(id)) return Boolean(advanced);
    return context.uses ? !context.uses.includes(id) : Boolean(advanced);
  }
  const folded = shown.filter(isFolded);
  const lists = shown.filter(([, parameter]) => parameter.kind === 'list' && !parameter.compact);
  const [opened, setOpened] = useState(false);
  // The folded parameters are shown whenever one differs from its default.
  const open = opened || folded.some(([id]) => !sameValues(params[id], defaults[id]));
  const control = ([id, parameter]: [string, Parameter]): ReactElement => (
    <ParameterControl key={id} context={context} path={id} parameter={adapted(parameter, params)} />
  );
  return (
    <>
      <header className="panel-head">
        <h2>Parameters</h2>
        <UnitChooser context={context} />
        <button type="button" className="link" onClick={() => startFrom(baseParams(model, figure))}>
          Reset all
        </button>
      </header>
      {!context.concealed && <Presets context={context} />}
      <EditButton model={model} />
      {shown.filter((entry) => !isFolded(entry) && !lists.includes(entry)).map(control)}
      {lists.toReversed().map(control)}
      {folded.length > 0 && (
        <details open={open} onToggle={(event) => setOpened(event.currentTarget.open)}>
          <summary>More parameters</summary>
          {open && folded.map(control)}
        </details>
      )}
    </>
  );
});
