// In an LMS's frame: waits for what an instructor chooses in the other window, and hands it over.
const EVERY = 1500;
const LONGEST = 3600000;
const WAITING = 202;

async function collect(form, until) {
  const body = new URLSearchParams(new FormData(form));
  // Nobody sees a hidden page, so it asks once they are back.
  const reply = document.hidden ? null : await fetch(form.action, { method: "POST", body }).catch(() => null);
  if (reply?.status === 200) return form.submit();
  const again = !reply || reply.status === WAITING || reply.status >= 500;
  if (again && Date.now() < until) setTimeout(collect, EVERY, form, until);
}

// An LMS answers each login once, so the link is taken away.
function noteOpened() {
  document.getElementById("open").hidden = true;
  document.getElementById("opened").hidden = false;
}

const link = document.querySelector("#open a");
// Any way of opening the link gives it the focus or clicks it.
const touched = new Promise((resolve) => ["click", "focus"].forEach((name) => link?.addEventListener(name, resolve)));
touched.then(() => collect(document.getElementById("collect"), Date.now() + LONGEST));
link?.addEventListener("click", noteOpened);
document.getElementById("reply")?.submit();
