// Loads the program and starts it, or says in plain words why it cannot run.

import { Mirror } from "./mirror.js";
import init, { act, start } from "./viewlab.js";

/** @param {string} selector @returns {HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const cover = find("#cover");
const message = find("#cover p");
const progress = /** @type {HTMLProgressElement} */ (find("progress"));
const mirror = new Mirror(find("#mirror"), find("#news"), act);
const isEmbedded = () => window.self !== window.top && location.hash.includes("embed=");

/** In milliseconds: how long to wait before each try at a new graphics context. */
const RETRIES = [200, 1000, 3000, 8000];
/** What a worker runs: the same program, to read one model. */
const WORKER = `onmessage = async ({ data: { script, module, name, files } }) => {
  try {
    const program = await import(script);
    await program.default({ module_or_path: module });
    const packed = program.read_model(name, files);
    postMessage(packed, [packed.buffer]);
  } catch { postMessage(null); }
};`;

/** @param {string} text @returns {void} */
function stop(text) {
  message.textContent = text;
  progress.hidden = true;
  cover.hidden = false;
}

/** @returns {Promise<ArrayBuffer>} */
async function download() {
  // The page that is one file has the program within it.
  const packed = document.querySelector("#program")?.textContent;
  if (packed) {
    const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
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

/** @param {WebAssembly.Module} module @param {string} name @param {unknown[]} files @returns {Promise<Uint8Array>} */
function readInWorker(module, name, files) {
  const address = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  const worker = new Worker(address);
  return new Promise((resolve, reject) => {
    worker.addEventListener("message", ({ data }) => (data ? resolve(data) : reject(new Error("the worker failed"))));
    worker.addEventListener("error", reject);
    worker.postMessage({ script: import.meta.resolve("./viewlab.js"), module, name, files }, []);
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(address);
  });
}

/** Runs the program on a new canvas. Returns whether there was a context for that.
 * @param {WebAssembly.Module} module @returns {Promise<boolean>} */
async function show(module) {
  const [old, canvas] = [find("canvas"), document.createElement("canvas")];
  // The first request fixes the context's options. Views are copied into the canvas, which must not be multisampled.
  if (!canvas.getContext("webgl2", { antialias: false, alpha: false, depth: false })) return false;
  const hadFocus = document.activeElement === old;
  old.replaceWith(canvas);
  canvas.addEventListener("webglcontextlost", () => recover(module));
  await start(canvas, (json) => mirror.update(json), (name, files) => readInWorker(module, name, files), isEmbedded());
  // The mirror stands for the canvas, and for the field through which it takes text.
  for (const drawn of document.querySelectorAll("canvas, input:not([data-id])")) {
    drawn.setAttribute("tabindex", "-1");
    drawn.setAttribute(drawn === canvas ? "aria-label" : "aria-hidden", drawn === canvas ? "viewlab. Tab leads to its controls" : "true");
  }
  canvas.style.touchAction = isEmbedded() ? "pan-y" : "none";
  cover.hidden = true;
  // In a frame, taking the focus would scroll the page around it.
  if (hadFocus || window.self === window.top) canvas.focus();
  return true;
}

/** @param {WebAssembly.Module} module @returns {Promise<void>} */
async function recover(module) {
  stop("The browser has taken the graphics context away. Asking for another…");
  for (const delay of RETRIES) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    if (await show(module).catch(() => false)) return;
  }
  stop("The browser gives viewlab no more graphics. Reload the page; your progress is saved.");
}

/** @returns {void} */
function shareInput() {
  window.addEventListener("keydown", (event) => {
    // The browser has uses of its own for the keys that present, find and zoom.
    const isOurs = event.ctrlKey || event.metaKey ? ["k", "+", "=", "-"].includes(event.key) : event.key === "F5";
    if (isOurs) event.preventDefault();
    // The canvas would keep Tab for ever. The browser leads it through the mirror, and out.
    if (event.key === "Tab" && !find("#mirror").contains(document.activeElement)) {
      event.stopPropagation();
      mirror.takeFocus();
    }
  }, { capture: true });
  // Over an embedded figure the wheel scrolls the page, and zooms only with Ctrl.
  window.addEventListener("wheel", (event) => isEmbedded() && !event.ctrlKey && event.stopPropagation(), { capture: true });
}

/** @returns {Promise<void>} */
async function run() {
  window.addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) stop("viewlab has stopped on an error. Reload the page; your progress is saved.");
  });
  shareInput();
  message.textContent = "Loading…";
  const module = await WebAssembly.compile(await download());
  await init({ module_or_path: module });
  if (!(await show(module))) {
    stop("viewlab needs WebGL 2, and this browser does not offer it. Turn on hardware acceleration, or use a current Firefox, Chrome, Edge or Safari.");
  }
}

run().catch((/** @type {unknown} */ error) => stop(`viewlab could not start: ${error}`));
