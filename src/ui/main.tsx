import '@fontsource-variable/source-sans-3';
import '@fontsource-variable/source-serif-4';
import '@fontsource-variable/source-serif-4/wght-italic.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/shell.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { keepForOffline } from './state/offline';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
if (import.meta.env.PROD) keepForOffline();
