import type { Preset } from '#framework';
import type { ContentionParams } from './parameters';

export const presets: Preset<ContentionParams>[] = [
  { label: 'ALOHA at its best', params: {} },
  { label: 'ALOHA overloaded', params: { lambda: 2 } },
  { label: 'One telephone line', params: { method: 'blocking', lambda: 1 } },
  { label: 'A lock with a queue', params: { method: 'queueing', lambda: 0.8 } },
  { label: 'A shared link', params: { method: 'splitting', lambda: 0.8 } },
];
