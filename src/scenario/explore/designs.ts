import type { Model, Params, Path } from '#framework';
import { modelOfPin, namedPins, type Present, pinOfPresent } from '../pins';
import { scalarMeasureAt, scalarMeasures } from './quantities';

export interface System {
  model: Model;
  params: Params;
}

/** One of the systems that are compared. */
export interface Design extends System {
  name: string;
}

export const NOW = 'Now';

/** The present system and the pins. Once the present one is pinned beside another, it goes by its pin's name. */
export function designsOf(model: Model, present: Present): Design[] {
  const pinned = namedPins(present.pins).map((pin) => ({
    name: pin.name,
    model: modelOfPin(pin, model, present),
    params: pin.params,
  }));
  return pinned.length > 1 && pinOfPresent(present)
    ? pinned
    : [{ name: NOW, model, params: present.params }, ...pinned];
}

/** The ids by which some models call what the others call by the usual one. */
const USUAL_IDS: Record<string, string> = { totalJobs: 'meanJobs', totalThroughput: 'throughput', load: 'utilization' };

/** Equal for the same quantity in any two designs. An entry goes by its label, as its position may differ. */
export function quantityKey({ path, label }: { path: Path; label: string }): string {
  return /\.\d/.test(path) ? `${path.split('.')[0]} ${label}` : (USUAL_IDS[path] ?? path);
}

/** Where a design has the measure that `from` has at `path`, if it has it. */
export function pathIn(design: System, from: System, path: Path): Path | undefined {
  const wanted = scalarMeasureAt(from.model, from.params, path);
  return (
    wanted &&
    scalarMeasures(design.model, design.params).find((each) => quantityKey(each) === quantityKey(wanted))?.path
  );
}
