// What www/build/ supplies when it bundles the page.

/** File names within assets/, each of which holds a hash of its contents. */
declare const ASSETS: {
  catalogue: string;
  world: string;
  mathFont: string;
  /** False in the first draft after an edit, under `./build.sh serve`. */
  hasThreads: boolean;
  single: { wasm: string; worker: string; parts: string[] };
  threaded: { wasm: string; worker: string; parts: string[] };
};

declare module "*.css" {
  const text: string;
  export default text;
}

/** Every Fluent file in the folder of that language, joined. */
declare module "texts:*" {
  const text: string;
  export default text;
}
