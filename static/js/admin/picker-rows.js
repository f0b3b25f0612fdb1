// The picker's rows, and its running total.
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// By key. The filters' own options name the topics and the levels.
export function readTemplates(list, topicFilter, levelFilter) {
  const index = (select) => new Map([...select.options].map((option) => [option.value, option]));
  const [topics, levels] = [index(topicFilter), index(levelFilter)];
  const read = ({ value, text, dataset }) => {
    const [topic, items, concept] = [topics.get(dataset.topic), Number(dataset.items), "concept" in dataset];
    const facts = [topic.text, concept ? "Concept" : levels.get(dataset.level).text, count(items, "item")];
    if ("kept" in dataset) facts.push("Exams only");
    return {
      key: value,
      title: text,
      topic: dataset.topic,
      level: dataset.level,
      kind: concept ? "concept" : "calculation",
      items,
      minutes: items * topic.dataset.pace,
      facts: facts.join(" · "),
      unseen: "unseen" in dataset,
    };
  };
  return new Map([...list.options].map((option) => [option.value, read(option)]));
}

// Each button is its action, its text, and its name if the text is not one.
function buildRow(template, ...buttons) {
  if (!template.unseen) buttons.unshift(["preview", "Preview"]);
  const build = ([action, text, name = text]) => {
    const button = make("button", { type: "button" }, text);
    button.setAttribute("aria-label", `${name}: ${template.title}`);
    button.dataset.do = action;
    return button;
  };
  const words = make("span", { className: "words" }, make("b", {}, template.title), make("small", {}, template.facts));
  const row = make("li", {}, words, make("span", { className: "buttons" }, ...buttons.map(build)));
  row.dataset.key = template.key;
  return row;
}

export function buildFound(template, taken) {
  const row = buildRow(template, ["toggle", taken ? "✓ Added" : "Add"]);
  row.classList.toggle("taken", taken);
  return row;
}

export function buildChosen(template, name) {
  const row = buildRow(template, ["up", "↑", "Move up"], ["down", "↓", "Move down"], ["remove", "Remove"]);
  row.append(make("input", { type: "hidden", name, value: template.key }));
  return row;
}

export function describeTotal(chosen, problemsOnly) {
  if (!chosen.length) return "Nothing is chosen yet.";
  if (problemsOnly) return `Chosen: ${count(chosen.length, "problem")}.`;
  const add = (name) => chosen.reduce((sum, each) => sum + each[name], 0);
  const minutes = count(Math.ceil(add("minutes").toFixed(6)), "minute");
  return `Chosen: ${count(chosen.length, "template")}, ${count(add("items"), "item")}, ${minutes} at the board's pace.`;
}
