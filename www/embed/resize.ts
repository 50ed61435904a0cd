// resize.js: fits each Boresight iframe to its contents. A classic script, so it needs no CORS
// headers.

const iframes = (): HTMLIFrameElement[] => [
  ...document.querySelectorAll<HTMLIFrameElement>("iframe[src*='embed']"),
];

addEventListener("message", ({ data, source }) => {
  const frame = iframes().find((iframe) => iframe.contentWindow === source);
  if (frame && data?.type === "boresight:height") frame.style.height = `${Number(data.height)}px`;
});
for (const frame of iframes()) frame.contentWindow?.postMessage({ type: "boresight:measure" }, "*");

export {};
