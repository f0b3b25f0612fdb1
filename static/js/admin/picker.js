// The template picker. A plain list holds what is on offer, and this stands in for it.
import { buildChosen, buildFound, count, describeTotal, make, readTemplates } from "./picker-rows.js";

const PAGE = 10;
const TYPING_PAUSE = 250;

function start(picker) {
  const find = (selector) => picker.querySelector(selector);
  const filter = (name) => find(`[data-filter="${name}"]`);
  const [list, dialog] = [find("select[multiple]"), find("dialog")];
  const templates = readTemplates(list, filter("topic"), filter("level"));
  const chosen = [...list.selectedOptions].map((option) => templates.get(option.value));
  let matches = [...templates.values()];
  let [shown, note, seed] = [PAGE, "", 0];
  let previewed, timer;

  function fits(template) {
    const [topic, level, kind] = ["topic", "level", "kind"].map((name) => filter(name).value);
    const inTopic = topic.endsWith("/") ? `${template.topic}/`.startsWith(topic) : ["", template.topic].includes(topic);
    return inTopic && ["", template.level].includes(level) && ["", template.kind].includes(kind);
  }

  function show() {
    const found = matches.filter(fits);
    find(".count").textContent = `${note} ${count(found.length, "template")} found.`;
    find(".found").replaceChildren(...found.slice(0, shown).map((each) => buildFound(each, chosen.includes(each))));
    find('[data-do="more"]').hidden = found.length <= shown;
    find(".chosen").replaceChildren(...chosen.map((each) => buildChosen(each, list.name)));
    find(".total").textContent = describeTotal(chosen, "problemsOnly" in picker.dataset);
  }

  async function search() {
    const words = filter("words").value;
    let reply = { keys: [...templates.keys()] };
    try {
      if (words.trim()) reply = await (await fetch(`${picker.dataset.search}?${new URLSearchParams({ q: words })}`)).json();
    } catch {
      const inTitle = (key) => templates.get(key).title.toLowerCase().includes(words.trim().toLowerCase());
      reply = { keys: reply.keys.filter(inTitle), failed: true };
    }
    if (words !== filter("words").value) return; // A later search is on its way.
    matches = reply.keys.map((key) => templates.get(String(key))).filter(Boolean);
    note = reply.failed ? "You are offline or signed out, so only titles were searched." : "";
    if (reply.loose) note = "None has every word.";
    shown = PAGE;
    show();
  }

  // A new frame each time, so that the Back button still leaves the form.
  function draw() {
    const src = `${picker.dataset.preview}?template=${previewed.key}&seed=${++seed}`;
    find("iframe")?.remove();
    const frame = dialog.appendChild(make("iframe", { src, title: "A drawn problem and its solution" }));
    frame.addEventListener("load", () => frame.contentDocument?.addEventListener("keydown", ({ key }) => key === "Escape" && dialog.close()));
  }

  function move(template, by) {
    const place = chosen.indexOf(template);
    if (chosen[place + by]) [chosen[place], chosen[place + by]] = [chosen[place + by], template];
  }

  const remove = (template) => chosen.splice(chosen.indexOf(template), 1);
  const edits = {
    toggle: (template) => (chosen.includes(template) ? remove(template) : chosen.push(template)),
    up: (template) => move(template, -1),
    down: (template) => move(template, 1),
    remove,
  };

  // The rows are built again, so the focus goes to the same button, or to its neighbour's.
  function edit(action, row) {
    const [rows, place] = [row.parentElement, [...row.parentElement.children].indexOf(row)];
    edits[action](templates.get(row.dataset.key));
    show();
    const next = rows.querySelector(`[data-key="${row.dataset.key}"]`) ?? rows.children[place] ?? rows.lastElementChild;
    (next?.querySelector(`[data-do="${action}"]`) ?? filter("words")).focus();
  }

  const actions = {
    preview(row) {
      previewed = templates.get(row.dataset.key);
      find('[data-do="take"]').hidden = chosen.includes(previewed);
      draw();
      dialog.showModal();
    },
    take() {
      dialog.close();
      edit("toggle", find(`.found [data-key="${previewed.key}"]`));
    },
    more() {
      shown += PAGE;
      show();
      find(".found").children[shown - PAGE].querySelector("button").focus();
    },
    close: () => dialog.close(),
    redraw: draw,
  };

  picker.addEventListener("click", ({ target }) => {
    const [action, row] = [target.dataset.do, target.closest("li")];
    if (action in edits) edit(action, row);
    else actions[action]?.(row);
  });
  picker.addEventListener("input", ({ target }) => {
    clearTimeout(timer);
    timer = setTimeout(search, target === filter("words") ? TYPING_PAUSE : 0);
  });
  // Enter would send the whole form.
  filter("words").addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());

  list.remove();
  filter("words").id = list.id;
  find(".sides").hidden = false;
  show();
}

document.querySelectorAll(".picker").forEach(start);
