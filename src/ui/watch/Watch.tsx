import { Pause, Play, RotateCcw, StepForward, Table2 } from 'lucide-react';
import { type ReactElement, useContext, useMemo, useRef, useState } from 'react';
import { QuantityText, useUnit } from '#diagram-kit/unit';
import type { Panel } from '#framework';
import { entryOf } from '#scenario/explore/quantities';
import { labelled } from '#scenario/overlay/labelled';
import { rescaledMeasures } from '#scenario/rescale';
import { resultText } from '#scenario/units';
import { PanelData } from '../charts/PanelData';
import { PanelStrip } from '../charts/PanelStrip';
import { PanelView } from '../charts/PanelView';
import type { ControlContext } from '../controls/context';
import { Select } from '../controls/Select';
import { ScenarioUnit } from '../controls/unit';
import { ModelDiagram, NO_MEASURES } from '../model/ModelDiagram';
import { SeedField } from '../model/SimulationSwitch';
import { mainEntry } from '../model/shown-measures';
import type { Results } from '../model/use-results';
import { Dialog } from '../shell/Dialog';
import { useBusy } from '../state/busy';
import { useInView } from '../state/use-in-view';
import { formatNumber } from '../text/number';
import { meanPanel, pathPanel, rescaledPanel } from './run-panels';
import { useLiveRun } from './use-live-run';
import { useRunUnit } from './use-run-unit';
import './watch.css';

const SPEEDS = [0.25, 0.5, 1, 2, 5, 20, 100, 1000];
/** The charts cost more to draw than the diagram, so they do not follow every frame. */
const CHART_INTERVAL_MS = 120;

interface Props {
  context: ControlContext;
  seed: number;
  cheap: Results['cheap'];
}

/** The model's diagram, animated by a simulation, above charts of the sample path and the running mean. */
export default function Watch({ context, seed, cheap }: Props): ReactElement {
  const { model, problems } = context;
  const { unit } = useContext(ScenarioUnit);
  const { params, toRun, toPage } = useRunUnit(model, context.params, unit);
  const write = useUnit();
  const [playing, setPlaying] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [speed, setSpeed] = useState(1);
  const [runId, setRunId] = useState(0);
  const [box, inView] = useInView();
  const sound = problems.length === 0;
  const { frame, history, failure, step } = useLiveRun(model.card.id, seed, runId, {
    params: sound ? params : undefined,
    playing: playing && inView,
    speed,
  });
  useBusy(sound && !frame && !failure);

  const solved = cheap.fresh && frame?.params === params;
  const shown = (solved && cheap.value?.measures) || NO_MEASURES;
  const measures = useMemo(() => rescaledMeasures(model, shown, toRun), [model, shown, toRun]);
  const main = model.measures[model.keyMeasures[0]];
  const exact = entryOf(measures[model.keyMeasures[0]]);
  const charts = useRef<{ panels: Panel[]; at: number; of?: unknown; exact?: unknown; unit?: unknown }>({
    panels: [],
    at: -Infinity,
  });
  const outdated = charts.current.of !== frame || charts.current.exact !== exact || charts.current.unit !== unit;
  if (frame && outdated && (!playing || performance.now() - charts.current.at > CHART_INTERVAL_MS)) {
    const target =
      exact === null ? undefined : { name: main.approximate?.(params) ? 'Approximate' : 'Exact', value: exact };
    const panels = [pathPanel(history, frame), meanPanel(history, frame, mainEntry(model, params), target)];
    charts.current = {
      panels: labelled({ panels: panels.map((panel) => rescaledPanel(panel, toPage)) }, unit).panels,
      at: performance.now(),
      of: frame,
      exact,
      unit,
    };
  }
  const time = toPage(frame?.time ?? 0, 'time');
  const live = useMemo(() => frame && { snapshot: frame.snapshot, time: frame.time }, [frame]);

  return (
    <div className="watch" ref={box}>
      <div className="transport">
        <button type="button" className="primary" onClick={() => setPlaying(!playing)}>
          {playing ? <Pause /> : <Play />} {playing ? 'Pause' : 'Play'}
        </button>
        <button
          type="button"
          onClick={() => {
            setPlaying(false);
            step();
          }}
        >
          <StepForward /> Step
        </button>
        <button type="button" className="icon" aria-label="Restart" title="Restart" onClick={() => setRunId(runId + 1)}>
          <RotateCcw />
        </button>
        <Select
          label="Speed"
          value={String(speed)}
          choices={SPEEDS.map((value) => [String(value), `${value}×`])}
          onChange={(value) => setSpeed(Number(value))}
        />
        <SeedField seed={seed} />
        <span className="clock" data-time={frame && time}>
          Time {resultText(time, 'time', unit, formatNumber)}
        </span>
        <Dialog label="Data" icon={<Table2 />}>
          {() => <PanelData panels={charts.current.panels} />}
        </Dialog>
      </div>
      {failure && <p className="callout">The run stopped. {failure}</p>}
      <QuantityText value={(value, dimension, digits) => write(toPage(value, dimension), dimension, digits)}>
        {frame && <ModelDiagram model={model.card.id} params={frame.params} measures={measures} live={live} />}
      </QuantityText>
      <PanelStrip panels={charts.current.panels}>{(panel) => <PanelView panel={panel} />}</PanelStrip>
    </div>
  );
}
