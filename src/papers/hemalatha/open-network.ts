import type { Section } from '../paper';

const tex = String.raw;

export const openNetwork: Section[] = [
  {
    id: 'open-model',
    number: '2',
    title: 'An open network with several types of job',
    example: 'open',
    blocks: [
      tex`A computer is a network of queues: a job takes turns at the processor and at the I/O devices, and may have to wait at each. The paper begins with an open network, in which jobs come from outside and eventually leave. Jobs of type $k$ arrive in a Poisson process, and move from node to node by their own routing matrix $R^{(k)}$. Each node serves first come, first served, and its exponential service times are the same for every type.`,
      'The paper’s Fig. 1 sketches such a network with four nodes. Here we draw the three nodes of its worked example instead. The paper gives no service rates for them, so we chose round rates and numbers of servers that reproduce its results. Raise the traffic, and watch which node fills first.',
      { figure: 'fig1', label: 'Fig. 1', sliders: ['traffic', 'classes.0.arrivals.0'] },
    ],
  },
  {
    id: 'open-analysis',
    number: '3',
    title: 'Analysis of the open network',
    example: 'open',
    blocks: [
      tex`The first step is to find how much traffic each node receives. In the steady state, the flow of type $k$ into a node is what comes from outside plus what the other nodes send on. That gives one linear system for each type. In the example, both types enter at node 1. Type 1 continues to node 2 and type 2 to node 3, and a few jobs of each type then cross to the other node.`,
      { result: 'traffic-equations', name: 'Traffic equations' },
      {
        erratum: 'routing-entries',
        printed: tex`$R^{(1)}_{23} = 0.2$ and $R^{(2)}_{32} = 0.1$, which would give flows of 3.85 and 1.575`,
        computed: tex`$R^{(1)}_{23} = 0.02$ and $R^{(2)}_{32} = 0.01$, which give flows of 0.385 and 0.1575`,
      },
      'A node treats all types alike, so only its total flow matters to the length of its queue.',
      { result: 'node-flows', name: 'Total flow into each node' },
      tex`Jackson’s theorem now does the rest. The stationary distribution has a product form: at any one moment the numbers at the nodes are independent, and each is distributed as in an M/M/1 queue. This holds even though feedback can make the flows inside the network other than Poisson.`,
      { result: 'jackson', name: 'Jackson’s product form' },
      tex`The paper’s analysis has a single server at each node, unlike our Fig. 1. So the rates $\mu_i$ here are those at which single servers reproduce its three mean numbers. Node 3 is then busy 87% of the time, and holds most of the jobs. With 15% more traffic it is unstable.`,
      { result: 'node-sizes', name: 'Mean number at each node' },
      tex`Little’s law, applied to the whole network, turns the total number into the mean time $W$ that a job spends in it.`,
      { result: 'sojourn-time', name: 'Mean number and mean time in the network' },
      {
        erratum: 'sojourn-time',
        printed: '$9.894/35 = 0.28312$',
        computed: { result: 'little', example: 'open-printed' },
      },
      'Every visit to a node takes the same mean time, whatever the job’s type. So, by Little’s law again, the types divide a node’s jobs in proportion to their flows.',
      { result: 'type-sizes', name: 'Mean number of each type at each node' },
      {
        erratum: 'transposed-digits',
        printed: '$L_3^{(1)} = 0.612$',
        computed: { result: 'last-node', example: 'open-printed' },
      },
      { figure: 'example', label: 'Example of §3', sliders: ['traffic', 'classes.0.arrivals.0'] },
    ],
  },
  {
    id: 'memory-slots',
    title: 'Memory as an inventory',
    example: 'slots',
    blocks: [
      tex`Section 3 also treats a processor’s memory slots as a stock, and defines the net number of jobs $X_j$ as the jobs $Y_j$ less the slots in stock $I_j$. The paper computes no stock level, so what follows is our reading of its $(0, S)$ policy. Each service uses one slot, and an empty stock is refilled to $S$ at once. The level then steps through $S, S - 1, \dots, 1$, and spends the same fraction of time at each. No job ever waits for a slot, so $S$ shifts the net number and leaves the queue as it was.`,
      { result: 'net-jobs', name: 'Net number of jobs at a node with memory slots' },
    ],
  },
];
