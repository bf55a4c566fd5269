// The module that wasm-bindgen writes beside start.js.

export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
export function act(what: string, id: string, text: string): void;
export function start(
  canvas: HTMLCanvasElement,
  onChange: (json: string) => void,
  worker: (name: string, files: unknown[]) => Promise<Uint8Array>,
  sharesTouch: boolean,
): Promise<void>;
