import { examine } from '#fitting/examine';
import { tableOfText } from '#fitting/reading/formats/text';
import { readSample } from '#fitting/reading/read-sample';
import type { Role } from '#fitting/reading/types';
import { brief } from '#framework';
import { decodeText } from '#text/decode';
import { csvLog } from '../fit/logs';
import { workerRows } from '../fit/worker-rows';
import { median, type Row, type Suite } from '../harness';

const [FEW, MANY] = [100_000, 1_000_000];
/** About ten. The sort that the diagnostics need grows a little faster than the rows. */
const MAX_RATIO = 13;

/** CPU time, as other work on the machine would blur the time on the clock. */
function secondsFor(bytes: Uint8Array, role: Role): number {
  const start = process.cpuUsage();
  examine(readSample(tableOfText(decodeText(bytes), role), role), role);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export const run: Suite = async () => {
  const [few, many] = [Buffer.from(csvLog(FEW)), Buffer.from(csvLog(MANY))];
  const growth = (['service', 'timestamps'] as const).map((role): Row => {
    const rounds = [0, 1, 2].map(() => [secondsFor(few, role), secondsFor(many, role)]);
    const [short, long] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
    return {
      what: `Read and fit a million rows as ${role}, against 100,000`,
      result: `${brief(long / short, 3)}× the time (${brief(long, 2)} s against ${brief(short, 2)} s)`,
      target: `about 10×, at most ${MAX_RATIO}×`,
      met: long / short <= MAX_RATIO,
    };
  });
  return [...growth, ...(await workerRows(MANY))];
};
