// The view for a table of cases: its columns to assign, and the results of its rows.

import { byId, download, element, keepingFocus } from "./dom.js";
import { status } from "./outcome.js";
import { call, json, reporting } from "./requests.js";
import { say } from "./words.js";

const LARGEST = 700_000; // bytes; encoded, and with its case, it must fit a request
const [IGNORE, GROUP] = ["-ignore", "-group"]; // no input has such a name
let upload, caseOf;
let choices = new Map(); // by a column's handle: { target, unit }
let version = 0; // an answer to older choices is dropped

function assigned() {
  const handles = (wanted) => [...choices].filter(([, c]) => c.target === wanted).map(([h]) => h);
  const mapped = [...choices].filter(([, { target }]) => ![IGNORE, GROUP, ""].includes(target));
  return {
    map: mapped.map(([h, { target, unit }]) => `${h}=${target}${unit ? ` [${unit}]` : ""}`),
    ignore: handles(IGNORE),
    group: handles(GROUP),
    decimal: byId("table-decimal").value || undefined,
    sheet: byId("table-sheet").value.trim() || undefined,
  };
}

const asked = () => ({
  ...upload,
  ...assigned(),
  strict: byId("table-strict").checked,
  case: caseOf(),
});

export async function showTable() {
  const [mine, data] = [++version, caseOf()];
  byId("table-case").textContent = data.document
    ? `${say("case")}: ${[data.title, data.document].filter(Boolean).join(", ")}. ${say("tableHint")}`
    : say("caseFirst");
  byId("table-open").disabled = !data.document;
  byId("table-outcome").setAttribute("aria-busy", "true");
  let state = null;
  try {
    if (upload && data.document) state = await json("page/table", {}, asked());
  } finally {
    if (mine === version) keepingFocus(() => show(state));
  }
}

function show(state) {
  byId("table-outcome").setAttribute("aria-busy", "false");
  for (const id of ["table-xlsx", "table-csv", "table-mapping"])
    byId(id).disabled = !state?.outcome;
  byId("table-columns").hidden = !upload;
  byId("table-name").textContent = upload?.name ?? "";
  if (state) {
    const heading = (word) => element("th", { scope: "col" }, say(word));
    byId("table-assignment").replaceChildren(
      element("tr", {}, ["column", "firstCells", "readAs", "unit"].map(heading)),
      ...state.columns.map((column, index) => columnRow(column, index, state.inputs)),
    );
  }
  const parts = !state ? [] : state.outcome ? outcome(state) : problems(state.problems);
  byId("table-outcome").replaceChildren(element("div", {}, parts));
}

function columnRow({ handle, heading, cells, read_as }, index, inputs) {
  const chosen = choices.get(handle) ?? { target: "", unit: "" };
  const change = (part) =>
    reporting(({ target }) => {
      choices.set(handle, { ...chosen, [part]: target.value.trim() });
      return showTable();
    });
  const option = (value, text) =>
    element("option", { value, selected: value === chosen.target }, text);
  const group = (word, fits) =>
    element(
      "optgroup",
      { label: say(word) },
      inputs.filter(fits).map(({ name, title }) => option(name, `${name}: ${title}`)),
    );
  const select = element(
    "select",
    { id: `column-${index}`, "aria-label": `${say("readAs")}: ${handle}`, onchange: change("target") },
    option("", (!chosen.target && read_as) || "–"),
    option(IGNORE, say("ignore")),
    option(GROUP, say("group")),
    option("id", say("rowName")),
    option("date", say("date")),
    group("loads", (input) => input.is_load && input.is_given),
    group("given", (input) => !input.is_load && input.is_given),
    group("otherInputs", (input) => !input.is_given),
  );
  const unit = element("input", {
    id: `unit-${index}`,
    "aria-label": `${say("unit")}: ${handle}`,
    value: chosen.unit,
    hidden: !inputs.find((input) => input.name === chosen.target)?.unit,
    onchange: change("unit"),
  });
  return element(
    "tr",
    { class: read_as ? "read" : null },
    element("th", { scope: "row" }, heading || handle),
    element("td", { class: "quiet" }, cells.join(" | ")),
    element("td", {}, select),
    element("td", {}, unit),
  );
}

const list = (texts, kind) =>
  element(
    "ul",
    { class: kind },
    texts.map((text) => element("li", {}, text)),
  );

const problems = (texts) => [
  element("p", {}, status("fail", say("badInput"), "verdict")),
  list(texts, "problem"),
];

function outcome(state) {
  const { verdict, word, is_valid, warnings, summary, rows, more } = state.outcome;
  const columns = state.columns.filter((column) => column.read_as !== "id");
  const own = columns.map((column) => column.heading);
  const headings = ["", ...["outcome", "utilisation", "check"].map(say), ...own];
  const line = (row) =>
    element(
      "tr",
      { "data-verdict": row.verdict },
      element("th", { scope: "row" }, String(row.id)),
      element("td", {}, status(row.verdict, row.word)),
      element("td", {}, row.ratio),
      element("td", { class: "wide" }, row.governing, element("span", { class: "why" }, row.remarks)),
      columns.map(({ position }) => element("td", {}, row.cells[position])),
    );
  const fact = ([label, text]) =>
    element("tr", {}, element("th", { scope: "row" }, label), element("td", {}, text));
  const headed = headings.map((text) => element("th", { scope: "col" }, text));
  return [
    element("p", {}, status(verdict, word, "verdict")),
    !is_valid && element("p", { class: "problem" }, say("notValid")),
    list(warnings, "doubt"),
    element("table", { class: "facts" }, summary.map(fact)),
    more > 0 && element("p", { class: "quiet" }, `${say("moreRows")}: ${more}`),
    element("table", { id: "table-rows" }, element("tr", {}, headed), rows.map(line)),
  ];
}

async function open({ target }) {
  const [file] = target.files;
  try {
    if (!file) return;
    if (file.size > LARGEST) throw new Error(say("tooLarge"));
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    upload = { name: file.name, content };
    choices = new Map();
    byId("table-sheet").value = byId("table-decimal").value = "";
    byId("table-assignment").replaceChildren();
  } finally {
    target.value = "";
  }
  await showTable();
}

const stem = () => upload.name.replace(/\.\w+$/, "");

const results = (format) => async () => {
  const answer = await call("page/table/results", { format }, asked());
  download(await answer.blob(), `${stem()}-${say("results")}.${format}`);
};

/** A value in JSON is one in YAML too. */
function saveMapping() {
  const { map, ...rest } = assigned();
  const pairs = Object.fromEntries(map.map((pair) => pair.match(/(.*)=(.*)/s).slice(1)));
  const entries = Object.entries({ map: pairs, ...rest }).filter(([, value]) => value);
  const lines = entries.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  download(new Blob(lines), `${stem()}-mapping.yaml`);
}

/** `currentCase` gives the case that the rows override. */
export function setUpTable(currentCase) {
  caseOf = currentCase;
  byId("table-open").onclick = () => byId("table-file").click();
  byId("table-file").onchange = reporting(open);
  byId("table-xlsx").onclick = reporting(results("xlsx"));
  byId("table-csv").onclick = reporting(results("csv"));
  byId("table-mapping").onclick = saveMapping;
  for (const id of ["table-strict", "table-decimal", "table-sheet"])
    byId(id).onchange = reporting(showTable);
}
