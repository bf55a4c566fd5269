// The built site in real Chromium, served from a sub-path on localhost.
// The interface is one canvas, so controls are found by where they are at 1280×720.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, before, test } from "node:test";
import { launch } from "./browser.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const LESSON = `[[step]]
text = "<script>alert(1)</script> ![a](https://example.org/a.png)"
projection.fovy = 77`;
const EXTRA = {
  "/course/viewlab/week1/mine.toml": LESSON,
  "/frame.html": '<body style="margin:0"><iframe width="900" height="400" src="course/viewlab/#lesson=lens&embed=fovy"></iframe>',
};

// In the step “Field of view”.
const VIEWS = [425, 712, 998].map((x) => ({ x, y: 70, width: 268, height: 340 }));
const MATRICES = { x: 430, y: 480, width: 830, height: 160 };
const NOTICE = { x: 340, y: 44, width: 600, height: 20 };

let server, browser, origin, site;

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
async function open(context, address, options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const profile = await browser.newContext({ viewport: { width: 1280, height: 720 }, permissions, ...options });
  const page = await profile.newPage();
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => request.url().includes(origin) || faults.push(request.url()));
  context.after(async () => {
    await profile.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  await started(page);
  return page;
}

async function started(page) {
  await page.frames().at(-1).locator("main").waitFor({ state: "hidden", timeout: 60_000 });
  await still(page);
}

/** Waits until the picture has stopped changing, and returns it. */
async function still(page, clip) {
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

async function pictures(page, clips) {
  await still(page);
  const found = [];
  for (const clip of clips) found.push(await page.screenshot({ clip }));
  return found;
}

async function click(page, ...places) {
  for (const [x, y] of places) {
    await page.mouse.move(x, y);
    await page.waitForTimeout(200);
    await page.mouse.click(x, y, { delay: 100 });
    await still(page, { x: 0, y: 0, width: 330, height: 400 });
  }
}

/** The text of the scene file that Ctrl+S downloads. */
async function saved(page) {
  await still(page);
  await page.locator("canvas").focus();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  return readFile(await download.path(), "utf8");
}

test("a lesson link opens, a slider changes all three views, and the copied link gives the same picture", async (context) => {
  const page = await open(context, `${site}#lesson=three-views&step=2`);
  const first = await pictures(page, [...VIEWS, MATRICES]);
  await page.mouse.move(161, 181);
  await page.mouse.down();
  await page.mouse.move(200, 181, { steps: 4 });
  await still(page);
  await page.mouse.up();
  await click(page, [98, 16]);
  await click(page, [130, 200]);
  await page.mouse.move(700, 16);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(link, /\/course\/viewlab\/#v=1&lesson=three-views&step=field-of-view&scene=/);
  const dragged = await pictures(page, [...VIEWS, MATRICES].map((clip) => ({ ...clip, y: Math.max(clip.y, 100) })));
  (await pictures(page, [...VIEWS, MATRICES])).forEach((picture, index) => assert.ok(!picture.equals(first[index])));

  const other = await open(context, link);
  const copied = await pictures(other, [...VIEWS, MATRICES].map((clip) => ({ ...clip, y: Math.max(clip.y, 100) })));
  copied.forEach((picture, index) => assert.ok(picture.equals(dragged[index]), `part ${index} differs`));
});

test("files are dropped, chosen and downloaded, a matrix is pasted, and the state survives a reload", async (context) => {
  const page = await open(context, site);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"], "one.obj"));
    return transfer;
  });
  await page.dispatchEvent("canvas", "drop", { dataTransfer });
  assert.match(await saved(page), /model = "one.obj"/);

  // Playwright takes a moment to start intercepting choosers.
  const chooser = page.waitForEvent("filechooser");
  await still(page);
  await page.keyboard.press("Control+o");
  await (await chooser).setFiles({ name: "mine.toml", mimeType: "text/plain", buffer: Buffer.from("projection.near = 2.5") });
  assert.match(await saved(page), /near = 2.5/);

  const bottom = { x: 440, y: 520, width: 820, height: 190 };
  const plain = await still(page, bottom);
  await page.evaluate(() => navigator.clipboard.writeText("1 0 0 0  0 1 0 0  0 0 -5/3 -8/3  0 0 -1 0"));
  await page.keyboard.press("Control+v");
  assert.ok(!(await still(page, bottom)).equals(plain));

  await page.waitForFunction(() => Object.values(localStorage).join().includes("near = 2.5"));
  await page.reload();
  await started(page);
  assert.match(await saved(page), /near = 2.5/);
});

test("a lesson beside the site opens, and its text runs and loads nothing", async (context) => {
  assert.match(await saved(await open(context, `${site}#file=week1/mine.toml`)), /fovy = 77/);
});

test("a bad link gets a message and the opening scene", async (context) => {
  const plain = await still(await open(context, site), NOTICE);
  const page = await open(context, `${site}#v=1&scene=eNpd`);
  assert.ok(!(await still(page, NOTICE)).equals(plain));
  assert.match(await saved(page), /fovy = 45/);
});

test("on a tablet, one finger orbits and two pinch", async (context) => {
  const page = await open(context, site, { viewport: { width: 820, height: 1180 }, hasTouch: true });
  const screen = await page.context().newCDPSession(page);
  const gesture = async (...moments) => {
    for (const [index, fingers] of moments.entries()) {
      const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
      await screen.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
      await page.waitForTimeout(400);
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await still(page);
  };
  await gesture([[60, 110]], [[80, 110]], [[120, 110]]);
  await gesture([[380, 180], [440, 180]], [[370, 180], [450, 180]], [[330, 180], [490, 180]]);
  const text = await saved(page);
  assert.match(text, /\[world-observer\]\nazimuth = /);
  assert.ok(Number(text.match(/\[cube-observer\][^[]*zoom = ([\d.]+)/)[1]) > 1.3);
});

test("F5 fills the screen, and leaving the full screen ends the presentation", async (context) => {
  const page = await open(context, `${site}#lesson=z-buffer&step=5`);
  const menu = { x: 0, y: 0, width: 400, height: 30 };
  const before = await still(page, menu);
  await press(page, "F5");
  await page.waitForFunction(() => document.fullscreenElement !== null);
  assert.ok(!(await still(page, menu)).equals(before));
  await page.evaluate(() => document.exitFullscreen());
  assert.ok((await still(page, menu)).equals(before));
});

test("the page's own zoom enlarges the interface, and so does Ctrl + plus, once", async (context) => {
  // Zooming a page leaves it fewer CSS pixels. The menu must keep its size in those, and not shrink to fit.
  const menu = { x: 0, y: 0, width: 400, height: 30 };
  const page = await open(context, site, { viewport: { width: 1920, height: 1080 } });
  const plain = await still(page, menu);
  await page.setViewportSize({ width: 1100, height: 620 });
  assert.ok((await still(page, menu)).equals(plain));

  await page.evaluate(() => window.addEventListener("keydown", (event) => (document.title = String(event.defaultPrevented)), true));
  await press(page, "Control+=");
  assert.ok(!(await still(page, menu)).equals(plain));
  assert.equal(await page.title(), "true");
});

test("it runs embedded in a frame", async (context) => {
  const page = await open(context, `${origin}/frame.html`);
  const view = { x: 20, y: 60, width: 860, height: 280 };
  const first = await still(page, view);
  await click(page, [130, 378]);
  assert.ok(!(await still(page, view)).equals(first));
});

/** What is in the site's storage, as a list of records. */
function records(page) {
  return page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith("viewlab-record")).map(([, text]) => JSON.parse(text)));
}

async function solved(page) {
  return (await records(page)).filter((record) => record.solved).map((record) => `${record.solved.lesson} ${record.solved.step}`).toSorted();
}

async function anotherTab(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await started(tab);
  return tab;
}

async function press(page, ...keys) {
  await page.bringToFront();
  await page.locator("canvas").focus();
  for (const key of keys) {
    await page.keyboard.press(key, { delay: 60 });
    await still(page, NOTICE);
  }
}

test("two tabs and an embedded figure lose nothing of each other's", async (context) => {
  const first = await open(context, `${site}#lesson=pipeline&step=3`);
  const second = await anotherTab(first, `${site}#lesson=homogeneous&step=2`);
  const embed = await anotherTab(first, `${origin}/frame.html`);
  await press(first, "Enter", "-", "4", "Enter");
  await press(second, "Enter", "3", "/", "4", "Enter", "PageDown");
  await press(first, "PageDown");
  assert.deepEqual(await solved(first), ["homogeneous 2", "pipeline 3"]);

  const before = await records(first);
  await embed.bringToFront();
  await click(embed, [130, 378]);
  await embed.waitForTimeout(1500);
  assert.deepEqual(await records(embed), before);
  assert.equal(before.filter((record) => record["on-show"]).length, 2);
});

test("progress in one text is taken over, but not by an embedded figure", async (context) => {
  const page = await open(context, `${origin}/frame.html`);
  await page.evaluate(() => localStorage.setItem("viewlab-memory", '{"format": 1, "progress": {"lens": [1]}}'));
  await page.reload();
  await started(page);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), ["viewlab-memory"]);
  assert.deepEqual(await solved(await anotherTab(page, site)), ["lens 1"]);
});

test("a lost context and a browser without WebGL 2 get a readable page", async (context) => {
  const page = await open(context, site);
  await page.evaluate(() => document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await page.getByText("Reload the page").waitFor();
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.reload();
  await page.getByText("needs WebGL 2").waitFor();
});
