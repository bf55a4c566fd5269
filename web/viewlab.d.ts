// The module that wasm-bindgen writes beside start.js.

export default function init(options: { module_or_path: ArrayBuffer }): Promise<unknown>;
export function start(canvas: HTMLCanvasElement): Promise<void>;
