import { load, spread } from './load';
import { slowdown } from './slowdown';
import { timeline } from './timeline';
import { variability } from './variability';

export const figures = { load, variability, slowdown, timeline, spread };
