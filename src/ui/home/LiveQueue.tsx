import { Pause, Play } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { brief } from '#framework/format';
import { seededRandom } from '#simulation/random';
import { type Line, meanWait, nextEvent } from './one-server';
import './live-queue.css';

const PERCENT = { min: 10, max: 95, first: 80 };
const SERVICE_MS = 450;
const MAX_DRAWN_WAITING = 13;
const random = seededRandom(3);

/** The x coordinate of a position in the queue. Position 0 is in service, and -1 has just left. */
const xOf = (position: number): number => (position < 1 ? 338 - 56 * position : 316 - 21 * position);

function Scene({ line: { arrived, served } }: { line: Line }): ReactElement {
  const beyond = arrived - served - 1 - MAX_DRAWN_WAITING;
  // The last departure and the next arrival are drawn transparent, so that they can glide out and in.
  const ids = Array.from({ length: Math.min(arrived - served, MAX_DRAWN_WAITING + 1) + 2 }, (_, i) => served - 1 + i);
  return (
    <svg viewBox="0 0 400 62" role="img" aria-label="Customers arrive in a Poisson process, and queue for one server.">
      <path className="walls" d="M30 16h278v30H30M308 31h10M358 31h32m-6-5 6 5-6 5M2 31h20m-6-5 6 5-6 5" />
      <circle className={`server${arrived > served ? ' busy' : ''}`} cx={338} cy={31} r={20} />
      {ids.map((id, i) => {
        const last = i === ids.length - 1;
        const style = {
          transform: `translate(${last ? 12 : xOf(id - served)}px, 31px)`,
          opacity: i === 0 || last ? 0 : 1,
        };
        return <circle key={id} className="customer" r={8} style={style} />;
      })}
      {beyond > 0 && (
        <text x={34} y={60}>
          and {beyond} more
        </text>
      )}
    </svg>
  );
}

const pointAt = (load: number): [number, number] => [8 + 150 * load, 84 - 4 * meanWait(load)];
const CURVE = `M${Array.from({ length: PERCENT.max + 1 }, (_, percent) => pointAt(percent / 100).map((at) => at.toFixed(1))).join('L')}`;

function Curve({ load }: { load: number }): ReactElement {
  const [x, y] = pointAt(load);
  return (
    <svg
      className="knee"
      viewBox="0 0 164 100"
      role="img"
      aria-label="Mean time in queue against utilization: flat at first, and then steep."
    >
      <path className="walls" d="M8 4v80h150" />
      <path className="curve" d={CURVE} />
      <circle cx={x} cy={y} r={4.5} />
      <text x={14} y={13}>
        time in queue
      </text>
      <text x={5} y={98}>
        idle
      </text>
      <text x={160} y={98} textAnchor="end">
        always busy
      </text>
    </svg>
  );
}

export function LiveQueue(): ReactElement {
  const [percent, setPercent] = useState(PERCENT.first);
  const [playing, setPlaying] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [line, setLine] = useState<Line>({ arrived: 4, served: 0 });
  const load = percent / 100;
  useEffect(() => {
    if (!playing) return;
    // Exponential times are memoryless, so resampling the next event when the load changes is exact.
    const next = nextEvent(line, load, random);
    const timer = setTimeout(() => setLine(next.line), next.after * SERVICE_MS);
    return () => clearTimeout(timer);
  }, [line, load, playing]);
  return (
    <section className="live-queue box" aria-label="A live queue">
      <Scene line={line} />
      <div>
        <label>
          <span>
            Utilization: the server is busy <strong>{percent}%</strong> of the time.
          </span>
          <input
            type="range"
            min={PERCENT.min}
            max={PERCENT.max}
            value={percent}
            aria-valuetext={`${percent}%`}
            onChange={(event) => setPercent(Number(event.target.value))}
          />
        </label>
        <p>
          The mean time in queue is <strong data-value={meanWait(load)}>{brief(meanWait(load), 2)}×</strong> the mean
          service time.
        </p>
        <div className="buttons">
          <button
            type="button"
            className="quiet icon"
            aria-label={playing ? 'Pause' : 'Play'}
            onClick={() => setPlaying(!playing)}
          >
            {playing ? <Pause /> : <Play />}
          </button>
          <a href={`#/markov-queue?lambda=${load}`}>Open this M/M/1 queue</a>
        </div>
      </div>
      <Curve load={load} />
    </section>
  );
}
