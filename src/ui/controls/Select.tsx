import type { ReactElement } from 'react';
import { Menu, type MenuProps } from '#diagram-kit/editor/Menu.tsx';

/** A labelled menu. `hideLabel` keeps the label for screen readers only. */
export function Select({ hideLabel, ...menu }: MenuProps & { hideLabel?: boolean }): ReactElement {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the menu is the control
    <label className="field">
      {!hideLabel && <span>{menu.label}</span>}
      <Menu {...menu} />
    </label>
  );
}
