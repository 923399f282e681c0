export { working } from '../shared/working';
