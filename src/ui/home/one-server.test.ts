import { expect, test } from 'vitest';
import { solveScenario } from '#scenario/answer';
import { seededRandom } from '#simulation/random';
import { meanWait, nextEvent } from './one-server';

test.each([0.1, 0.5, 0.8])(
  "at load %d the home page's wait is the solver's, and that of its own animation",
  async (load) => {
    const { measures } = await solveScenario({
      model: 'markov-queue',
      params: { lambda: load },
      measures: ['meanWaitingTime'],
    });
    expect(meanWait(load)).toBeCloseTo(measures.meanWaitingTime, 10);
    const random = seededRandom(1);
    let [line, waited] = [{ arrived: 0, served: 0 }, 0];
    while (line.arrived < 1e6) {
      const next = nextEvent(line, load, random);
      waited += next.after * Math.max(line.arrived - line.served - 1, 0);
      line = next.line;
    }
    expect(waited / line.arrived / meanWait(load)).toBeCloseTo(1, 1);
  },
);
