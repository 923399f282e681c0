export { NetworkDiagram as default } from '../../shared/view/NetworkDiagram';
