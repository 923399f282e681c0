import { ArrowRight } from 'lucide-react';
import {
  type CSSProperties,
  Fragment,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Point, toneStyle, useUnit } from '#diagram-kit';
import { brief } from '#framework';
import { isOpen } from '../../parameters/classes';
import { noteLinesOf } from '../facts';
import { GATE, type Path, pointAlong, type Size } from '../geometry';
import { graphOf, type Link, probabilityOf, SINK, SOURCE, shapesOf, takenBy } from '../graph';
import { draftLayoutOf } from '../layout';
import { summaryOf } from '../station-words';
import { useRoom } from '../use-room';
import { draftFacts } from './draft-facts';
import { isPossible } from './edits/arrows';
import { entryRates } from './edits/routes';
import { Picture } from './Picture';
import { nodeName, sameLink, subjectOf } from './selection';
import { useArrowDrag } from './use-arrow-drag';
import type { Draft } from './use-draft';

const HINT = 'Drag from one station to another to draw an arrow, or to empty space for a new station.';

/** A self-loop is too small for its label, so the label goes beside it. */
function labelPoint({ from, to, label, points }: Path): Point {
  const [x, y] = pointAlong(points, 0.5);
  return label ?? (from === to ? [x - 28, y + 1] : [x, y]);
}

/** The network as a picture, with a button on each station and each arrow. */
export function Canvas({ draft }: { draft: Draft }): ReactElement {
  const { params, k, jobClass, selection, problems, select } = draft;
  const write = useUnit();
  const [paper, room] = useRoom();
  const sheet = useRef<HTMLDivElement>(null);
  const routes = useMemo(() => shapesOf(params), [params]);
  const graph = useMemo(() => graphOf(routes, true), [routes]);
  const [shape, notes] = [JSON.stringify(graph), noteLinesOf(params)];
  const layout = useMemo(() => draftLayoutOf(JSON.parse(shape), room, notes), [shape, room, notes]);
  const { drag, cancel, handlers } = useArrowDrag(sheet, layout, draft.connect);
  /** The node whose handle was pressed. The next node pressed is the arrow's head. */
  const [pressed, setTail] = useState<number>();
  const tail = pressed !== undefined && layout.centres.has(pressed) ? pressed : undefined;

  const { facts, remarks } = draftFacts(draft, graph.omitted);
  const owns = takenBy(routes[k], true);
  const faulty = new Set(problems.map((problem) => subjectOf(problem).station));
  const from = drag?.from ?? tail;

  function placed([x, y]: Point, size?: Size): CSSProperties {
    const { scale } = layout;
    return { left: x * scale, top: y * scale, width: size && size.width * scale, height: size && size.height * scale };
  }

  function press(node: number): void {
    setTail(undefined);
    if (tail === undefined) select(node < 0 ? undefined : node);
    else draft.connect(tail, node);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      cancel();
      setTail(undefined);
    } else if ((event.key === 'Delete' || event.key === 'Backspace') && selection !== undefined && draft.remove) {
      draft.remove();
      paper.current?.focus();
    }
  }

  function letGo({ target }: MouseEvent): void {
    if ((target as Element).closest('button, .draft-arrow')) return;
    if (tail === undefined) select(undefined);
    setTail(undefined);
  }

  function numberOn(link: Link): string {
    return link.from === SOURCE
      ? write(entryRates(jobClass)[link.to] * (params.traffic ?? 1), 'rate', 3)
      : brief(probabilityOf(routes[k], link), 3);
  }

  return (
    <>
      <div className="draft-canvas" style={toneStyle(k)}>
        {/* biome-ignore lint/a11y/useSemanticElements: a fieldset neither scrolls nor centres as a box does */}
        <div
          ref={paper}
          className="draft-paper"
          role="group"
          aria-label="Diagram"
          tabIndex={-1}
          onKeyDown={onKeyDown}
          onClick={letGo}
        >
          <div ref={sheet} className="draft-sheet" style={{ width: layout.width * layout.scale }}>
            <Picture {...{ draft, layout, facts, owns, drag }} />
            {graph.nodes.map((node) => {
              const [x, y] = layout.centres.get(node) as Point;
              const size = node < 0 ? GATE : layout.station;
              const name = nodeName(params, node);
              const starts = node !== SINK && (node !== SOURCE || isOpen(jobClass));
              const ends = from !== undefined && isPossible(jobClass, { from, to: node });
              const foot = y + size.height / 2;
              const corner: Point = node < 0 ? [x, foot + 16 / layout.scale] : [x + size.width / 2, foot - 2];
              return (
                <Fragment key={node}>
                  <button
                    type="button"
                    className={node < 0 ? 'draft-node draft-gate' : 'draft-node'}
                    style={placed([x, y], size)}
                    aria-label={name}
                    aria-pressed={node < 0 ? undefined : node === selection}
                    title={node < 0 ? undefined : summaryOf(facts[node], write)}
                    data-faulty={faulty.has(node) || undefined}
                    data-target={ends ? (drag?.lands && drag.over === node ? 'over' : 'open') : undefined}
                    onClick={() => press(node)}
                    {...(starts && handlers(node))}
                  >
                    {node < 0 && name}
                  </button>
                  {starts && (
                    <button
                      type="button"
                      className="draft-handle"
                      style={placed(corner)}
                      aria-label={`Draw an arrow from ${name}`}
                      aria-pressed={node === tail}
                      title="Draw an arrow from here"
                      onClick={() => setTail(node === tail ? undefined : node)}
                      {...handlers(node)}
                    >
                      <ArrowRight />
                    </button>
                  )}
                </Fragment>
              );
            })}
            {layout.paths.filter(owns).map((path) => (
              <button
                key={`${path.from} ${path.to}`}
                type="button"
                className="draft-label"
                style={placed(labelPoint(path))}
                aria-label={`${nodeName(params, path.from)} to ${nodeName(params, path.to)}: ${numberOn(path)}`}
                aria-pressed={sameLink(selection, path)}
                onClick={() => select({ from: path.from, to: path.to })}
              >
                <span>{numberOn(path)}</span>
              </button>
            ))}
          </div>
        </div>
        <p className="draft-remarks">{remarks.join(' · ')}</p>
      </div>
      <p className="draft-hint" role="status">
        {tail === undefined ? (draft.notice ?? HINT) : `Choose where jobs go from ${nodeName(params, tail)}.`}
      </p>
    </>
  );
}
