// Keeps an unseen element over each thing that the canvas draws, for screen readers and the keyboard.
// The pointer goes through them to the canvas. `src/app/web/mirror.rs` is the other half.

/**
 * @typedef {object} Described
 * @property {string} id
 * @property {string} layer
 * @property {string} role
 * @property {string} name
 * @property {number[]} place
 * @property {?string} description
 * @property {?string} text
 * @property {boolean} live
 * @property {boolean} disabled
 * @property {?boolean} on
 * @property {?number} value
 * @property {?number} least
 * @property {?number} most
 */
/** @typedef {(what: string, id: string, text: string) => void} Act */

/** For each role, its tag and its attributes. @type {Record<string, [string, Record<string, string>]>} */
const TAGS = {
  text: ["p", {}],
  heading: ["h2", {}],
  image: ["div", { role: "img" }],
  button: ["button", {}],
  link: ["button", { role: "link" }],
  checkbox: ["button", { role: "checkbox" }],
  radio: ["button", { role: "radio" }],
  slider: ["input", { type: "range", step: "any" }],
  number: ["input", { type: "text", autocomplete: "off" }],
  field: ["input", { type: "text", autocomplete: "off", autocapitalize: "off" }],
  area: ["textarea", {}],
};
const CONTROLS = "button:enabled, input:enabled, textarea:enabled";
/** @type {Record<string, string>} */
const STEPS = { ArrowRight: "more", ArrowUp: "more", ArrowLeft: "less", ArrowDown: "less" };

/** @param {HTMLElement} element @param {string} name @param {unknown} value @returns {void} */
function set(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** @param {Described} described @returns {HTMLElement} */
function create({ id, role }) {
  const [tag, attributes] = TAGS[role];
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  Object.assign(element.dataset, { id, role });
  return element;
}

/** @param {HTMLElement} element @param {Described} described @param {boolean} isTypedIn @returns {void} */
function fill(element, { role, name, layer, place, description, text, disabled, on, value, least, most }, isTypedIn) {
  const [left, top, width, height] = place;
  set(element, "style", `left:${left}px;top:${top}px;width:${width}px;height:${height}px`);
  set(element, "data-layer", layer);
  if (element.matches("button, input, textarea")) element.toggleAttribute("disabled", disabled);
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) {
    set(element, "aria-label", name);
    if (role === "slider") {
      set(element, "min", least);
      set(element, "max", most);
      set(element, "aria-valuetext", Number(value?.toPrecision(4)));
    }
    const wanted = role === "slider" ? String(value) : (text ?? "");
    if (!isTypedIn && element.value !== wanted) element.value = wanted;
  } else if (role === "image") {
    set(element, "aria-label", description ? `${name}. ${description}` : name);
  } else {
    if (element.textContent !== name) element.textContent = name;
    if (role === "checkbox" || role === "radio") set(element, "aria-checked", on === true);
    if (role === "button") set(element, "aria-pressed", on === true ? true : null);
  }
}

/** Whether a key is the element's own business, or the browser's. @param {KeyboardEvent} event @returns {boolean} */
function isKept({ key, ctrlKey, metaKey, target }) {
  const role = target instanceof HTMLElement ? target.dataset.role : undefined;
  const isTyping = role === "field" || role === "area" || role === "number";
  if (ctrlKey || metaKey) return !(isTyping ? ["s", "o", "k"] : ["s", "o", "k", "z", "y", "+", "=", "-", "0"]).includes(key.toLowerCase());
  if (["Escape", "PageUp", "PageDown", "F1", "F5"].includes(key)) return false;
  if (isTyping) return !(key === "Enter" && role === "field");
  return key === "Tab" || /^F\d/.test(key) || (role !== undefined && (key === "Enter" || key === " "));
}

export class Mirror {
  /** @type {Map<string, HTMLElement>} */
  #elements = new Map();
  /** What has been announced, without its numbers, which follow the sliders. @type {Set<string>} */
  #said = new Set();
  /** The program's focus, and the control that opened the present dialog. */
  #focus = "";
  /** @type {?Element} */
  #opener = null;
  #box;
  #news;
  #act;

  /** @param {HTMLElement} box @param {HTMLElement} news @param {Act} act */
  constructor(box, news, act) {
    this.#box = box;
    this.#news = news;
    this.#act = act;
    box.addEventListener("focusin", (event) => this.#send(event, (role) => (role === "number" ? "stay" : "focus")));
    box.addEventListener("focusout", (event) => box.contains(/** @type {?Node} */ (event.relatedTarget)) || act("leave", "", ""));
    box.addEventListener("click", (event) => this.#send(event, () => (event.target instanceof HTMLButtonElement ? "click" : "stay")));
    box.addEventListener("input", (event) => this.#send(event, (role) => (role === "slider" ? "set" : role === "number" ? "stay" : "type")));
    box.addEventListener("change", (event) => this.#send(event, (role) => (role === "number" ? "set" : "stay")));
    box.addEventListener("keydown", (event) => this.#key(event, "down"));
    box.addEventListener("keyup", (event) => this.#key(event, "up"));
    box.addEventListener("paste", (event) => {
      if (!box.querySelector("input[type=text]:focus, textarea:focus")) act("paste", "", event.clipboardData?.getData("text") ?? "");
    });
  }

  /** @param {Event} event @param {(role: string) => string} what @returns {void} */
  #send(event, what) {
    const { dataset, value } = /** @type {HTMLInputElement} */ (event.target);
    this.#act(dataset.id ? what(dataset.role ?? "") : "stay", dataset.id ?? "", value ?? "");
  }

  /** @param {KeyboardEvent} event @param {string} what @returns {void} */
  #key(event, what) {
    if (isKept(event)) return;
    const { dataset } = /** @type {HTMLElement} */ (event.target);
    event.preventDefault();
    if (dataset.role === "slider" && STEPS[event.key]) {
      if (what === "down") this.#act(STEPS[event.key], dataset.id ?? "", "");
    } else {
      this.#act(what, `${event.ctrlKey || event.metaKey ? "c" : ""}${event.shiftKey ? "s" : ""}${event.altKey ? "a" : ""}`, event.key);
    }
  }

  /** Takes the page's focus to where the program has its own, so that Tab goes on from there. @returns {void} */
  takeFocus() {
    this.#elements.get(this.#focus)?.focus({ preventScroll: true });
  }

  /** @param {string} json @returns {void} */
  update(json) {
    /** @type {{ elements: Described[], focus: string, busy: boolean }} */
    const { elements, focus, busy } = JSON.parse(json);
    const active = document.activeElement;
    const layers = new Set([...this.#elements.values()].map((element) => element.dataset.layer));
    const hadFocus = this.#box.contains(active);
    // If the focused control goes, as a menu's item does, the focus falls back on the nearest one before it.
    const controls = [...this.#box.querySelectorAll(CONTROLS)];
    const earlier = controls.slice(0, controls.findIndex((control) => control === active) + 1).toReversed();
    this.#arrange(elements, busy);
    this.#announce(elements);
    const hasMoved = focus !== this.#focus;
    if (!busy) this.#focus = focus;
    if (!hadFocus) return;
    const opened = [...this.#elements.values()].find((element) => !layers.has(element.dataset.layer) && element.matches(CONTROLS));
    const followed = hasMoved && !busy ? this.#elements.get(focus) : undefined;
    if (opened) this.#opener = active;
    const lost = document.activeElement === active ? undefined : [active, this.#opener, ...earlier].find((other) => other?.isConnected && other.matches(CONTROLS));
    const wanted = (followed === active ? undefined : followed) ?? opened ?? lost;
    if (wanted instanceof HTMLElement) wanted.focus({ preventScroll: true });
    if (!this.#box.contains(document.activeElement)) this.#box.focus({ preventScroll: true });
    if (lost && lost === this.#opener) this.#opener = null;
  }

  /** @param {Described[]} all @param {boolean} busy @returns {void} */
  #arrange(all, busy) {
    const roles = new Map(all.map(({ id, role }) => [id, role]));
    for (const [id, element] of this.#elements) {
      if (roles.get(id) === element.dataset.role) continue;
      element.remove();
      this.#elements.delete(id);
    }
    let next = this.#box.firstElementChild;
    for (const described of all) {
      const element = this.#elements.get(described.id) ?? create(described);
      this.#elements.set(described.id, element);
      fill(element, described, element === document.activeElement && (busy || described.role === "number"));
      if (element === next) next = next.nextElementSibling;
      else this.#box.insertBefore(element, next);
    }
  }

  /** @param {Described[]} all @returns {void} */
  #announce(all) {
    const live = all.filter((described) => described.live).map(({ name }) => name);
    const words = live.map((text) => text.replaceAll(/[\d.−-]/g, ""));
    const fresh = live.filter((_, index) => !this.#said.has(words[index]));
    this.#said = new Set(words);
    if (fresh.length > 0 || live.length === 0) this.#news.textContent = fresh.join(" ");
  }
}
