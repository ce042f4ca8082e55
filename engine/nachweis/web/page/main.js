// Holds the case, and keeps the page in step with it.

import { byId, download, element } from "./dom.js";
import { Form } from "./form.js";
import { showNothing, showOutcome, showProblems } from "./outcome.js";
import { call, json, reporting } from "./requests.js";
import { search, showRules } from "./rules.js";
import { Steps } from "./steps.js";
import { setUpTable, showTable } from "./table.js";
import { say, setLanguage } from "./words.js";

const PAUSE = 200; // ms after the last key
let editions = [];
let form, timer;
let work = { data: {}, file: "case", isSaved: true };
let version = 0; // an answer to an older state of the case is dropped

const idOf = (entry) => `${entry.document}@${entry.edition}`;
const mayDiscard = () => work.isSaved || confirm(say("discard"));

function changed() {
  work.isSaved = false;
  refresh(PAUSE);
}

function refresh(pause = 0) {
  sessionStorage.setItem("work", JSON.stringify(work));
  version += 1;
  clearTimeout(timer);
  byId("outcome").setAttribute("aria-busy", "true");
  timer = setTimeout(reporting(update), pause);
}

async function update() {
  const [asked, { data }] = [version, work];
  let state = null;
  try {
    if (data.document) state = await json("page/state", {}, data);
  } finally {
    if (asked === version) show(state, data);
  }
}

function show(state, data) {
  byId("outcome").setAttribute("aria-busy", "false");
  byId("save").disabled = !data.document;
  byId("report-pdf").disabled = byId("report-html").disabled = !state?.outcome;
  if (!state) return showNothing(say(data.document ? "badInput" : "start"));
  const { topics } = editions.find((entry) => idOf(entry) === state.edition);
  if (state.outcome && data.confirmed) data.confirmed = state.confirmed;
  form.show(state, topics);
  if (!state.outcome) return showProblems(state.problems, drop);
  const leftOut = Object.keys(topics).filter((name) => !state.topics.includes(name));
  showOutcome(
    state.outcome,
    leftOut.map((name) => topics[name].title),
    new Steps(data),
  );
}

function drop(name) {
  const { data } = work;
  if (Array.isArray(data.confirmed))
    data.confirmed = data.confirmed.filter((other) => other !== name);
  for (const part of [data, data.inputs, data.justified, data.confirmed, data.known_validity])
    delete part?.[name];
  changed();
}

function start(next) {
  work = next;
  const { data } = work;
  form = new Form(data, changed);
  form.show({ undated: [], groups: [], duties: {}, problems: [], missing: [] }, {});
  showNothing("");
  const titles = new Map(
    editions
      .filter((entry) => Object.keys(entry.topics).length)
      .map((entry) => [entry.document, `${entry.document}: ${entry.title}`]),
  );
  if (data.document && !titles.has(data.document)) titles.set(data.document, data.document);
  const option = ([value, title]) =>
    element("option", { value, selected: value === data.document }, title);
  byId("document").replaceChildren(...[["", say("choose")], ...titles].map(option));
  byId("title").value = data.title ?? "";
  byId("date").value = data.date ?? "";
  byId("date").placeholder = say("today");
  byId("examples").open = !data.document;
  refresh();
}

function chooseDocument({ target }) {
  if (work.data.inputs && !mayDiscard()) {
    target.value = work.data.document;
    return;
  }
  const { topics = {} } = editions.findLast((entry) => entry.document === target.value) ?? {};
  const hasDesign = Object.values(topics).some((topic) => topic.phase === "design");
  const { title, date } = work.data;
  start({
    data: {
      document: target.value || undefined,
      title,
      date,
      topics: hasDesign ? ["design"] : undefined,
    },
    file: "case",
    isSaved: true,
  });
}

function showExamples(examples) {
  const button = ([file, data]) => {
    const onclick = () => {
      if (!mayDiscard()) return;
      start({ data: structuredClone(data), file, isSaved: true });
      byId("document").focus();
    };
    return element("button", { type: "button", "data-example": file, onclick }, data.title ?? file);
  };
  const groups = Map.groupBy(Object.entries(examples), ([, data]) => data.document.split("@")[0]);
  const line = ([name, some]) =>
    element(
      "p",
      {},
      element("span", { class: "quiet" }, name),
      element("span", {}, some.map(button)),
    );
  byId("examples").lastElementChild.replaceChildren(...[...groups].map(line));
}

async function openFile({ target }) {
  const [file] = target.files;
  try {
    const data = file && (await json("page/read", { name: file.name }, file));
    if (data && mayDiscard()) start({ data, file: file.name.replace(/\.\w+$/, ""), isSaved: true });
  } finally {
    target.value = "";
  }
}

async function save() {
  const [saved, asked] = [work, version];
  download(await (await call("page/write", {}, saved.data)).blob(), `${saved.file}.yaml`);
  saved.isSaved ||= asked === version;
  sessionStorage.setItem("work", JSON.stringify(work));
}

const report =
  (format) =>
  async ({ target }) => {
    target.textContent += " …";
    try {
      download(
        await (await call("api/report", { format }, work.data)).blob(),
        `${work.file}.${format}`,
      );
    } finally {
      target.textContent = say(target.dataset.word);
    }
  };

async function showView(name) {
  for (const view of ["case", "table", "rules"]) {
    byId(`${view}-view`).hidden = view !== name;
    byId(`show-${view}`).setAttribute("aria-pressed", view === name);
  }
  if (name === "table") await showTable();
  if (name !== "rules") return;
  if (form.state.edition) byId("edition").value = form.state.edition;
  await showRules();
}

async function translate(lang) {
  setLanguage((byId("language").value = lang));
  localStorage.setItem("language", lang);
  editions = (await json("api/documents")).filter((entry) => entry.has_rules);
  const shown = byId("edition").value || idOf(editions.at(-1));
  const option = (entry) =>
    element(
      "option",
      { value: idOf(entry), selected: idOf(entry) === shown },
      `${idOf(entry)}: ${entry.title}`,
    );
  byId("edition").replaceChildren(...editions.map(option));
  start(work);
  if (!byId("rules-view").hidden) await showRules();
  if (!byId("table-view").hidden) await showTable();
}

setUpTable(() => work.data);
for (const key of ["title", "date"]) {
  byId(key).oninput = ({ target }) => {
    work.data[key] = target.value.trim() || undefined;
    changed();
  };
}
byId("form").onsubmit = (event) => event.preventDefault();
byId("document").onchange = chooseDocument;
byId("new").onclick = () => mayDiscard() && start({ data: {}, file: "case", isSaved: true });
byId("open").onclick = () => byId("file").click();
byId("file").onchange = reporting(openFile);
byId("save").onclick = reporting(save);
byId("report-pdf").onclick = reporting(report("pdf"));
byId("report-html").onclick = reporting(report("html"));
byId("show-case").onclick = reporting(() => showView("case"));
byId("show-table").onclick = reporting(() => showView("table"));
byId("show-rules").onclick = reporting(() => showView("rules"));
byId("edition").onchange = reporting(showRules);
byId("search").oninput = search;
byId("language").onchange = reporting(({ target }) => translate(target.value));
addEventListener("beforeunload", (event) => work.isSaved || event.preventDefault());

await reporting(async () => {
  work = JSON.parse(sessionStorage.getItem("work")) ?? work;
  await translate(
    localStorage.getItem("language") ?? (navigator.language.startsWith("de") ? "de" : "en"),
  );
  showExamples(await json("page/examples"));
})();
