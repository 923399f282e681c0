import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { isOpen } from '#models/networks/shared/parameters/classes';
import { MAX_RATES } from '#models/networks/shared/parameters/declarations';
import { loadDependentRates, type Station, serversOf } from '#models/networks/shared/parameters/network';
import { withClass } from '../edits/routes';
import type { Draft } from '../use-draft';

const MAX_RATE_SLIDERS = 12;
const NEW_CAPACITY = 5;
const NEW_SLOTS = 10;

/** The load-dependent rates that equal the station's servers, so that turning them on changes no answer. */
function ratesLike(station: Station): number[] {
  const servers = Math.min(serversOf(station), MAX_RATES);
  return Array.from({ length: Math.max(servers, 2) }, (_, n) => Math.min(n + 1, servers));
}

interface RatesProps {
  draft: Draft;
  i: number;
  speeds: number[];
  onChange(speeds: number[]): void;
}

function Rates({ draft: { Control }, i, speeds, onChange }: RatesProps): ReactElement {
  const label = (n: number): string =>
    `Relative rate, ${n + 1}${n === speeds.length - 1 ? ' or more' : n === 0 ? ' job' : ' jobs'}`;
  return (
    <>
      {[...speeds.slice(0, MAX_RATE_SLIDERS).keys()].map((n) => (
        <Control key={n} path={`stations.${i}.speeds.${n}`} label={label(n)} />
      ))}
      <p className="draft-wide draft-row">
        {speeds.length > MAX_RATE_SLIDERS && `${speeds.length - MAX_RATE_SLIDERS} more are in Tables.`}
        <button
          type="button"
          className="link"
          disabled={speeds.length >= MAX_RATE_SLIDERS}
          onClick={() => onChange([...speeds, speeds[speeds.length - 1]])}
        >
          <Plus /> Add a rate
        </button>
        <button
          type="button"
          className="link"
          disabled={speeds.length < 2}
          onClick={() => onChange(speeds.slice(0, -1))}
        >
          <Minus /> Remove the last
        </button>
      </p>
    </>
  );
}

/** A station's optional settings: capacity, load-dependent rates, SCV and memory slots. */
export function StationOptions({ draft, i }: { draft: Draft; i: number }): ReactElement {
  const { model, params, k, jobClass, Control, onChange } = draft;
  const station = params.stations[i];
  const { capacity, whenFull = 'lose', slots } = station;
  const speeds = loadDependentRates(station);
  const queues = station.type !== 'delay';

  function set(change: Partial<Station>): void {
    const held = Object.entries({ ...station, ...change }).filter(([, value]) => value !== undefined);
    onChange({ ...params, stations: params.stations.with(i, Object.fromEntries(held) as Station) });
  }
  function vary(on: boolean): void {
    const { serviceScvs: _scvs, ...plain } = jobClass;
    onChange(withClass(params, k, on ? { ...plain, serviceScvs: plain.serviceTimes.map(() => 1) } : plain));
  }
  function reveal(input: HTMLElement): void {
    // The fields that this checkbox shows are below it, and may need scrolling into view.
    const [fields, row] = [input.closest('section'), input.closest('p')];
    if (!fields || !row) return;
    requestAnimationFrame(() =>
      fields.scrollBy(0, row.getBoundingClientRect().top - fields.getBoundingClientRect().top),
    );
  }
  const option = (label: string, on: boolean, turn: (on: boolean) => void): ReactElement => (
    <label className="check">
      <input
        type="checkbox"
        checked={on}
        onChange={({ target }) => {
          if (target.checked) reveal(target);
          turn(target.checked);
        }}
      />{' '}
      {label}
    </label>
  );
  const newCapacity = NEW_CAPACITY + (Number.isFinite(serversOf(station)) ? serversOf(station) - 1 : 0);

  return (
    <>
      <p className="draft-wide draft-row">
        {option('Finite capacity', capacity !== undefined, (on) =>
          set(on ? { capacity: newCapacity } : { capacity: undefined, whenFull: undefined }),
        )}
        {queues &&
          option('Load-dependent', Boolean(speeds), (on) => set({ speeds: on ? ratesLike(station) : undefined }))}
        {option('Service SCV', Boolean(jobClass.serviceScvs), vary)}
        {model !== 'closed-network' &&
          option('Memory slots', slots !== undefined, (on) => set({ slots: on ? NEW_SLOTS : undefined }))}
      </p>
      {capacity !== undefined && <Control path={`stations.${i}.capacity`} />}
      {capacity !== undefined && params.classes.some(isOpen) && (
        <div className="control">
          <label
            className="field"
            title="This applies to jobs from other stations. An external arrival is always lost."
          >
            <span>When full</span>
            <select value={whenFull} onChange={({ target }) => set({ whenFull: target.value as Station['whenFull'] })}>
              <option value="lose">The job is lost</option>
              <option value="block">The job is blocked</option>
            </select>
          </label>
        </div>
      )}
      {jobClass.serviceScvs && <Control path={`classes.${k}.serviceScvs.${i}`} label="SCV of service times" />}
      {slots !== undefined && <Control path={`stations.${i}.slots`} />}
      {speeds && <Rates draft={draft} i={i} speeds={speeds} onChange={(next) => set({ speeds: next })} />}
    </>
  );
}
