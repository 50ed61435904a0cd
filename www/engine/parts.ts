// Loads each part of the core when it is first called. www/build/bindgen makes the parts.

type Bytes = Uint8Array<ArrayBuffer>;

/** The call comes from the middle of a calculation, which cannot wait for a promise. */
function fetchNow(url: string): Bytes {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  // Only a worker may ask for bytes this way. Elsewhere each byte comes as one character.
  const inWorker = typeof document === "undefined";
  if (inWorker) request.responseType = "arraybuffer";
  else request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`${url}: HTTP ${request.status}`);
  return inWorker
    ? new Uint8Array(request.response)
    : Uint8Array.from(request.responseText, (sign) => sign.charCodeAt(0));
}

/** Set before the core runs. */
export const parts: { urls: string[]; read: (url: string) => Bytes } = { urls: [], read: fetchNow };

/** The bundler puts this in the place of `WebAssembly.instantiate` in the core's bindings. */
export async function instantiateCore(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
): Promise<WebAssembly.Instance> {
  const loaded: Record<string, WebAssembly.Exports> = {};
  const load = (part: number): void => {
    if (loaded[part]) return;
    const code = new WebAssembly.Module(parts.read(parts.urls[part] ?? ""));
    // What several parts share is a part too, which they import by its number.
    for (const { module: source } of WebAssembly.Module.imports(code)) {
      if (source !== "main") load(Number(source));
    }
    loaded[part] = new WebAssembly.Instance(code, { ...loaded, main: instance.exports }).exports;
  };
  const instance = await WebAssembly.instantiate(module, { ...imports, parts: { load } });
  return instance;
}
