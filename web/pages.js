// What the browser tests share: the built site on a sub-path of localhost, and ways to work it by role and name.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, before } from "node:test";
import { launch } from "./browser.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const LESSON = `[[step]]
text = "<script>alert(1)</script> ![a](https://example.org/a.png)"
projection.fovy = 77`;
const EXTRA = {
  "/course/viewlab/week1/mine.toml": LESSON,
  "/frame.html": `<body style="margin:0;height:3000px"><a href="#a">before</a><br>
    <iframe title="figure" width="900" height="400" src="course/viewlab/#lesson=lens&embed=fovy"></iframe><a href="#b">after</a>`,
};

let server, browser;
export let origin, site;

before(async () => {
  server = createServer(async (request, response) => {
    const name = request.url.match(/^\/course\/viewlab\/([\w.]*)$/)?.[1];
    const file = name === undefined ? null : new URL(`../dist/web/${name || "index.html"}`, import.meta.url);
    const body = EXTRA[request.url] ?? (file && (await readFile(file).catch(() => null)));
    const type = TYPES[extname(request.url) || ".html"] ?? "application/octet-stream";
    response.writeHead(body ? 200 : request.url === "/favicon.ico" ? 204 : 404, { "content-type": type }).end(body ?? "");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  origin = `http://127.0.0.1:${server.address().port}`;
  site = `${origin}/course/viewlab/`;
  browser = await launch();
});

after(async () => {
  await browser?.close();
  server.close();
});

/** A page with storage of its own. The test fails on any console error, dialog or request to another host. */
export async function open(context, address, { prepare, ...options } = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const profile = await browser.newContext({ viewport: { width: 1280, height: 720 }, permissions, reducedMotion: "reduce", ...options });
  profile.setDefaultTimeout(60_000);
  const page = await profile.newPage();
  const faults = [];
  const isOwn = (url) => [origin, "blob:", "data:", address.split("#")[0]].some((start) => url.startsWith(start));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
  context.after(async () => {
    await profile.close();
    assert.deepEqual(faults, []);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(address);
  await started(page);
  return page;
}

export async function started(page) {
  await page.frames().at(-1).getByRole("heading", { level: 2 }).or(page.frames().at(-1).getByRole("img")).first().waitFor();
  await page.frames().at(-1).getByRole("alert").waitFor({ state: "hidden" });
}

export function control(page, role, name) {
  return page.getByRole(role, { name, exact: typeof name === "string" }).last();
}

/** Clicks with the real mouse, which goes through to the canvas, where each button is said to be. */
export async function click(page, ...names) {
  for (const name of names) {
    const button = control(page, "button", name);
    await button.hover({ force: true });
    await page.waitForTimeout(300);
    await button.click({ force: true, delay: 100 });
  }
}

/** Waits until a picture has stopped changing, and returns it. */
export async function still(page, clip) {
  let last = await page.screenshot({ clip });
  for (let tries = 0, same = 0; tries < 100; tries++) {
    await page.waitForTimeout(350);
    const next = await page.screenshot({ clip });
    same = next.equals(last) ? same + 1 : 0;
    if (same === 2) return next;
    last = next;
  }
  assert.fail("the picture never came to rest");
}

/** The pixels of every view. */
export async function views(page) {
  await still(page);
  const found = [];
  for (const view of await page.frames().at(-1).getByRole("img").all()) {
    const box = await view.boundingBox();
    // Notices stand over the top of the views.
    found.push(await page.screenshot({ clip: { ...box, y: box.y + 45, height: box.height - 45 } }));
  }
  return found;
}

/** The text of the scene file that Ctrl+S downloads. */
export async function saved(page) {
  await still(page);
  await page.locator("canvas").focus();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  return readFile(await download.path(), "utf8");
}

export async function drop(page, name, write) {
  const dataTransfer = await page.evaluateHandle(`(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([(${write})()], ${JSON.stringify(name)}));
    return transfer;
  })()`);
  await page.dispatchEvent("canvas", "drop", { dataTransfer });
}
