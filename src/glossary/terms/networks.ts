import type { Term } from '../term';

const tex = String.raw;

export const networks: Term[] = [
  {
    id: 'jackson',
    name: 'Jackson network',
    definition:
      'An open network with Poisson arrivals from outside, exponential FCFS stations and routing by fixed probabilities. Jackson’s theorem says that, if every station is stable, the stationary distribution is that of independent M/M/c queues.',
    keywords: ['Jackson’s theorem', 'open queueing network'],
    phrases: ['Jackson network', 'Jackson’s theorem'],
    live: '#/open-network',
    liveFirst: true,
  },
  {
    id: 'traffic-equations',
    name: 'Traffic equations',
    definition: tex`The equations that give each station’s total arrival rate. It is the rate $\gamma_i$ from outside plus the flows from all stations, where $p_{ji}$ is the probability of going from station $j$ to station $i$.`,
    formula: tex`\lambda_i = \gamma_i + \sum_j \lambda_j\,p_{ji}`,
    keywords: ['routing matrix', 'feedback'],
    phrases: ['traffic equations'],
    live: '#/open-network?fig=working',
    liveFirst: true,
  },
  {
    id: 'burke',
    name: 'Burke’s theorem',
    definition:
      'In steady state, the departures from an M/M/c queue form a Poisson process at the arrival rate. So exponential stations in series, with unlimited buffers, can be solved one at a time.',
    keywords: ['tandem queues', 'queues in series'],
    phrases: ['Burke’s theorem'],
    live: '#/open-network?stations=2&stations.0.name=First&stations.0.type=fcfs&stations.0.servers=1&stations.1.name=Second&stations.1.type=fcfs&stations.1.servers=1&classes=1&classes.0.name=Jobs&classes.0.arrivals=0.8,0&classes.0.serviceTimes=1,0.5&classes.0.routing=0,1;0,0',
  },
  {
    id: 'product-form',
    name: 'Product form',
    definition:
      'A network has product form if its stationary distribution is a product of one factor for each station, divided by a normalizing constant.',
    keywords: ['separable network'],
    phrases: ['product form'],
    live: '#/closed-network?fig=states',
  },
  {
    id: 'gordon-newell',
    name: 'Gordon–Newell network',
    definition:
      'A closed network, in which a fixed population circulates among exponential FCFS stations. It has product form, and with one server at each station the factors are powers of the service demands.',
    formula: tex`P(n_1, n_2, \dots) = \frac{1}{G(N)} \prod_k D_k^{\,n_k}`,
    also: ['closed Jackson network'],
    keywords: ['closed queueing network'],
    phrases: ['Gordon–Newell', 'Gordon and Newell'],
    live: '#/closed-network?method=convolution&fig=working',
    liveFirst: true,
  },
  {
    id: 'bcmp',
    name: 'BCMP theorem',
    definition:
      'Baskett, Chandy, Muntz and Palacios showed that open, closed and mixed networks with several classes have product form if each station is of one of four types. These are FCFS with the same exponential service for all classes, processor sharing, a delay station, and preemptive LCFS.',
    keywords: ['multiclass network'],
    phrases: ['BCMP'],
    live: '#/mixed-network',
    liveFirst: true,
  },
  {
    id: 'normalizing-constant',
    name: 'Normalizing constant',
    symbol: 'G(N)',
    definition:
      'The sum of the weights of all states, by which each weight is divided to make it a probability. In a closed network whose weights are written in service demands, the throughput is $X = G(N - 1)/G(N)$.',
    also: ['normalization constant', 'partition function'],
    phrases: ['normalizing constant', 'normalization constant'],
    live: '#/closed-network?method=convolution&fig=working',
  },
  {
    id: 'convolution',
    name: 'Convolution algorithm',
    definition:
      'Buzen’s method for the normalizing constant, which adds one station at a time instead of listing the states. For single-server stations, $g_k(n)$ is the constant for $n$ jobs at the first $k$ stations.',
    formula: tex`g_k(n) = g_{k-1}(n) + D_k\,g_k(n - 1)`,
    also: ['Buzen’s algorithm'],
    phrases: ['convolution algorithm', 'Buzen’s algorithm', 'Buzen'],
    live: '#/closed-network?method=convolution&fig=working',
    liveFirst: true,
  },
  {
    id: 'mva',
    name: 'Mean value analysis (MVA)',
    definition:
      'An exact method for closed product-form networks, which adds one job at a time. At each population the arrival theorem gives the residence times, here of a single-server station, and Little’s law gives the throughput and queue lengths.',
    formula: tex`\begin{aligned} R_k(n) &= D_k\,[1 + Q_k(n - 1)] \\ X(n) &= n \big/ \big(Z + \textstyle\sum_k R_k(n)\big) \\ Q_k(n) &= X(n)\,R_k(n) \end{aligned}`,
    phrases: ['mean value analysis', 'MVA'],
    live: '#/closed-network?method=mva&fig=working',
    liveFirst: true,
  },
  {
    id: 'arrival-theorem',
    name: 'Arrival theorem',
    definition:
      'In a closed product-form network, a job that arrives at a station sees the stationary distribution of the same network with itself removed.',
    phrases: ['arrival theorem'],
    live: '#/closed-network?method=mva&fig=working',
  },
  {
    id: 'bard-schweitzer',
    name: 'Bard–Schweitzer approximation',
    definition: tex`An approximate form of mean value analysis that avoids passing through every population. With one class, it assumes $Q_k(N - 1) \approx Q_k(N)\,(N - 1)/N$ and iterates to a fixed point.`,
    keywords: ['approximate MVA', 'AMVA'],
    phrases: ['Bard–Schweitzer'],
    live: '#/closed-network?method=approximate',
    liveFirst: true,
  },
  {
    id: 'population',
    name: 'Population',
    symbol: 'N',
    definition: 'The fixed number of jobs, or users, that circulate in a closed network.',
    keywords: ['multiprogramming level', 'MPL', 'number of users'],
    phrases: ['multiprogramming level'],
    live: '#/closed-network?fig=population',
  },
  {
    id: 'think-time',
    name: 'Think time',
    symbol: 'Z',
    definition: 'The mean time that a user spends between receiving one response and sending the next request.',
    phrases: ['think time'],
    live: '#/closed-network?fig=population',
  },
  {
    id: 'delay-station',
    name: 'Delay station',
    definition: 'A station that has a server for every job, so that nobody waits. Think time is modelled by one.',
    also: ['infinite-server station', 'delay centre'],
    phrases: ['delay station', 'infinite-server station'],
    live: '#/closed-network?fig=stations',
  },
  {
    id: 'visit-ratio',
    name: 'Visit ratio',
    symbol: 'V_k',
    definition:
      'The mean number of visits that a job makes to a station for each completion by the system. The forced flow law gives the station’s throughput as $X_k = V_k X$.',
    also: ['visit count'],
    keywords: ['forced flow law'],
    phrases: ['visit ratio', 'forced flow law'],
    live: '#/closed-network?fig=working',
  },
  {
    id: 'service-demand',
    name: 'Service demand',
    symbol: 'D_k',
    definition: 'The mean service time that a job needs at a station over all its visits: $D_k = V_k S_k$.',
    phrases: ['service demand'],
    live: '#/closed-network?fig=working',
  },
  {
    id: 'residence-time',
    name: 'Residence time',
    symbol: 'R_k',
    definition:
      'In a network, the mean time that a job spends at a station over all its visits, both waiting and in service. In scheduling, the name means the time from a job’s first service to its departure.',
    elsewhere: 'Some books write $R_k$ for the time of a single visit.',
    phrases: ['residence time'],
    live: '#/closed-network?method=mva&fig=working',
  },
  {
    id: 'queue-length',
    name: 'Queue length',
    symbol: 'Q_k',
    definition:
      'In closed and mixed networks, the mean number of jobs at a station, including those in service. By Little’s law, $Q_k = X R_k$.',
    elsewhere: 'For a single queue, “queue length” often means the number in queue, which leaves out those in service.',
    live: '#/closed-network?fig=stations',
  },
  {
    id: 'response-time',
    name: 'Response time',
    symbol: 'R',
    definition:
      'The time from a request to its completion, including service. For a single queue it is the time in system. In a closed network its mean $R$ leaves out the think time, and obeys the interactive response time law.',
    formula: tex`R = \frac{N}{X} - Z`,
    keywords: ['interactive response time law'],
    phrases: ['response time law'],
    live: '#/closed-network?fig=population',
  },
  {
    id: 'operational-laws',
    name: 'Operational laws',
    definition:
      'Relations between measured averages that need no assumption about distributions. They include Little’s law, the forced flow law, the response time law, and the utilization law, which for one server is $U_k = X D_k$.',
    keywords: ['utilization law', 'operational analysis', 'service demand law'],
    phrases: ['operational law', 'utilization law'],
    live: '#/operational-laws',
  },
  {
    id: 'bottleneck',
    name: 'Bottleneck',
    definition:
      'The station with the highest utilization, which limits the network’s throughput. With one class and single servers, it is the queueing station with the largest service demand.',
    live: '#/closed-network?fig=stations',
  },
  {
    id: 'asymptotic-bounds',
    name: 'Asymptotic bounds',
    definition: tex`Limits on a closed network’s throughput that come from supposing that nobody waits, or that the bottleneck never rests. For one class and single servers, $D$ is the sum of the service demands and $D_{\max}$ the largest.`,
    formula: tex`X \le \min\left(\frac{N}{D + Z},\ \frac{1}{D_{\max}}\right)`,
    keywords: ['bottleneck analysis'],
    phrases: ['asymptotic bound'],
    live: '#/closed-network?fig=population',
    liveFirst: true,
  },
  {
    id: 'load-dependent',
    name: 'Load-dependent service rates',
    definition: tex`Service rates that change with the number of jobs at a station. A station with $c$ exponential servers is one case: with $n$ jobs it serves at the rate $\min(n, c)\,\mu$.`,
    also: ['state-dependent service'],
    phrases: ['load-dependent'],
    live: '#/closed-network?stations=2&stations.0.name=Users&stations.0.type=delay&stations.1.name=Disk&stations.1.type=fcfs&stations.1.servers=1&stations.1.speeds=1,1.5,1.8&classes=1&classes.0.name=Jobs&classes.0.population=8&classes.0.serviceTimes=5,1&classes.0.visits=1,1',
  },
];
