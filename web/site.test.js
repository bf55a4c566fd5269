// The built site in real Chromium. Controls are found by role and name, as a screen reader finds them.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { click, control, drop, open, origin, saved, site, started, still, views } from "./pages.js";

const OFFLINE = new URL("../dist/viewlab.html", import.meta.url).href;

async function audit(page) {
  await page.evaluate(await readFile(new URL("node_modules/axe-core/axe.min.js", import.meta.url), "utf8"));
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
}

const announced = (page, words) => page.getByRole("status").filter({ hasText: words }).waitFor();
const hasFocus = (locator) => locator.and(locator.page().locator(":focus")).waitFor();

test("a slider changes all three views, and the copied link gives the same picture", async (context) => {
  const page = await open(context, site);
  const first = await views(page);
  await control(page, "slider", "fovy").click({ force: true, delay: 200 });
  await click(page, "File", /^Copy link/);
  await announced(page, "Copied the link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(link, /\/course\/viewlab\/#v=1&scene=/);
  const dragged = await views(page);
  assert.equal(dragged.length, 3);
  dragged.forEach((picture, index) => assert.ok(!picture.equals(first[index])));
  (await views(await open(context, link))).forEach((picture, index) => assert.ok(picture.equals(dragged[index]), `view ${index} differs`));
});

test("a lesson is solved by role and name, with its feedback announced", async (context) => {
  const page = await open(context, `${site}#lesson=interpolation`);
  await control(page, "heading", "Blending evenly on the screen bends a pattern").waitFor();
  await control(page, "button", /^1 Its corners/).press("Enter");
  await announced(page, "The two outlines are the same");
  await audit(page);
  const steps = [[/^2 Its far rows/], ["3/4"], ["23"], ["3"], ["w1/(w1+w2)"], [/^3 With the screen/], ["2", "5"]];
  for (const [index, answers] of steps.entries()) {
    await page.getByText(`Step ${index + 1} of 7`).waitFor();
    if (index === 3 || index === 4) await control(page, "button", /^Next line/).press("Enter");
    if (answers[0] instanceof RegExp) await control(page, "button", answers[0]).press("Space");
    else {
      const fields = answers.map((_, entry) => control(page, "textbox", answers.length > 1 ? `Entry ${entry + 1}` : "Your answer"));
      for (const [entry, field] of fields.entries()) await field.fill(answers[entry]);
      await fields.at(-1).press("Enter");
    }
    await page.getByText("✓ Right.").first().waitFor();
    await announced(page, "Right");
    if (index === 4) await page.getByText(/w ?_? ?1.*\//).first().waitFor();
    await page.keyboard.press("PageDown");
    await page.getByText("✓ Right.").first().waitFor({ state: "detached" });
  }
  await page.keyboard.press("c");
  await page.getByText(/✓ 7 of \d+ tasks solved/).waitFor();
  await audit(page);
});

test("the keyboard works menus, sliders and handles, and the views' descriptions follow", async (context) => {
  const page = await open(context, site);
  await audit(page);
  await page.keyboard.press("Tab");
  await hasFocus(control(page, "button", "File"));
  await page.keyboard.press("Enter");
  await control(page, "button", /^Open…/).waitFor();
  await page.keyboard.press("Tab");
  await hasFocus(control(page, "button", /^Open…/));
  await page.keyboard.press("Escape");
  await hasFocus(control(page, "button", "File"));
  await control(page, "textbox", "near value").fill("4.6");
  await page.keyboard.press("Enter");
  await control(page, "img", /^Image.*The orange crate is cut by the near plane/).waitFor();
  await control(page, "slider", "fovy").press("ArrowRight");
  await control(page, "button", /^Handle for the eye/).focus();
  await still(page);
  await page.keyboard.press("ArrowUp");
  const text = await saved(page);
  assert.ok(Number(text.match(/fovy = ([\d.]+)/)[1]) > 45 && Number(text.match(/eye = \[[^,]*, ([\d.]+)/)[1]) > 2, text);
});

test("the system's dark theme and reduced motion are followed", async (context) => {
  const corner = { x: 600, y: 0, width: 4, height: 4 };
  const found = [];
  for (const options of [{ colorScheme: "dark" }, { reducedMotion: "no-preference" }]) {
    const page = await open(context, site, options);
    await click(page, "View");
    found.push([await control(page, "checkbox", "Motion").isChecked(), await still(page, corner)]);
  }
  assert.deepEqual(found.map(([motion]) => motion), [false, true]);
  assert.ok(!found[0][1].equals(found[1][1]));
});

test("files are dropped, chosen and downloaded, a matrix is pasted, and the state survives a reload", async (context) => {
  const page = await open(context, site);
  await drop(page, "one.obj", () => "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
  assert.match(await saved(page), /model = "one.obj"/);

  // Playwright takes a moment to start intercepting choosers.
  const chooser = page.waitForEvent("filechooser");
  await still(page);
  await page.keyboard.press("Control+o");
  await (await chooser).setFiles({ name: "mine.toml", mimeType: "text/plain", buffer: Buffer.from("projection.near = 2.5") });
  assert.match(await saved(page), /near = 2.5/);

  await page.evaluate(() => navigator.clipboard.writeText("1 0 0 0  0 1 0 0  0 0 -5/3 -8/3  0 0 -1 0"));
  await page.keyboard.press("Control+v");
  await control(page, "button", "Show this camera").waitFor();

  await page.waitForFunction(() => Object.values(localStorage).join().includes("near = 2.5"));
  await page.reload();
  await started(page);
  assert.match(await saved(page), /near = 2.5/);
});

/** 45,000 triangles, in a file that is large enough for a worker. */
function ground() {
  const lines = [];
  for (let i = 0; i < 151 * 151; i++) lines.push(`v ${i % 151} ${(9 * Math.sin(i / 2000)).toFixed(3)} ${Math.floor(i / 151)}`);
  for (let i = 1; i < 151 * 150; i++) if (i % 151) lines.push(`f ${i} ${i + 151} ${i + 152} ${i + 1}`);
  return lines.join("\n");
}

/** Counts the models that workers hand back. */
function countModels() {
  const Plain = Worker;
  globalThis.Worker = class extends Plain {
    constructor(address) {
      super(address);
      this.addEventListener("message", ({ data }) => (globalThis.handedBack = data?.length));
    }
  };
}

test("the one file runs from disk with no network, follows links, and reads a large model in a worker", async (context) => {
  const page = await open(context, `${OFFLINE}#lesson=lens&step=walking`, { offline: true, prepare: countModels });
  await control(page, "textbox", "Your answer").waitFor();
  assert.equal(await page.getByText("will not keep your progress").count(), 0);
  await drop(page, "ground.obj", ground);
  await control(page, "img", /^Image.*ground\.obj is seen whole/).waitFor();
  assert.ok((await page.evaluate(() => globalThis.handedBack)) > 45_000 * 12);

  const prepare = () => Object.defineProperty(globalThis, "localStorage", { get: () => { throw new Error("denied"); } });
  await announced(await open(context, OFFLINE, { prepare }), "will not keep your progress");
});

test("a lesson beside the site opens, its text runs and loads nothing, and the site has a worker too", async (context) => {
  const page = await open(context, `${site}#file=week1/mine.toml`, { prepare: countModels });
  await page.getByText("<script>alert(1)</script>").waitFor();
  assert.match(await saved(page), /fovy = 77/);
  await drop(page, "bad.obj", () => `${"v 0 0 0\n".repeat(90_000)}f 1 2 99999`);
  await announced(page, "line 90001");
  assert.ok(await page.evaluate(() => globalThis.handedBack));
});

test("a bad link gets a message and the opening scene", async (context) => {
  const page = await open(context, `${site}#v=1&scene=eNpd`);
  await announced(page, /link/);
  assert.match(await saved(page), /fovy = 45/);
});

/** Each moment is a list of fingers. */
async function gesture(page, ...moments) {
  const screen = await page.context().newCDPSession(page);
  for (const [index, fingers] of moments.entries()) {
    const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
    await screen.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
    await page.waitForTimeout(400);
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await still(page);
}

test("on a tablet, one finger orbits and two pinch", async (context) => {
  const page = await open(context, site, { viewport: { width: 820, height: 1180 }, hasTouch: true });
  const [world, cube] = await Promise.all([/^World/, /^Canonical/].map((name) => control(page, "img", name).boundingBox()));
  await gesture(page, ...[20, 40, 80].map((x) => [[world.x + x, world.y + 20]]));
  await gesture(page, ...[30, 40, 80].map((gap) => [-gap, gap].map((x) => [cube.x + cube.width / 2 + x, cube.y + 40])));
  const text = await saved(page);
  assert.match(text, /\[world-observer\]\nazimuth = /);
  assert.ok(Number(text.match(/\[cube-observer\][^[]*zoom = ([\d.]+)/)[1]) > 1.3);
});

test("F5 fills the screen, and leaving the full screen ends the presentation", async (context) => {
  const page = await open(context, `${site}#lesson=z-buffer&step=5`);
  await page.keyboard.press("F5");
  await page.waitForFunction(() => document.fullscreenElement !== null);
  await control(page, "button", "File").waitFor({ state: "detached" });
  await page.evaluate(() => document.exitFullscreen());
  await control(page, "button", "File").waitFor();
});

test("the page's own zoom enlarges the interface, and so does Ctrl + plus, once", async (context) => {
  // Zooming a page leaves it fewer CSS pixels. The menu must keep its size in those, and not shrink to fit.
  const page = await open(context, site, { viewport: { width: 1920, height: 1080 } });
  const width = async () => (await still(page)) && (await control(page, "button", "Lessons").boundingBox()).width;
  const plain = await width();
  await page.setViewportSize({ width: 1100, height: 620 });
  assert.equal(await width(), plain);

  await page.evaluate(() => window.addEventListener("keydown", (event) => (document.title = String(event.defaultPrevented)), true));
  await page.keyboard.press("Control+=");
  assert.ok(Math.abs((await width()) / plain - 1.1) < 0.03);
  assert.equal(await page.title(), "true");
});

test("Tab goes through an embedded figure and out of it, and the page around it scrolls", async (context) => {
  const page = await open(context, `${origin}/frame.html`, { hasTouch: true });
  const first = await views(page);
  await control(page.frames().at(-1), "slider", "fovy").click({ force: true, delay: 200 });
  assert.ok(!(await views(page))[0].equals(first[0]));
  let presses = 0;
  for (; presses < 40 && !(await page.evaluate(() => document.activeElement.textContent === "after")); presses++) await page.keyboard.press("Tab");
  assert.ok(presses > 1 && presses < 40, `${presses} presses`);

  await gesture(page, ...[300, 260, 220, 180].map((y) => [[60, y]]));
  assert.ok((await page.evaluate(() => scrollY)) > 50);
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(() => scrollY > 0);
});

/** What is in the site's storage, as a list of records. */
function records(page) {
  return page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith("viewlab-record")).map(([, text]) => JSON.parse(text)));
}

async function solved(page) {
  return (await records(page)).filter((record) => record.solved).map((record) => `${record.solved.lesson} ${record.solved.step_id}`).toSorted();
}

async function anotherTab(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await started(tab);
  return tab;
}

async function answer(page, text) {
  await page.bringToFront();
  await control(page, "textbox", "Your answer").fill(text);
  await page.keyboard.press("Enter");
  await announced(page, "Right");
  await page.keyboard.press("PageDown");
  await still(page);
  await page.waitForTimeout(1500);
}

test("two tabs and an embedded figure lose nothing of each other's", async (context) => {
  const first = await open(context, `${site}#lesson=lens&step=walking`);
  const second = await anotherTab(first, `${site}#lesson=interpolation&step=weights`);
  const embed = await anotherTab(first, `${origin}/frame.html`);
  await answer(first, "3/2");
  await answer(second, "23");
  assert.deepEqual(await solved(first), ["interpolation weights", "lens walking"]);

  const before = await records(first);
  await embed.bringToFront();
  await control(embed.frames().at(-1), "slider", "fovy").press("ArrowRight");
  await embed.waitForTimeout(2000);
  assert.deepEqual(await records(embed), before);
  assert.equal(before.filter((record) => record["on-show"]).length, 2);
});

test("progress in one text is taken over, but not by an embedded figure", async (context) => {
  const page = await open(context, `${origin}/frame.html`);
  await page.evaluate(() => localStorage.setItem("viewlab-memory", '{"format": 1, "progress": {"lens": [1]}}'));
  await page.reload();
  await started(page);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), ["viewlab-memory"]);
  const tab = await anotherTab(page, site);
  await tab.waitForFunction(() => Object.values(localStorage).some((text) => text.includes('"solved"')));
  assert.deepEqual((await records(tab)).filter((record) => record.solved).map(({ solved: tick }) => [tick.lesson, tick.step]), [["lens", 1]]);
});

test("a lost context comes back by itself with the same scene, and a browser without WebGL 2 gets a readable page", async (context) => {
  const page = await open(context, site);
  await control(page, "textbox", "near value").fill("4.6");
  await page.keyboard.press("Enter");
  await page.locator("canvas").focus();
  const before = await views(page);
  await page.evaluate(() => document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await page.waitForFunction(() => !document.querySelector("canvas").getContext("webgl2").isContextLost());
  await started(page);
  (await views(page)).forEach((picture, index) => assert.ok(picture.equals(before[index]), `view ${index} differs`));
  await click(page, "Undo");
  assert.match(await saved(page), /near = 3\n/);

  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.reload();
  await page.getByText("needs WebGL 2").waitFor();
});
