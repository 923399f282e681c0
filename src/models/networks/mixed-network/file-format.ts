export { fileFormat } from '../shared/file-format/load';
