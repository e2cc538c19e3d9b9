// Conveniences for the pages about rules. Every page works without them.
"use strict";
{
  const each = (selector, work) => document.querySelectorAll(selector).forEach(work);
  const holds = (text, words) =>
    words.toLowerCase().split(/\s+/).every((word) => text.toLowerCase().includes(word));

  each("[data-filter]", (box) => {
    box.hidden = false;
    box.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
    box.addEventListener("input", () => {
      each(box.dataset.filter, (row) => (row.hidden = !holds(row.textContent, box.value)));
    });
  });

  each("[data-searchable]", (list) => {
    const box = Object.assign(document.createElement("input"), { placeholder: list.dataset.searchable });
    box.ariaLabel = box.placeholder;
    list.after(box);
    box.addEventListener("input", () => {
      for (const option of list.querySelectorAll("optgroup option")) {
        option.hidden = !holds(`${option.parentNode.label} ${option.text}`, box.value);
      }
      for (const group of list.children) group.hidden = group.matches("optgroup:not(:has(> :not([hidden])))");
    });
  });

  each("[data-for-new-field]", (boxes) => {
    const list = boxes.closest("form").elements.field;
    const show = () => (boxes.hidden = !list.value.startsWith("+"));
    list.addEventListener("change", show);
    show();
  });

  each("[data-tick-all]", (button) => {
    button.hidden = false;
    button.addEventListener("click", () => each("[name=read]", (box) => (box.checked = true)));
  });

  // The book on the desk stays the same from one check to the next.
  each("[data-remember]", (box) => {
    const key = `edition of ${box.dataset.remember}`;
    box.value ||= localStorage[key] ?? "";
    box.addEventListener("change", () => (localStorage[key] = box.value));
  });

  each("[data-was]", (box) => {
    const mark = () => box.classList.toggle("changed", box.value.trim() !== box.dataset.was);
    box.addEventListener("input", mark);
    mark();
  });

  // A name from the editor's list of fields goes where the cursor stands.
  each("[data-insert]", (button) => {
    button.addEventListener("click", () => {
      const text = button.form.elements.text;
      text.setRangeText(button.dataset.insert, text.selectionStart, text.selectionEnd, "end");
      text.dispatchEvent(new Event("input", { bubbles: true }));
      text.focus();
    });
  });

  if (matchMedia("(max-width: 56rem)").matches) document.querySelector("#preview h2")?.scrollIntoView();
}
