import '@fontsource-variable/inter/index.css';
import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { startSession } from './state/session.ts';

startSession();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
