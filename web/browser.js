// Starts the Chromium that is installed.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const FLAGS = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"];

function browserPath() {
  const folders = process.env.PATH.split(delimiter);
  const candidates = ["chromium", "google-chrome", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
}

export function launch() {
  return chromium.launch({ executablePath: browserPath(), args: FLAGS });
}
