// Loads the program and starts it, or says in plain words why it cannot run.

import init, { start } from "./viewlab.js";

const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const cover = /** @type {HTMLElement} */ (document.querySelector("main"));
const message = /** @type {HTMLElement} */ (document.querySelector("p"));
const progress = /** @type {HTMLProgressElement} */ (document.querySelector("progress"));

/** @param {string} text @returns {void} */
function stop(text) {
  message.textContent = text;
  progress.hidden = true;
  cover.hidden = false;
}

/** @returns {Promise<ArrayBuffer>} */
async function download() {
  const response = await fetch("viewlab_bg.wasm");
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} for viewlab_bg.wasm`);
  const reader = response.body.getReader();
  const chunks = [];
  progress.max = Number(progress.dataset.bytes);
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    progress.value += part.value.length;
  }
  return new Blob(chunks).arrayBuffer();
}

/** @returns {Promise<void>} */
async function run() {
  // The first request fixes the context's options. Views are copied into the canvas, which must not be multisampled.
  if (!canvas.getContext("webgl2", { antialias: false, alpha: false, depth: false })) {
    return stop("viewlab needs WebGL 2, and this browser does not offer it. Turn on hardware acceleration, or use a current Firefox, Chrome, Edge or Safari.");
  }
  canvas.addEventListener("webglcontextlost", () =>
    stop("The browser has taken the graphics context away. Reload the page; your progress is saved."),
  );
  // The browser has uses of its own for the keys that present, find and zoom. A text field is not the canvas.
  window.addEventListener("keydown", (event) => {
    const isOurs = event.ctrlKey || event.metaKey ? ["k", "+", "=", "-"].includes(event.key) : event.key === "F5";
    if (isOurs) event.preventDefault();
  }, { capture: true });
  window.addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) stop("viewlab has stopped on an error. Reload the page; your progress is saved.");
  });
  message.textContent = "Loading…";
  await init({ module_or_path: await download() });
  await start(canvas);
  cover.hidden = true;
  // In a frame, taking the focus would scroll the page around it.
  if (window.self === window.top) canvas.focus();
}

run().catch((/** @type {unknown} */ error) => stop(`viewlab could not start: ${error}`));
