// The template editor: a preview that follows the typing.
import { keepBackup } from "./backup.js";
import { clearFault, fit, showFault } from "./marks.js";
import { addRow } from "./rows.js";
import { offerTopics } from "./topics.js";

const TYPING_PAUSE = 400;

const form = document.getElementById("editor");
const frame = document.querySelector("#preview iframe");
const verdict = document.getElementById("verdict");
let seed = 1;
let timer;
let queue = Promise.resolve();

const fitAll = () => form.querySelectorAll("textarea").forEach(fit);

function say(text, failed) {
  Object.assign(verdict, { textContent: text, className: failed ? "failed" : "", hash: failed ? "fault" : "preview" });
  frame.classList.toggle("stale", failed);
}

async function preview() {
  const body = new URLSearchParams(new FormData(form));
  body.set("seed", seed);
  let reply;
  try {
    reply = await (await fetch(form.dataset.preview, { method: "POST", body })).json();
  } catch {
    return say("No preview: you are offline or signed out. Your typing is kept in this browser.", true);
  }
  clearFault();
  if (!reply.html) return say(`✗ Look at: ${showFault(reply)}`, true);
  say(reply.missing.length ? `Still to fill in: ${reply.missing.join(", ")}` : "✓ No faults. See the preview", false);
  const page = frame.contentDocument;
  page.querySelector("main")?.replaceChildren(page.createRange().createContextualFragment(reply.html));
  page.dispatchEvent(new Event("htmx:afterSettle"));
}

// One request at a time, so that a slow one is never shown over a later one.
function schedule(delay) {
  clearTimeout(timer);
  timer = setTimeout(() => (queue = queue.then(preview).catch(reportError)), delay);
}

form.addEventListener("input", ({ target }) => {
  if (target.matches("textarea")) fit(target);
  schedule(TYPING_PAUSE);
});
form.addEventListener("toggle", ({ target }) => target.querySelectorAll(".words textarea").forEach(fit), true);
form.addEventListener("click", ({ target }) => {
  if (!target.dataset.add) return;
  const boxes = addRow(target.dataset.add).querySelectorAll("textarea");
  boxes.forEach(fit);
  boxes[0].focus();
});
document.getElementById("redraw").addEventListener("click", () => {
  seed += 1;
  schedule(0);
});
frame.addEventListener("load", () => schedule(0));

offerTopics(form);
fitAll();
schedule(0);
try {
  keepBackup(form, () => (fitAll(), schedule(0)));
} catch {
  // Storage is switched off. Saving a draft still works.
}
