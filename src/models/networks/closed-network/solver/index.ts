export { solve } from '../../shared/solver';
