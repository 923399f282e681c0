import { type ReactElement, useRef } from 'react';
import type { JobClass } from '#models/networks/shared/parameters/network';
import { type Link, SOURCE } from '../../graph';
import { isFixed, withProbability } from '../edits/arrows';
import { type Successor, successorsOf, withClass } from '../edits/routes';
import { nodeName } from '../selection';
import type { Draft } from '../use-draft';
import { Arrivals } from './ClassFields';
import { Fields } from './Fields';
import { ProbabilitySlider } from './ProbabilitySlider';

interface Balancing {
  /** The class before the current arrow was changed, so that sliding back restores the other arrows. */
  before: JobClass;
  after: JobClass;
  /** The arrows set so far, with the current one last. */
  settled: number[];
  /** Every arrow shown so far. One whose probability falls to 0 keeps its slider. */
  shown: number[];
}

/** The routing probabilities out of one station. */
function Probabilities({ draft, from }: { draft: Draft; from: number }): ReactElement {
  const { params, k, jobClass } = draft;
  const last = useRef<Balancing>(undefined);
  const going = last.current?.after === jobClass ? last.current : undefined;
  const successors = successorsOf(jobClass, from);
  const shown = [...new Set([...(going?.shown ?? []), ...successors.map(({ to }) => to)])];
  const successorTo = (node: number): Successor | undefined => successors.find(({ to }) => to === node);

  function set(to: number, probability: number): void {
    const before = going?.settled.at(-1) === to ? going.before : jobClass;
    const settled = (going?.settled ?? []).filter((node) => node !== to);
    const after = withProbability(before, { from, to }, probability, settled);
    last.current = { before, after, settled: [...settled, to], shown };
    draft.reroute(() => withClass(params, k, after), true);
  }

  if (shown.length === 1 && isFixed(jobClass, { from, to: shown[0] })) {
    return <p className="draft-wide hint">All jobs go this way. Draw another arrow from here to divide them.</p>;
  }
  return (
    <>
      {shown.map((to) => (
        <ProbabilitySlider
          key={to}
          label={`Probability to ${nodeName(params, to)}`}
          value={successorTo(to)?.probability ?? 0}
          onChange={(probability) => set(to, probability)}
        />
      ))}
    </>
  );
}

export function ArrowFields({ draft, link: { from, to } }: { draft: Draft; link: Link }): ReactElement {
  const { params, k, jobClass, Control } = draft;
  const head = (
    <h3>
      {nodeName(params, from)} → {nodeName(params, to)}
    </h3>
  );
  return (
    <Fields noun="arrow" head={head} onRemove={draft.remove}>
      {from !== SOURCE ? (
        <Probabilities key={`${k} ${from}`} draft={draft} from={from} />
      ) : jobClass.routing && jobClass.arrivals ? (
        <Control path={`classes.${k}.arrivals.${to}`} label="Arrival rate" />
      ) : (
        <Arrivals key={k} draft={draft} />
      )}
      {!jobClass.routing && from !== SOURCE && (
        <p className="draft-wide hint">
          This class is given by visit ratios, and the dashed arrows are one routing that fits them. If you change an
          arrow, the routing replaces the visit ratios.
        </p>
      )}
    </Fields>
  );
}
