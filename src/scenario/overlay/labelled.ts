import type { Axis, Dimension, Panel, Picture } from '#framework';
import { type Unit, unitText, unitWords } from '../units';

export function annotated(
  label: string,
  unit: Unit | undefined,
  dimension?: Dimension | null,
  approximate?: boolean,
): string {
  const notes = [unitWords(dimension, unit), approximate && 'approximate'].filter(Boolean);
  return notes.length > 0 ? `${label} (${notes.join(', ')})` : label;
}

function labelledPanel<P extends Panel>(panel: P, unit: Unit | undefined): P {
  const axis = (given: Axis): Axis => ({
    ...given,
    label: annotated(given.label, unit, given.dimension, given.approximate),
    ...(unit && given.dimension && { unit: unitWords(given.dimension, unit) }),
  });
  switch (panel.kind) {
    case 'chart':
      return { ...panel, x: axis(panel.x), y: axis(panel.y) };
    case 'field':
      return { ...panel, x: axis(panel.x), y: axis(panel.y), z: axis(panel.z) };
    case 'table':
      return { ...panel, columns: panel.columns.map((label, i) => annotated(label, unit, panel.dimensions?.[i])) };
    case 'working': {
      const steps = panel.steps.map((step) => ({
        ...step,
        parts: step.parts.map((part) =>
          part.kind === 'chart' || part.kind === 'table' ? labelledPanel(part, unit) : part,
        ),
      }));
      return { ...panel, steps, units: { time: unitText('time', unit), rate: unitText('rate', unit) } };
    }
    default:
      return panel;
  }
}

/** The picture with the scenario's unit, and the word "approximate", in its labels. */
export function labelled(picture: Picture, unit: Unit | undefined): Picture {
  return { ...picture, panels: picture.panels.map((panel) => labelledPanel(panel, unit)) };
}
