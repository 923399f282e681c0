import { type ReactElement, useRef } from 'react';
import { create } from 'zustand';
import { Menu } from '#diagram-kit/editor/Menu.tsx';
import type { Count, Path } from '#framework';
import { fromScv, SPREADS, type Spread, spreadRule, toScv } from '#scenario/spread';
import { Slider, type SliderProps, useStops } from './Slider';

/** How the user has chosen to state each SCV, by model and path. A scenario holds the SCV itself. */
const useSpreads = create<Record<string, Record<Path, Spread>>>(() => ({}));

export function chosenSpreads(model: string): [Path, Spread][] {
  return Object.entries(useSpreads.getState()[model] ?? {});
}

const CHOICES = Object.entries(SPREADS).map(([id, { label }]) => [id, label] as const);

/** An SCV's slider, whose label starts with a menu of the other ways to state it. */
export function SpreadSlider({ model, mean, ...ofScv }: SliderProps & { model: string; mean: number }): ReactElement {
  const { id, label, name = label, onChange } = ofScv;
  const spread = useSpreads((all) => all[model]?.[id] ?? 'scv');
  const scv = ofScv.value as number;
  // A value that was just set is shown as it was, without the rounding of the way there and back.
  const last = useRef(0);
  const value = toScv(spread, last.current, mean) === scv ? last.current : fromScv(spread, scv, mean);
  const rule = spreadRule(spread, ofScv.rule, mean);
  const stops = useStops(rule, value);

  function set(shown: Count): void {
    last.current = shown as number;
    onChange(toScv(spread, shown as number, mean));
  }

  const menu = (
    <Menu
      label={`How to state the ${name}`}
      value={spread}
      choices={CHOICES}
      onChange={(chosen) => useSpreads.setState((all) => ({ [model]: { ...all[model], [id]: chosen as Spread } }))}
    />
  );
  const restated = { rule, value, stops, symbol: undefined, help: undefined, unstable: undefined, onChange: set };
  return (
    <Slider
      {...ofScv}
      {...(spread !== 'scv' && restated)}
      lead={menu}
      label={label.replace(/ ?\bSCV\b/, '').trim()}
      name={name.replace(/\bSCV\b/, SPREADS[spread].label)}
    />
  );
}
