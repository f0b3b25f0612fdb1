// Adding a topic without leaving the editor. With no script, saving the draft adds it.
export function offerTopics(form) {
  const box = document.getElementById("new-topic");
  const { topic, subject, new_topic: name, new_subject: ownSubject, csrfmiddlewaretoken: token } = form.elements;
  const say = (text) => (box.querySelector("[role=alert]").textContent = text);

  async function add(event) {
    event.preventDefault();
    const body = new URLSearchParams([subject, name, ownSubject, token].map((each) => [each.name, each.value]));
    let reply;
    try {
      reply = await (await fetch(box.dataset.addTopic, { method: "POST", body })).json();
    } catch {
      return say("Not added: you are offline or signed out.");
    }
    if (reply.cause) return say(reply.cause);
    const fresh = new DOMParser().parseFromString(reply.html, "text/html");
    for (const select of [topic, subject]) select.innerHTML = fresh.querySelector(`[name=${select.name}]`).innerHTML;
    name.value = ownSubject.value = "";
    say("");
    box.open = false;
    topic.focus();
    topic.dispatchEvent(new Event("input", { bubbles: true }));
  }

  const button = Object.assign(box.querySelector("button"), { hidden: false });
  button.addEventListener("click", add);
  box.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && add(event));
}
