import type { Section } from '../paper';

const tex = String.raw;

export const closedNetwork: Section[] = [
  {
    id: 'closed-model',
    number: '4',
    title: 'The closed network and its product form',
    example: 'general',
    blocks: [
      tex`Memory limits how many jobs a computer can hold. If a new job is always waiting to replace one that finishes, that number stays fixed, and the network is closed: $q_k$ jobs of type $k$ circulate for ever. In a central server network, every job returns to the CPU, node 0, after each I/O operation.`,
      { figure: 'fig2', label: 'Fig. 2', sliders: ['classes.0.serviceTimes.0', 'classes.1.serviceTimes.0'] },
      tex`Gordon and Newell showed that a closed network with one type of job has a product form. The BCMP theorem, of Baskett, Chandy, Muntz and Palacios, extends this to several types and to the paper’s four kinds of node. A first-come, first-served (FCFS) node needs exponential service at one rate for all types. A node with processor sharing (PS), with ample servers, or with preemptive last-come, first-served service (LCFS) may give each type its own distribution, of which only the mean matters.`,
      tex`The routing enters only through the visit ratios $v_{ik}$. A visit ratio times a mean service time is the service demand of one cycle, which the paper calls the relative utilization. The numbers here are those of its Example 2, with three types of job and two nodes.`,
      { result: 'relative-utilizations', name: 'Relative utilizations (service demands)' },
      tex`A state lists, for each node, the vector $X_i = (q_{i1}, \dots, q_{in})$ of the jobs there, $r_i$ in all. Each node contributes a factor that depends only on its own jobs. At a single server, the factorials count the orders in which the types can stand. We evaluate the factors for one state: type 1 is at the I/O device, and all other jobs are at the CPU.`,
      { result: 'node-factors', name: 'The factor of each node' },
      tex`The probability of the state is the product of these factors, divided by a normalizing constant $C$ that makes all the probabilities sum to 1. Unlike in the open network, the nodes are not independent, since a job that is at one node is missing from the others.`,
      { result: 'product-form', name: 'The BCMP product form' },
    ],
  },
  {
    id: 'measures',
    number: '5',
    title: 'Utilization and throughput from the constant',
    example: 'general',
    blocks: [
      tex`The constant looks like a nuisance, but the measures follow from it. Take one job of type $k$ out of the network, and compute the constant again. The ratio of the two constants is the throughput of that type, and throughput times service demand is utilization. The paper credits this result to Williams and Bhandiwad. Here it is for the CPU.`,
      { result: 'utilizations', name: 'Utilization of a node by each type' },
      tex`Summing over every state to find $C$ soon becomes impossible. Buzen’s convolution algorithm, here in its form for several types, adds one node at a time. Let $C_i$ be the constant of nodes 0 to $i$ alone. With only the CPU there is just one state, in which all the jobs are there.`,
      { result: 'initial-condition', name: 'The constant of the CPU alone' },
      tex`Now add a single server as node $i$. Either it is empty, which gives $C_{i-1}$, or the job at its head is of some type $k$. That job contributes the factor $\rho_{ik}$, and the remaining jobs may be anywhere. The last node’s $C_m$ is the constant $C$.`,
      { result: 'convolution', name: 'Buzen’s convolution recurrence' },
      {
        erratum: 'recurrence-factor',
        printed: { result: 'last-step-printed' },
        computed: { result: 'last-step' },
      },
    ],
  },
];
