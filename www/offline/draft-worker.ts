// The service worker of `./build.sh serve`. It keeps nothing, so that a reload shows each edit,
// and clears out a full site that was once served at the same address.

declare const self: ServiceWorkerGlobalScope;

async function forgetFullSite(): Promise<void> {
  const prefix = `boresight ${self.registration.scope} `;
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  if (names.length === 0) return;
  await Promise.all(names.map((name) => caches.delete(name)));
  for (const page of await self.clients.matchAll({ type: "window" })) {
    // Going to the same address, fragment and all, would be no reload.
    const url = new URL(page.url);
    url.search += url.search ? "&draft" : "draft";
    void page.navigate(url);
  }
}

self.addEventListener("install", () => void self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(forgetFullSite()));

export {};
