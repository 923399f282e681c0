import type { Section } from '../paper';

const tex = String.raw;

export const access: Section[] = [
  {
    id: 'conflicts',
    number: '1',
    title: 'Four ways to resolve a conflict',
    blocks: [
      'When two users want one resource at the same moment, something has to give. Kleinrock counts four remedies. Under queueing, the users take turns. Under splitting, each gets a piece of the resource. Under blocking, one is served and the other is lost. Under smashing, both fail. Queueing is the usual choice, but a queue needs a place where everyone can see who is next, and a distributed system has no such place for free.',
    ],
  },
  {
    id: 'access',
    number: '2',
    title: 'The cost of distributed access',
    example: 'queues',
    blocks: [
      'Two questions sort distributed systems: how much do the processes interact, and how far apart are they? Distance makes what one process knows about another late or incomplete, and tight coupling makes that knowledge matter.',
      {
        drawing: 'fig1',
        label: 'Fig. 1',
        caption:
          'Distributed systems by coupling and distance. In each quadrant, the use in processing is above the dashed line, and the use in communications is below it. The sketches are ours.',
      },
      tex`A second difficulty is that a user may not be allowed to reach every resource. Following Livny and Melman, take $N$ independent M/M/1 queues, each with utilization $\rho = \lambda/\mu$. Capacity is wasted whenever a customer waits in one queue while another server is idle.`,
      { diagram: 'queues', caption: 'Separate queues. A customer cannot use another queue’s idle server.' },
      tex`It is easier to count the states without waste. Either every server is busy, with probability $\rho^N$, or nobody waits, with probability $(1-\rho^2)^N$. Both hold when each server has exactly one customer. Subtract the two from 1, add back their overlap, and you have the waste probability.`,
      { result: '2.1', name: 'Waste probability' },
      tex`Add servers, and $Q$ tends to 1 at every utilization between 0 and 1: a large system almost always has a queue in one place and an idle server in another.`,
      { figure: 'fig2', label: 'Fig. 2', sliders: ['queues', 'lambda', 'alpha'] },
      tex`Kleinrock suggests jockeying as a cure: customers move on to the next queue in a ring at rate $\alpha$. As $\alpha$ grows, the separate queues turn into one M/M/$N$ queue, which wastes nothing. He leaves the cases in between unsolved, and turns to a cost that he can find exactly, that of synchronization.`,
    ],
  },
];
