// Conveniences only: every page works without them.
"use strict";

const all = (selector) => document.querySelectorAll(selector);

// Files are sent as soon as they are chosen or dropped.
for (const zone of all("form.drop")) {
  const [chooser] = zone.elements;
  const send = (files) => {
    const size = [...files].reduce((sum, file) => sum + file.size, 0);
    if (size > Number(zone.dataset.largest)) {
      zone.querySelector(".fault").textContent = zone.dataset.tooLarge;
      zone.reset();
    } else if (files.length) {
      document.body.classList.add("busy");
      zone.submit();
    }
  };
  zone.addEventListener("change", (event) => send(event.target.files));
  // A lone zone takes a drop anywhere, or a near miss would make the browser show the file instead.
  const target = all("form.drop").length > 1 ? zone : window;
  target.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  target.addEventListener("dragleave", () => zone.classList.remove("over"));
  target.addEventListener("drop", async (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    zone.classList.remove("over");
    const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const found = dropped.map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : item.getAsFile();
    });
    const files = new DataTransfer();
    for (const file of (await Promise.all(found)).flat()) files.items.add(file);
    chooser.files = files.files;
    send(files.files);
  });
  addEventListener("pageshow", () => zone.reset());
}

// The files in and below a dropped folder, each named by its path.
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = entry.createReader();
  const files = [];
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return files;
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

// A ship's form is saved when its page is left: by a link, or by closing or going back.
for (const form of all("form[data-saved-on-leaving]")) {
  let isChanged = false;
  form.addEventListener("input", ({ target }) => (isChanged ||= Boolean(target.name)));
  form.addEventListener("submit", () => {
    isChanged = false;
    document.body.classList.add("busy");
  });
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!isChanged || !link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.getAttribute("href").startsWith("#")) return;
    event.preventDefault();
    const value = link.pathname + link.search + link.hash;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "@next", value }));
    form.requestSubmit();
  });
  addEventListener("pagehide", () => {
    if (isChanged) navigator.sendBeacon(form.action, changedAnswers(form));
  });
}

// A browser sends only 64 kB from a page that is closing, so untouched text is left out.
function changedAnswers(form) {
  const answers = new URLSearchParams(new FormData(form));
  for (const input of "sentWhole" in form.dataset ? [] : form.elements) {
    const isText = input.matches("input:not([type]), textarea");
    const isAsShown = isText ? input.value === input.defaultValue : input.selectedOptions?.[0]?.defaultSelected;
    const isBlank = input.matches("select") && !input.value && !input.querySelector("[selected]");
    if ((isAsShown || isBlank) && !form.querySelector("[role=alert]") && !input.name.startsWith("preset:")) {
      answers.delete(input.name);
    }
  }
  return answers;
}

// Ask before an action that loses work, and before leaving text that has not been sent.
let isDirty = document.querySelector("[data-dirty]") !== null;
for (const form of all("[data-guarded]")) {
  form.addEventListener("input", (event) => {
    if (!event.target.name) return;
    isDirty = true;
    for (const notice of all("[data-outdated]")) notice.hidden = false;
  });
}
addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.ask ?? event.target.dataset.ask;
  if (question && !confirm(question)) event.preventDefault();
  else if ("guarded" in event.target.dataset) {
    isDirty = false;
    document.body.classList.add("busy");
  }
});
addEventListener("beforeunload", (event) => isDirty && event.preventDefault());
addEventListener("pageshow", () => document.body.classList.remove("busy"));

for (const link of all("[data-back]")) {
  link.addEventListener("click", (event) => {
    if (!document.referrer) return;
    event.preventDefault();
    history.back();
  });
}

// "None" and the other choices rule each other out.
for (const group of all(".ticks[role=group]")) {
  group.addEventListener("change", ({ target }) => {
    for (const box of group.querySelectorAll(":checked")) {
      if (box !== target && [box.value, target.value].includes("none")) box.checked = false;
    }
  });
}

// What an address points at may be folded away.
const pointedAt = document.getElementById(decodeURIComponent(location.hash.slice(1)));
for (let fold = pointedAt; (fold = fold?.parentElement.closest("details")); ) fold.open = true;
pointedAt?.scrollIntoView({ block: "nearest" });

document.querySelector("[aria-invalid]")?.focus();

for (const button of all("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => document.querySelector("iframe").contentWindow.print());
}

// The report has no scripts of its own, so the working that a finding led to is unfolded from here.
addEventListener("load", () => {
  const report = document.querySelector("iframe[src*='#']")?.contentDocument;
  const check = report?.getElementById(report.location.hash.slice(1));
  check?.querySelector("details")?.setAttribute("open", "");
  check?.scrollIntoView();
});

// The rule editor: line numbers, going to a line, and keeping its place from one try to the next.
for (const code of all(".code")) {
  const [gutter, text] = code.children;
  const number = () => {
    gutter.textContent = text.value.split("\n").map((_, index) => index + 1).join("\n");
    gutter.scrollTop = text.scrollTop;
  };
  const goTo = (line) => {
    const lines = text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
    text.focus();
    text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
    text.scrollTop = (line - 4) * parseFloat(getComputedStyle(text).lineHeight);
  };
  text.addEventListener("input", number);
  text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      text.form.querySelector("[value=try]").click();
    }
  });
  for (const button of all("[data-line]")) {
    button.addEventListener("click", () => goTo(Number(button.dataset.line)));
  }
  for (const list of all("[data-go-to]")) {
    list.addEventListener("change", () => list.value && goTo(Number(list.value)));
  }
  text.form.addEventListener("submit", () => {
    sessionStorage[location.pathname] = JSON.stringify([text.scrollTop, text.selectionStart]);
  });
  const [top, cursor] = JSON.parse(sessionStorage[location.pathname] ?? "[0, 0]");
  text.setSelectionRange(cursor, cursor);
  text.scrollTop = top;
  number();
}
