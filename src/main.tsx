import { createRoot } from 'react-dom/client';
import { EMBEDDED } from './store/mode';
import { startSession } from './store/persistence';
import './ui/styles.css';
import { App } from './views/app/App';

/** Caching for offline use fetches the whole app, so it waits until the first screen is drawn. */
const CACHE_AFTER_MS = 2000;

void startSession().then(() => {
  if (EMBEDDED) return;
  setTimeout(async () => (await import('./store/offline')).keepOffline(), CACHE_AFTER_MS);
});
createRoot(document.getElementById('root')!).render(<App />);
