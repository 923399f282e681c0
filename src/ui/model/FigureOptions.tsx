import { type ReactElement, useContext } from 'react';
import type { Count, Model, NumberParameter, Parameter, Params } from '#framework';
import { itemNames } from '#scenario/explore/quantities';
import { own } from '#scenario/paths';
import type { Scenario } from '#scenario/scenario';
import { Select } from '../controls/Select';
import { Slider, useStops } from '../controls/Slider';
import { ScenarioEdits } from '../state/scenario';

interface OptionProps {
  id: string;
  option: NumberParameter;
  value: Count;
  onChange(value: Count): void;
}

function OptionSlider({ id, option, value, onChange }: OptionProps): ReactElement {
  const { label, symbol, help } = option;
  return (
    <Slider
      id={`opt.${id}`}
      rule={option}
      stops={useStops(option, value)}
      {...{ label, symbol, help, value, onChange }}
    />
  );
}

/** The names to show for an option whose value is an index. */
function namesOf(
  option: Parameter & { itemOf?: string; names?(params: Params): string[] },
  params: Params,
): string[] | undefined {
  return option.itemOf ? itemNames(params, option.itemOf) : option.names?.(params);
}

/** The open figure's own settings. */
export function FigureOptions({
  model,
  scenario: { figure, options, params },
}: {
  model: Model;
  scenario: Scenario;
}): ReactElement | null {
  const { setOption } = useContext(ScenarioEdits);
  const declared = Object.entries(own(model.figures, figure)?.options ?? {})
    .filter(([, option]) => option.relevant?.(params) ?? true)
    .map(([id, option]) => ({ id, option, names: namesOf(option, params) }))
    .filter(({ names }) => names === undefined || names.length > 1);
  if (declared.length === 0) return null;
  const change = (id: string) => (value: Count | string) => setOption(id, value);
  return (
    <section className="figure-options">
      <header className="panel-head">
        <h2>This figure</h2>
      </header>
      {declared.map(({ id, option, names }) => {
        const value = options[id] as Count;
        if (option.kind === 'number' && !names) {
          return <OptionSlider key={`${figure} ${id}`} id={id} option={option} value={value} onChange={change(id)} />;
        }
        const choices =
          option.kind === 'choice' ? option.choices : Object.fromEntries(names?.map((name, i) => [i + 1, name]) ?? []);
        return (
          <div key={id} className="control" data-param={`opt.${id}`} title={option.help}>
            <Select
              label={option.label}
              value={String(names ? Math.min(value as number, names.length) : value)}
              choices={Object.entries(choices)}
              onChange={(choice) => change(id)(names ? Number(choice) : choice)}
            />
          </div>
        );
      })}
    </section>
  );
}
