import type { Preset } from '#framework';
import type { QueueParams } from './parameters';

export const presets: Preset<QueueParams>[] = [
  { label: 'M/M/1', params: {} },
  { label: 'M/M/c', params: { lambda: 2.4, servers: 3 } },
  { label: 'M/M/c/K', params: { lambda: 2.4, servers: 3, capacity: 8 } },
  { label: 'M/M/∞', params: { lambda: 5, servers: 'inf' } },
  { label: 'Erlang B', params: { lambda: 10, servers: 12, capacity: 12 } },
  { label: 'Erlang C', params: { lambda: 10, servers: 12, deadline: 0.25 } },
  { label: 'Erlang A', params: { lambda: 12, servers: 12, abandonment: 0.5, deadline: 0.25 } },
  { label: 'Engset', params: { lambda: 0.2, servers: 4, capacity: 4, sources: 15 } },
  { label: 'Machine repair', params: { lambda: 0.5, mu: 2, servers: 2, sources: 10 } },
  { label: 'Machines with spares', params: { lambda: 0.15, servers: 2, sources: 5, spares: 2 } },
  { label: 'Balking', params: { lambda: 1.8, joining: [1, 0.75, 0.5, 0.25, 0] } },
  { label: 'A server that hurries', params: { lambda: 1.2, speeds: [1, 1, 1.5, 2] } },
];
