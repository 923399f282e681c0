import type { Model, Params, Path } from '#framework';
import { own } from '../paths';
import type { Scenario } from '../scenario';
import { pathIn, type System } from './designs';
import { numericParameters, quantityAt, scalarMeasures } from './quantities';
import type { Range } from './range';
import type { Sweep } from './sweep';

// A path such as `stationary.2` is a position. Once a chain's states are reordered, the same quantity is at another.

interface Labelled<Key> {
  path: Key;
  label: string;
}

/** Where the item at `path` is among the `others`. Undefined if none has its label, or the label does not tell. */
function counterpart<Key>(path: Key, items: Labelled<Key>[], others: Labelled<Key>[]): Key | undefined {
  const label = items.find((item) => item.path === path)?.label;
  const [here, there] = [items, others].map((list) => list.filter((item) => item.label === label));
  if (there.some((item) => item.path === path)) return path;
  return here.length === 1 && there.length === 1 ? there[0].path : undefined;
}

function measureIn(model: Model, from: Params, to: Params, path: Path): Path | undefined {
  const { measure } = quantityAt(path);
  if (!own(model.measures, measure)?.entries) return path;
  return counterpart(path, scalarMeasures(model, from, [measure]), scalarMeasures(model, to, [measure]));
}

function parameterIn(model: Model, from: Params, to: Params, path: Path): Path | undefined {
  const numbers = numericParameters(model, from, [path]);
  if (!numbers.find((number) => number.path === path)?.named) return path;
  return counterpart(path, numbers, numericParameters(model, to, [path]));
}

type Finder = (path: Path) => Path;

function movedSweep(sweep: Sweep, measureAt: Finder, parameterAt: Finder): Sweep {
  const moved = <R extends Range>(range: R): R => ({ ...range, path: parameterAt(range.path) });
  return {
    ...sweep,
    measure: measureAt(sweep.measure),
    x: moved(sweep.x),
    ...(sweep.second && { second: moved(sweep.second) }),
  };
}

/** The present sweep for a pin. It has no answer if the pin lacks one of its quantities. */
export function pinnedSweep(present: System, pinned: System, sweep: Sweep): Sweep {
  const { model, params } = present;
  // Two models may give one id to different things, as to a rate per server and to the whole system's.
  const byLabel: Finder = (path) =>
    counterpart(path, numericParameters(model, params), numericParameters(pinned.model, pinned.params)) ?? '';
  const own =
    pinned.model.card.id === model.card.id
      ? movedSweep(
          sweep,
          (path) => measureIn(model, params, pinned.params, path) ?? '',
          (path) => parameterIn(model, params, pinned.params, path) ?? '',
        )
      : movedSweep(sweep, (path) => pathIn(pinned, present, path) ?? '', byLabel);
  const axes = { [own.measure]: sweep.measure, [own.x.path]: sweep.x.path };
  return { ...own, axes: own.second && sweep.second ? { ...axes, [own.second.path]: sweep.second.path } : axes };
}

/** The sweep, goal and options, about the same quantities at new parameters. What has no counterpart keeps its place. */
export function followedChoices(model: Model, scenario: Scenario, to: Params): Partial<Scenario> {
  const { params: from, figure, options, sweep, goal } = scenario;
  const chosen = Object.entries(own(model.figures, figure)?.options ?? {}).flatMap(([id, option]) => {
    const [items, others] = [from, to].map((params) =>
      ((option.kind === 'number' && option.names?.(params)) || []).map((label, i) => ({ path: i + 1, label })),
    );
    const position = counterpart(Number(options[id]), items, others);
    return position === undefined || position === options[id] ? [] : [[id, position]];
  });
  const measureAt: Finder = (path) => measureIn(model, from, to, path) ?? path;
  const parameterAt: Finder = (path) => parameterIn(model, from, to, path) ?? path;
  return {
    ...(chosen.length > 0 && { options: { ...options, ...Object.fromEntries(chosen) } }),
    ...(sweep && { sweep: movedSweep(sweep, measureAt, parameterAt) }),
    ...(goal && {
      goal: {
        ...goal,
        measure: measureAt(goal.measure),
        vary: { ...goal.vary, path: parameterAt(goal.vary.path) },
      },
    }),
  };
}
