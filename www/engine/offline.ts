// The page's side of the service worker in www/offline/.

import { siteUrl } from "../assets.ts";

/**
 * `offer` is given the way to take a new version, when one is waiting. Without a service worker
 * nothing happens.
 */
export async function keepOffline(offer?: (update: () => void) => void): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    const registration = await serviceWorker.register(siteUrl("service-worker.js"));
    const update = (): void => {
      // Another tab may have taken the update already.
      if (!registration.waiting) location.reload();
      serviceWorker.addEventListener("controllerchange", () => location.reload());
      registration.waiting?.postMessage("take over");
    };
    const look = (): unknown => registration.waiting && registration.active && offer?.(update);
    const watch = (): void => registration.installing?.addEventListener("statechange", look);
    registration.addEventListener("updatefound", watch);
    // An installed app may stay open for weeks.
    document.addEventListener(
      "visibilitychange",
      () => document.hidden || registration.update().catch(() => {}),
    );
    watch();
    look();
  } catch {
    // Private windows, sandboxed frames and plain http allow none.
  }
}

/** Settles once a service worker holds the site, which may be never. */
export async function keptOffline(): Promise<unknown> {
  try {
    return await navigator.serviceWorker.ready;
  } catch {
    return new Promise(() => {});
  }
}

const wasControlled = (): boolean => {
  try {
    return Boolean(navigator.serviceWorker.controller);
  } catch {
    return false;
  }
};
const controlledAtFirst = wasControlled();

/** The service worker has come since this page loaded, and would give the next load threads. */
export const reloadWouldIsolate = (): boolean =>
  !crossOriginIsolated && !controlledAtFirst && wasControlled();
