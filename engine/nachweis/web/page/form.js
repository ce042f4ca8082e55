// The form, generated from the state that the server finds for the case.

import { control, itemTable } from "./controls.js";
import { arrange, byId, element, fromServer, keepingFocus } from "./dom.js";
import { itemText } from "./overriding.js";
import { json } from "./requests.js";
import { say } from "./words.js";

const FEW = 3; // so many folded inputs are named on their fold

/** One for each case and language. It keeps its rows, so that an update does not disturb typing. */
export class Form {
  #made = new Map();

  /** `changed` is called after each change to `data`, the case. */
  constructor(data, changed) {
    this.data = data;
    this.changed = changed;
  }

  show(state, topics) {
    this.state = state;
    keepingFocus(() => {
      this.#fill(
        "topics",
        Object.entries(topics).map(([name, topic]) => this.#topic(name, topic)),
      );
      arrange(
        byId("undated"),
        state.undated.flatMap((name) => this.#dates(name)),
      );
      arrange(
        byId("groups"),
        state.groups.map((group) => this.#group(group)),
      );
      this.#fill(
        "duties",
        Object.entries(state.duties).map(([name, duty]) => this.#duty(name, duty)),
      );
    });
    markProblems(state.problems);
    markEmptyCells(state.missing);
  }

  #once(key, make) {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key);
  }

  #fill(id, rows) {
    byId(id).hidden = !rows.length;
    arrange(byId(id).lastElementChild, rows);
  }

  /** The case may name a phase or a topic for several; the first tick spells them out. */
  #tick(key, name, ...label) {
    return this.#once(`${key} ${name}`, () => {
      const onchange = ({ target }) => {
        const names = this.state[key]
          .filter((other) => other !== name)
          .concat(target.checked ? [name] : []);
        if (key === "topics" && !names.length) target.checked = true;
        else this.data[key] = this.state[key] = names;
        this.changed();
      };
      const box = element("input", {
        type: "checkbox",
        id: `${key}-${name}`,
        checked: this.state[key].includes(name),
        onchange,
      });
      return element("label", { class: "tick" }, box, element("span", {}, ...label));
    });
  }

  #topic(name, topic) {
    return this.#tick("topics", name, topic.title);
  }

  #duty(name, { title, duty, clause, reference }) {
    const where = element(
      "span",
      { class: "quiet" },
      ` (${[clause, reference].filter(Boolean).join("; ")})`,
    );
    return this.#tick(
      "confirmed",
      name,
      element("span", { class: "strong" }, `${title}. `),
      duty,
      where,
    );
  }

  #dates(name) {
    return ["valid_from", "valid_until", "source"].map((key) =>
      this.#once(`${key} ${name}`, () => {
        const change = (text) => {
          const known = { ...this.data.known_validity?.[name], [key]: text };
          this.data.known_validity = {
            ...this.data.known_validity,
            [name]: Object.values(known).some(Boolean) ? known : undefined,
          };
          this.changed();
        };
        const id = `${key}-${name}`;
        const input = control({}, this.data.known_validity?.[name]?.[key], { id }, change);
        return element(
          "div",
          { class: "field" },
          element("label", { for: id }, `${name}: ${say(key)}`),
          input,
          element("p", { class: "problem" }),
        );
      }),
    );
  }

  #group({ title, fields }) {
    const [box, legend, needed, more] = this.#once(`group ${title}`, () => [
      element("fieldset"),
      element("legend", {}, title),
      element("div"),
      element("details", {}, element("summary"), element("div")),
    ]);
    const rows = fields.map((field) => this.#row(field));
    const folded = rows.filter((row) => row.dataset.folded === "true");
    arrange(
      needed,
      rows.filter((row) => !folded.includes(row)),
    );
    arrange(more.lastElementChild, folded);
    const titles = fields.filter((_, at) => folded.includes(rows[at])).map((field) => field.title);
    const inside = titles.length > FEW ? ` (${titles.length})` : `: ${titles.join("; ")}`;
    more.firstElementChild.textContent = say("optional") + inside;
    arrange(box, [legend, needed, ...(folded.length ? [more] : [])]);
    return box;
  }

  #row(field) {
    const row = this.#once(`input ${field.name}`, () => this.#newRow(field));
    // A default may come and go with other inputs. A row that is in use stays where it is.
    const isInUse = this.data.inputs?.[field.name] != null || row.contains(document.activeElement);
    if (!isInUse) row.dataset.folded = field.optional;
    row.querySelector(".needed").textContent = field.missing ? say("needed") : "";
    row.querySelector(".doubt[id]").textContent = field.doubt;
    const reason = row.querySelector(".reason");
    reason.hidden = !(field.justifiable || reason.lastElementChild.value);
    const input = row.querySelector(":scope > :is(input, select)");
    if (input?.options) input.options[0].textContent = ifEmpty(field);
    else if (input) input.placeholder = ifEmpty(field);
    // Beside "25 cm", the field's own "mm" would mislead.
    row.classList.toggle("own-unit", /\d\s*[^\d\s.,'e+-]/i.test(input?.value ?? ""));
    return row;
  }

  #newRow(field) {
    const { name } = field;
    const [id, value] = [`input-${name}`, this.data.inputs?.[name]];
    const change = (typed) => {
      this.data.inputs = { ...this.data.inputs, [name]: typed };
      this.changed();
    };
    const attributes = { id, "aria-describedby": `hint-${name} problem-${name} doubt-${name}` };
    const hasSymbol = field.type !== "choice" && field.type !== "boolean" && field.type !== "list";
    return element(
      "div",
      { class: "field" },
      element(
        "label",
        { for: id, title: `${name}, ${field.clause}` },
        field.title,
        hasSymbol && fromServer(field.symbol),
        element("span", { class: "needed" }),
      ),
      field.type === "list"
        ? field.overrides
          ? itemText(field, value, attributes, change)
          : itemTable(field, value, change, (block) =>
              json("page/pasted", {}, { document: this.state.edition, name, ...block }),
            )
        : [
            control(field, value, attributes, change),
            element("span", { class: "unit-name" }, field.unit),
          ],
      element("p", { class: "quiet", id: `hint-${name}` }, field.hint),
      element("p", { class: "problem", id: `problem-${name}` }),
      element("p", { class: "doubt", id: `doubt-${name}` }),
      this.#reason(name),
    );
  }

  #reason(name) {
    const change = (text) => {
      this.data.justified = { ...this.data.justified, [name]: text };
      this.changed();
    };
    const input = control({}, this.data.justified?.[name], { id: `justified-${name}` }, change);
    return element("label", { class: "reason" }, say("justify"), input);
  }
}

function ifEmpty({ taken_as, varies, choice_titles, provided, best }) {
  if (!taken_as) return varies ? say("varies") : "";
  const word = say(best || provided?.best ? "best" : "default");
  return `${word}: ${choice_titles?.[taken_as] ?? taken_as}`;
}

/** The control that a problem names: an input, a cell of a list, the list itself, or the date. */
export function controlOf({ name, message }) {
  const [from, until] = [byId(`valid_from-${name}`), byId(`valid_until-${name}`)];
  if (from) return from.value && message.includes(from.value.trim()) ? from : until;
  return (
    byId(`input-${name}`) ??
    byId(`input-${String(name).split("[")[0]}`) ??
    (name === "date" ? byId(name) : null)
  );
}

function markEmptyCells(missing) {
  for (const cell of byId("form").querySelectorAll(".cells :is(input, select)")) {
    const isNeeded = !cell.value && missing.includes(cell.id.replace(/^input-|\[\d+\]/g, ""));
    cell.classList.toggle("empty", isNeeded);
    cell.placeholder = isNeeded ? say("needed") : "";
  }
}

function markProblems(problems) {
  for (const node of byId("form").querySelectorAll("[aria-invalid]"))
    node.removeAttribute("aria-invalid");
  for (const node of byId("form").querySelectorAll(".problem")) node.textContent = "";
  for (const problem of problems) {
    const input = controlOf(problem);
    input?.setAttribute("aria-invalid", "true");
    input?.closest(".field").querySelector(".problem").append(`${problem.message} `);
  }
}
