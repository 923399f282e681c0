export { momentOf } from './distribution'; // TRANSITION: delete this file.
