"use strict";

const BAR_WIDTH = 15;
const byId = (id) => document.getElementById(id);
const { summary, scenarios, texts } = JSON.parse(byId("data").textContent);
const isBad = ({ verdict }) => verdict === "FAIL" || verdict === "ERROR";

// What needs attention comes first.
scenarios.sort((one, other) => isBad(other) - isBad(one));

/** Strings among the children become text, never markup. */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

const badge = (verdict) => element("span", `verdict ${verdict}`, verdict);
const seconds = (millis) => (millis / 1000).toFixed(3);

function choose(button) {
  button.parentNode.querySelector('[aria-current="true"]')?.removeAttribute("aria-current");
  button.setAttribute("aria-current", "true");
}

function showDetails(subject, details) {
  byId("subject").textContent = subject;
  byId("details").textContent = details;
}

function readRows(run) {
  return run.rows.map(([time, ...numbers]) => {
    const [cell, kind, label, note, details] = numbers.map((number) => texts[number]);
    return { time, cell, kind, label, note, details };
  });
}

const isMessage = (row) => row.kind === "uplink" || row.kind === "downlink";

/** Each run of a timer: its first and last row, and the first lane that was free. */
function timerBars(rows) {
  const bars = [];
  const lanes = [];
  rows.forEach((row, index) => {
    if (row.kind !== "timer") return;
    const name = row.note.slice(1);
    const own = lanes.findIndex((bar) => bar?.name === name);
    if (own >= 0) {
      lanes[own].last = index;
      lanes[own] = null;
    }
    if (row.note[0] === "+") {
      const lane = lanes.includes(null) ? lanes.indexOf(null) : lanes.length;
      lanes[lane] = { name, lane, first: index, last: rows.length - 1 };
      bars.push(lanes[lane]);
    }
  });
  return { bars, laneCount: lanes.length };
}

function drawRow(row, previous, cells) {
  const time = element("span", "time", row.time === previous?.time ? "" : seconds(row.time));
  const button = element("button", `row ${row.kind}`, time);
  if (isMessage(row)) {
    const arrow = element("span", "arrow", element("b", "", row.label), element("small", "", row.note));
    arrow.style.gridColumnEnd = 5 + cells.indexOf(row.cell);
    button.append(arrow);
  } else {
    button.append(element("span", "label", row.label));
  }
  button.title = row.label;
  button.onclick = () => {
    choose(button);
    const place = `At ${seconds(row.time)} s${row.cell && `, on cell ${row.cell}`}`;
    const parts = [place, isMessage(row) && row.note, row.details];
    showDetails(row.label, parts.filter(Boolean).join("\n\n"));
  };
  return button;
}

/** Lifelines and bars are placed by the rows, so the sheet must be on the page already. */
function drawOverlay(sheet, names, buttons, bars) {
  const middle = (index) => buttons[index].offsetTop + buttons[index].offsetHeight / 2;
  const lifelines = names.map((name) => {
    const line = element("div", "lifeline");
    line.style.left = `${name.offsetLeft + name.offsetWidth}px`;
    return line;
  });
  const drawn = bars.map(({ name, lane, first, last }) => {
    const bar = element("div", "bar", name);
    bar.title = buttons[first].title;
    bar.style.left = `calc(var(--gutter) + ${lane * BAR_WIDTH}px)`;
    bar.style.top = `${middle(first) - 8}px`;
    bar.style.height = `${middle(last) - middle(first) + 16}px`;
    return bar;
  });
  sheet.append(...lifelines, ...drawn);
}

function drawLadder(rows) {
  const cells = [...new Set(rows.filter(isMessage).map((row) => row.cell))];
  const { bars, laneCount } = timerBars(rows);
  const names = ["UE", ...cells].map((name, index) => {
    const heading = element("span", "name", name);
    heading.style.gridColumn = 3 + index;
    return heading;
  });
  const head = element("div", "row head", element("span", "time", "seconds"), ...names);
  const buttons = rows.map((row, index) => drawRow(row, rows[index - 1], cells));
  const sheet = element("div", "sheet", head, ...buttons);
  sheet.style.setProperty("--bars", `${laneCount * BAR_WIDTH + 4}px`);
  sheet.style.setProperty("--cells", Math.max(cells.length, 1));
  byId("ladder").append(sheet);
  drawOverlay(sheet, names, buttons, bars);
}

function showRun(run) {
  const ladder = byId("ladder");
  const remark = (text) => ladder.append(element("p", "remark", text));
  ladder.replaceChildren();
  ladder.scrollTo(0, 0);
  showDetails("", "Click a message for its fields, or a state or decision for its reason and clause.");
  if (run.verdict === "SKIP") remark(`This build lacks ${run.lacks.join(", ")}.`);
  if (run.hidden) remark(`The first ${run.hidden} rows are left out. --ladder prints them all.`);
  if (run.rows.length) drawLadder(readRows(run));
  if (run.failure) {
    ladder.append(element("pre", "failure", run.failure));
    ladder.scrollTop = ladder.scrollHeight;
  }
}

function showScenario(index) {
  const { title, file, verdict, runs } = scenarios[index];
  choose(entries[index]);
  entries[index].scrollIntoView({ block: "nearest" });
  byId("title").replaceChildren(badge(verdict), title);
  byId("file").textContent = file;
  const buttons = runs.map((run) => {
    const button = element("button", "", badge(run.verdict), run.variant);
    button.hidden = !run.variant;
    button.onclick = () => {
      choose(button);
      showRun(run);
    };
    return button;
  });
  byId("variants").replaceChildren(...buttons);
  buttons[runs.findIndex((run) => run.verdict === verdict)].click();
}

/** The address names a scenario's file, so that it can be linked to. */
function showAddressed() {
  const named = scenarios.findIndex(({ file }) => `#${encodeURI(file)}` === location.hash);
  if (scenarios.length) showScenario(Math.max(named, 0));
}

const entries = scenarios.map(({ title, file, verdict }, index) => {
  const entry = element("button", "", badge(verdict), title);
  entry.onclick = () => {
    history.replaceState(null, "", `#${encodeURI(file)}`);
    showScenario(index);
  };
  byId("scenarios").append(entry);
  return entry;
});

byId("filter").oninput = ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  scenarios.forEach(({ title, file, verdict }, index) => {
    const text = `${verdict} ${title} ${file}`.toLowerCase();
    entries[index].hidden = !words.every((word) => text.includes(word));
  });
};
byId("summary").textContent = summary;
addEventListener("hashchange", showAddressed);
showAddressed();
