import { FORMAT_VERSION } from '../../scenario/scenario';
import type { Lesson } from '../lesson';

const model = 'two-phase';

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'First together, then one by one',
  steps: [
    {
      title: 'Two phases, one server',
      note:
        'Tasks gather and are served as one batch, and then each is served alone. The next batch waits until they are ' +
        'all done. With equal service rates, the response time is twice that of M/M/1 at every load.',
      hidden: false,
      scenario: { model, figure: 'load', params: {}, sliders: ['lambda'] },
    },
    {
      title: 'Make the batch service four times as slow',
      note: 'It now takes as long as four individual services. At what load does the system turn unstable?',
      hidden: true,
      scenario: {
        model,
        figure: 'load',
        params: { beta: 0.25 },
        pins: [{ name: 'β = 1', params: { beta: 1 } }],
        sliders: ['beta', 'lambda'],
      },
    },
    {
      title: 'Share the server between the phases',
      note:
        'The limit stayed at 1, because batches grow until their cost is spread thin. Back at β = 1, the response time ' +
        'at a load of 0.7 is 6.7. What is it if the two phases share the server evenly?',
      hidden: true,
      scenario: {
        model,
        figure: 'switching',
        params: { lambda: 0.7, policy: 'probabilistic' },
        sliders: ['p', 'lambda'],
      },
    },
    {
      title: 'Add servers instead',
      note:
        'It was 150: sharing keeps batches small, and pulls the limit in to 0.707. Return to exhaustive service at a ' +
        'load of 0.8, where a second server makes tasks three times as fast. What would infinitely many do?',
      hidden: true,
      scenario: { model, figure: 'speedup', params: { lambda: 0.8, servers: 'inf' }, sliders: ['servers', 'lambda'] },
    },
    {
      title: 'Check the printed numbers',
      note:
        'Only 3.8 times, short of the bound of 5, as a new task still waits for the slowest of the batch before it. The ' +
        'paper leaves that wait out and reports an error under 10%. The exact solution and our simulation put it at 21% ' +
        'in the last row.',
      hidden: false,
      scenario: { model, figure: 'table2', params: { lambda: 2 / 3, servers: 'inf' }, sliders: ['beta', 'mu'] },
    },
  ],
};
