// Keeps one release of the whole app, for offline use. The build writes it out as sw.js, after RELEASE.
declare const RELEASE: { id: string; files: string[] };

interface Lasting extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): void;
  addEventListener(type: string, listener: (event: Lasting) => void): void;
};

/** One origin may host the app at several paths. */
const PREFIX = `boolean-explorer ${scope.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;

async function store(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: 'no-cache' })));
}

async function takeOver(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const page = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/');
  return (await caches.match(page, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

scope.addEventListener('install', (event) => event.waitUntil(store()));
scope.addEventListener('activate', (event) => event.waitUntil(takeOver()));
scope.addEventListener('fetch', (event) => event.respondWith(respond(event.request)));
// The page's only message is that the user has taken the update.
scope.addEventListener('message', () => scope.skipWaiting());
