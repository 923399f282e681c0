export { validate } from '../shared/validation';
export { instability } from '../shared/validation/instability';
