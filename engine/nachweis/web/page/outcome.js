// The verdict, the checks and the values. Each status has its word; colour only repeats it.

import { byId, element, fromServer, keepingFocus } from "./dom.js";
import { controlOf } from "./form.js";
import { reporting } from "./requests.js";
import { say } from "./words.js";

const TONES = { pass: "good", valid: "good", open: "warn", unknown: "warn" };
const ORDER = ["fail", "open", "pass"];
const unfoldedNames = new Set();

export const status = (key, word, more = "") =>
  element("span", { class: `status ${TONES[key] ?? "bad"} ${more}` }, word);

export function showNothing(text) {
  unfoldedNames.clear();
  byId("verdict").replaceChildren(element("p", {}, text));
  byId("checks").replaceChildren();
}

/** `drop` removes an entry of a loaded file that has no field in the form. */
export function showProblems(problems, drop) {
  const line = (problem) => {
    const input = controlOf(problem);
    const go = () => {
      input.closest("details")?.setAttribute("open", "");
      input.focus();
    };
    const name = input
      ? element("button", { class: "plain", onclick: go }, problem.name)
      : problem.name;
    return element(
      "li",
      {},
      name,
      `: ${problem.message} `,
      !input && element("button", { onclick: () => drop(problem.name) }, say("drop")),
    );
  };
  byId("verdict").replaceChildren(
    element("p", {}, status("fail", say("badInput"), "verdict"), say("mend")),
  );
  byId("checks").replaceChildren(element("ul", {}, problems.map(line)));
}

const headline = (word, ...content) =>
  element("p", {}, element("span", { class: "strong" }, `${say(word)}: `), content);

export function showOutcome(outcome, leftOut, steps) {
  byId("verdict").replaceChildren(
    element("p", {}, status(outcome.verdict, outcome.word, "verdict"), outcome.tally),
    ...(outcome.governs ? [headline("governing", outcome.governs)] : []),
    ...outcome.chosen.map(({ title, symbol, text }) =>
      headline("chosen", `${title} `, fromServer(symbol), ` = ${text}`),
    ),
    ...outcome.doubts.map(([word, text]) =>
      element("p", { class: "doubted" }, status("open", word), ` ${text}`),
    ),
    ...Object.entries(outcome.justified).map(([name, reason]) =>
      element("p", {}, `${say("justified")}: ${name}: ${reason}`),
    ),
    ...outcome.validity.map((entry) =>
      element("p", {}, status(entry.status, entry.word), ` ${entry.document}: ${entry.facts}`),
    ),
    ...outcome.reasons.map((reason) =>
      element("p", {}, status("open", say("because")), ` ${reason}`),
    ),
    element("p", { class: "strong" }, !outcome.is_valid && say("notValid")),
    element(
      "p",
      { class: "quiet" },
      leftOut.length > 0 && `${say("leftOut")}: ${leftOut.join("; ")}`,
    ),
  );
  const checks = outcome.checks.toSorted(
    (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status),
  );
  const isKeptLimit = (check) => check.status === "pass" && (check.scope || check.detailing);
  const head = () =>
    element(
      "tr",
      {},
      ["check", "utilisation", "outcome"].map((key) => element("th", { scope: "col" }, say(key))),
    );
  const checkTable = (some) =>
    some.length > 0 &&
    table(
      head(),
      some.map((check) => checkRows(check, outcome.governing, steps)),
    );
  const valueRows = ({ name, title, text }) =>
    unfoldable(name, steps, (button) => [
      element("td", {}, title, " ", element("span", { class: "quiet code" }, name)),
      element("td", { class: "fit" }, button(text)),
    ]);
  const noteRow = ([kind, text]) =>
    element("tr", {}, element("td", {}, element("span", { class: "quiet" }, `${kind}: `), text));
  const itemRow = (item) =>
    element(
      "tr",
      {},
      element("td", {}, item.name, element("span", { class: "why" }, item.governs)),
      element("td", { class: "fit" }, item.ratio),
      element("td", { class: "fit" }, item.counts ? status(item.verdict, item.word) : item.word),
    );
  const itemTable = ({ title, items }) =>
    table(element("tr", {}, element("th", { colspan: 3 }, title)), items.map(itemRow));
  const parts = [
    ...outcome.lists.map(itemTable),
    checkTable(checks.filter((check) => !isKeptLimit(check))),
    folded("limits", checks.filter(isKeptLimit), checkTable),
    folded("values", outcome.values, (values) => table(values.map(valueRows))),
    folded("notes", outcome.notes, (notes) => table(notes.map(noteRow))),
  ];
  keepingFocus(() => byId("checks").replaceChildren(...parts.filter(Boolean)));
}

const table = (...rows) => element("table", { class: "wide" }, rows.flat(2));

function folded(key, entries, draw) {
  const summary = element("summary", { id: `summary-${key}` }, `${say(key)} (${entries.length})`);
  return (
    entries.length > 0 &&
    element("details", { id: `all-${key}`, open: byId(`all-${key}`)?.open }, summary, draw(entries))
  );
}

function checkRows(check, governing, steps) {
  const bar = element("span", { class: `bar ${TONES[check.status] ?? "bad"}` }, element("span"));
  bar.firstChild.style.width = `${Math.min(check.utilisation / 1.25, 1) * 100}%`;
  const about = [check.clause, check.name === governing && say("governs"), check.why]
    .filter(Boolean)
    .join(" · ");
  return unfoldable(check.name, steps, (button) => [
    element("td", {}, button(check.title), element("span", { class: "why" }, about)),
    element(
      "td",
      { class: "fit" },
      check.ratio && [bar, button(check.ratio, { id: null, tabindex: -1 })],
    ),
    element("td", { class: "fit" }, status(check.status, check.word)),
  ]);
}

/** A row, and below it one for its step. What is unfolded stays so when the case changes. */
function unfoldable(name, steps, cellsWith) {
  const cell = element("td", { colspan: 3 });
  const below = element("tr", { hidden: true }, cell);
  const show = reporting(async () => {
    below.hidden = !unfoldedNames.has(name);
    for (const button of row.querySelectorAll("button"))
      button.setAttribute("aria-expanded", !below.hidden);
    if (!below.hidden) cell.replaceChildren("…");
    if (!below.hidden) cell.replaceChildren(await steps.of(name));
  });
  const onclick = () => {
    if (!unfoldedNames.delete(name)) unfoldedNames.add(name);
    show();
  };
  const button = (text, more) =>
    element(
      "button",
      { class: "plain", id: `unfold-${name}`, "aria-expanded": "false", onclick, ...more },
      text,
    );
  const row = element("tr", { "data-name": name }, cellsWith(button));
  if (unfoldedNames.has(name)) show();
  return [row, below];
}
