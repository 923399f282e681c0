export { simulator } from '../shared/simulator';
