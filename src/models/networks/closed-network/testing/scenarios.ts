import { answer } from '../../shared/testing/networks';
import { model } from '../model';

export const EXACT = ['convolution', 'mva'];
export const solved = (params, method = 'convolution') => answer(model, { ...params, method });
export const oneClass = (stations, population, serviceTimes, rest = {}) => ({
  stations,
  classes: [{ population, serviceTimes, ...rest }],
});
