import { createRoot } from 'react-dom/client';
import { startSession } from './store/persistence';
import './ui/styles.css';
import { App } from './views/app/App';

void startSession();
createRoot(document.getElementById('root')!).render(<App />);
