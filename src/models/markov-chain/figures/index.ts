import { answer } from './answer';
import { distribution } from './distribution';
import { states } from './states';
import { transient } from './transient';

export const figures = { distribution, states, transient, answer };
