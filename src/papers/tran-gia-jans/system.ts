import type { Section } from '../paper';

const tex = String.raw;

export const system: Section[] = [
  {
    id: 'introduction',
    number: '1',
    title: 'Handing events over by the clock',
    blocks: [
      'In a real-time system such as a telephone exchange, peripheral controllers collect events, and another processor acts on them. Interrupting that processor for every event would be costly. So the events wait in buffers, and a clock sends them across in batches.',
      {
        drawing: 'fig1',
        label: 'Fig. 1',
        caption: 'The control structure, in our own sketch. Events collect at level A and are processed at level B.',
      },
      'One could study the sender’s queue and the receiver’s queue separately, but they are not independent: a tick leaves events with the sender only when the receiver is full. The paper therefore solves them together.',
    ],
  },
  {
    id: 'model',
    number: '2',
    title: 'The two-level queue',
    blocks: [
      tex`Events arrive in a Poisson process of rate $\lambda$ and join an unlimited secondary queue. At each tick of the clock, as many as fit are transferred to the primary system, which has a buffer of size $S$ and one exponential server of rate $\mu$. The others are rejected. They are not lost, but try again at the next tick.`,
      {
        diagram: 'fig2',
        label: 'Fig. 2',
        caption:
          'The two queues, and the clock that connects them once in each period. The shaded wedge is the overhead.',
      },
      'The transfer itself occupies the processor, so each period $T$ begins with a fixed overhead $T_{OH}$. Events are served only in the remaining time $T_S$. An event thus waits twice: the prequeueing delay $T_{PQD}$ comes before its transfer, and the queueing delay $T_{WQ}$ after it.',
      { result: 'parameters', name: 'The parameters' },
    ],
  },
];
