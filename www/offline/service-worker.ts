// Keeps one whole version of the site for use offline, and adds the headers that threads need.

declare const self: ServiceWorkerGlobalScope;
/**
 * Supplied by the build. A file's check is its integrity hash, or for a page a text that only this
 * version has.
 */
declare const SITE: { version: string; files: Record<string, string> };

const { scope } = self.registration;
// Several copies of the site may share an origin.
const PREFIX = `boresight ${scope} `;
const CACHE = PREFIX + SITE.version;

const siteCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** A file under assets/ has its hash in its name, so a copy from any version will do. */
async function cachedAsset(url: string): Promise<Response | undefined> {
  for (const cacheName of await siteCaches()) {
    const response = await caches.match(url, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/** Fails if the host has another version's file, as it may halfway through an upload. */
async function download(path: string, check: string): Promise<Response> {
  const url = scope + path;
  const hashed = path.startsWith("assets/");
  // Some hosts add scripts of their own to a page, which would spoil a hash.
  const isPage = path.endsWith(".html");
  const response =
    (hashed && (await cachedAsset(url))) ||
    (await fetch(url, { cache: hashed ? "default" : "no-cache", integrity: isPage ? "" : check }));
  if (!response.ok || (isPage && !(await response.clone().text()).includes(check)))
    throw new Error(`${path} is not of this version`);
  return response;
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const queue = Object.entries(SITE.files);
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift())
      await cache.put(scope + next[0], await download(...next));
  };
  await Promise.all([work(), work(), work(), work()]);
}

/** Older versions stay while a page that runs one may be open, and a newer one while it waits. */
async function dropOlderVersions(): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.filter((page) => page.url.startsWith(scope)).length > 1) return;
  if (self.registration.installing || self.registration.waiting) return;
  await Promise.all(
    (await siteCaches()).filter((name) => name !== CACHE).map((name) => caches.delete(name)),
  );
}

function isolated(response: Response, path: string): Response {
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  headers.set("Cross-Origin-Resource-Policy", "cross-origin");
  // The only way to threads for a frame in someone else's page.
  if (path === "embed.html") headers.set("Document-Isolation-Policy", "isolate-and-require-corp");
  return new Response(response.body, {
    status: response.status,
    statusText: response.statusText,
    headers,
  });
}

async function answer(request: Request, path: string): Promise<Response> {
  const url = scope + path;
  const cached = path.startsWith("assets/")
    ? await cachedAsset(url)
    : await caches.match(url, { cacheName: CACHE });
  return isolated(cached ?? (await fetch(request)), path);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
// Not waited for: in Firefox a claim never ends while a page's threads sleep, and every request
// would hang behind it.
self.addEventListener("activate", () => void self.clients.claim());
// A new version waits for the user's word, so that nothing changes under an open page.
self.addEventListener("message", (event) => event.data === "take over" && self.skipWaiting());

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const named = request.url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  // Some hosts redirect a page to its name without the ending.
  const path = Object.hasOwn(SITE.files, `${named}.html`) ? `${named}.html` : named;
  // The site may share its folder with other pages, which are none of its business.
  if (!Object.hasOwn(SITE.files, path) && !path.startsWith("assets/")) return;
  event.respondWith(answer(request, path));
  if (path.endsWith(".wasm") && !path.includes("-part-") && Object.hasOwn(SITE.files, path))
    event.waitUntil(dropOlderVersions());
});

export {};
