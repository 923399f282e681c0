import { editorOf } from '../../shared/view/editor/NetworkEditor';

export default editorOf('open-network');
