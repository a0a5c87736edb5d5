/// <reference types="vite-plugin-pwa/vanillajs" />
import { registerSW } from 'virtual:pwa-register';
import { addressOf } from './links';
import { tell } from './messages';
import { autosave, packDocument } from './persistence';

/** Where storage is off, the work crosses the reload in the address. */
async function reloadWithWork(): Promise<void> {
  const packed = (await autosave()) ? undefined : await packDocument();
  if (packed) history.replaceState(null, '', addressOf({ document: packed }));
  location.reload();
}

/** Caches the whole app. A new release waits until the user takes it, or closes the page. */
export function keepOffline(): void {
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () =>
      tell('info', 'A new version is ready. Your work is kept.', {
        label: 'Update',
        run: () => void update(),
      }),
    onNeedReload: () => void reloadWithWork(),
  });
}
