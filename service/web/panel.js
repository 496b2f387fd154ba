// A part of the page that loads, fails and is cancelled on its own.
import { Problem } from "./api.js";
import { button, fragment, html } from "./dom.js";

/** @import { Child } from "./dom.js" */

/**
 * @template T
 * @typedef {(signal: AbortSignal, draw: (...children: Child[]) => void) => Promise<T>} Load
 */

/** Sent up to the document when the reader asks for a panel again. */
export const RETRY = "panel-retry";

/**
 * What tells a control from the others, and is the same when it is drawn again.
 * @param {Element} control
 */
function nameOf(control) {
  return control.getAttribute("data-focus") ?? control.getAttribute("aria-label") ?? control.textContent;
}

/** @template T what a load gives, besides what it draws */
export class Panel {
  #status = html("div", { class: "status" });
  #content = html("div", { class: "content" });
  #controller = new AbortController();
  /** @type {string | null} */
  #key = null;
  /** @type {Promise<T | undefined>} */
  #result = Promise.resolve(undefined);
  /** @type {string | null} the name of the control that had the focus when it went stale */
  #focus = null;
  #root;
  #activity;
  #report;

  /**
   * @param {HTMLElement} root
   * @param {string} activity what to say while it loads
   * @param {(problem: Problem | null) => void} [report] shows problems somewhere else instead
   */
  constructor(root, activity, report) {
    this.#root = root;
    this.#activity = activity;
    this.#report = report;
    root.classList.add("panel");
    root.tabIndex = -1;
    root.append(this.#status, this.#content);
  }

  /**
   * Loads, unless the last load had the same key.
   * @param {unknown[]} key all that the content depends on
   * @param {Load<T>} load
   * @returns {Promise<T | undefined>} undefined if it failed, was cancelled or was overtaken
   */
  show(key, load) {
    const text = JSON.stringify(key);
    if (text === this.#key) return this.#result;
    const result = this.run(load, () => document.dispatchEvent(new Event(RETRY)));
    this.#key = text;
    return result;
  }

  /**
   * Loads at once, for work that the address does not describe.
   * @param {Load<T>} load
   * @param {() => void} retry
   * @returns {Promise<T | undefined>}
   */
  run(load, retry = () => this.run(load)) {
    this.expire();
    this.#controller = new AbortController();
    const again = () => {
      this.#key = null;
      retry();
    };
    this.#result = this.#load(load, this.#controller.signal, again);
    return this.#result;
  }

  /** Stops any work, and greys the content until the next load replaces it. */
  expire() {
    this.#noteFocus();
    this.#controller.abort();
    this.#key = null;
    this.#report?.(null);
    this.#status.replaceChildren();
    this.#content.inert = true;
    this.#root.setAttribute("aria-busy", "true");
  }

  #noteFocus() {
    const active = document.activeElement;
    if (active && active !== this.#root && this.#root.contains(active)) this.#focus = nameOf(active);
  }

  /** To the control's successor, or else to the panel, unless the reader has moved on. */
  #restoreFocus() {
    if (this.#focus !== null && document.activeElement === document.body) {
      const controls = this.#root.querySelectorAll("a[href], button, summary, [tabindex]");
      const heir = [...controls].find((control) => nameOf(control) === this.#focus);
      /** @type {HTMLElement | undefined} */ (heir)?.focus({ preventScroll: true });
      if (document.activeElement === document.body) this.#root.focus({ preventScroll: true });
    }
    this.#focus = null;
  }

  clear() {
    this.expire();
    this.#finish(fragment());
  }

  /**
   * @param {Load<T>} load
   * @param {AbortSignal} signal
   * @param {() => void} again
   */
  async #load(load, signal, again) {
    const cancel = button("Cancel", () => {
      this.#controller.abort();
      const retry = button("Try again", again);
      this.#finish(fragment(), html("p", { class: "note" }, "Cancelled. ", retry));
      retry.focus();
    });
    this.#status.append(html("p", { class: "running", role: "status" }, this.#activity, cancel));

    let content = fragment();
    try {
      const result = await load(signal, (...children) => (content = fragment(...children)));
      signal.throwIfAborted();
      this.#finish(content);
      return result;
    } catch (error) {
      if (!signal.aborted) this.#fail(error, again);
      return undefined;
    }
  }

  /**
   * @param {unknown} error
   * @param {() => void} again
   */
  #fail(error, again) {
    if (!(error instanceof Problem)) reportError(error);
    const problem =
      error instanceof Problem ? error : new Problem("The answer could not be shown.", "", true);
    const retry = (problem.passing || problem.code === "time_limit") && button("Try again", again);
    this.#report?.(problem);
    const words = !this.#report && html("p", { class: "error", role: "alert" }, problem.message);
    this.#finish(fragment(), words, retry);
  }

  /**
   * @param {DocumentFragment} content
   * @param {Child[]} status
   */
  #finish(content, ...status) {
    this.#noteFocus();
    this.#status.replaceChildren(fragment(...status));
    this.#content.replaceChildren(content);
    this.#content.inert = false;
    this.#root.removeAttribute("aria-busy");
    this.#restoreFocus();

    // A picture wider than the page opens on the part that matters.
    for (const mark of this.#content.querySelectorAll(".scroll [data-centre]")) {
      const frame = /** @type {Element} */ (mark.closest(".scroll"));
      const [inner, outer] = [mark.getBoundingClientRect(), frame.getBoundingClientRect()];
      frame.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
    }
  }
}
