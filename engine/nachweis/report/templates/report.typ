// Draws the document that model.py describes. Its texts arrive as strings, and are never evaluated.
#let report = json(bytes(sys.inputs.report))
#let (ink, rule, grey) = (rgb("#1f4e79"), rgb("#c9ced4"), rgb("#555c64"))
#let tones = (good: rgb("#1d6b38"), bad: rgb("#b3261e"), warn: rgb("#8a5a00"), "none": grey)

#set document(title: report.title + ": " + report.subject, date: none)
#set text(size: 10pt, lang: report.lang)
#set par(leading: 0.55em, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 15mm, top: 20mm, bottom: 22mm),
  header: context if counter(page).get().first() > 1 {
    text(8.5pt, grey, report.subject.clusters().slice(0, count: calc.min(110, report.subject.clusters().len())).join())
  },
  footer: context {
    set text(8pt, grey)
    let (before, between, _) = report.page.split("{}")
    grid(
      columns: (1fr, auto),
      [#report.program \ #raw(report.hash)],
      [#before#counter(page).get().first()#between#counter(page).final().first()],
    )
  },
)
#show heading: set text(ink)
#show heading: set block(above: 1.3em, below: 0.7em)

#show math.equation: set text(0.95em)

#let signs = ("+": $+$, "−": $-$, "·": $dot$, "=": $=$, ";": $;$, "/": $slash$, "<": $<$, ">": $>$)
#let formula((kind, content, parts, _)) = {
  let parts = parts.map(formula)
  if kind == "letter" { math.italic(symbol(content)) }
  else if kind in ("number", "word") { math.class("normal", math.upright(content)) }
  else if kind == "function" { math.op(content) }
  else if kind == "unit" { if content != "°" { h(0.17em) } + math.class("normal", math.upright(content)) }
  else if kind == "sign" {
    if content in signs { signs.at(content).body }
    else if content.clusters().len() > 1 { h(0.5em) + math.class("normal", math.upright(content)) + h(0.5em) }
    else { math.class("relation", symbol(content)) }
  }
  else if kind == "row" { parts.join() }
  else if kind == "fraction" { math.frac(..parts.map(math.display)) }
  else if kind == "root" { math.sqrt(..parts) }
  else if kind == "power" { math.attach(math.class("normal", parts.first()), t: parts.last()) }
  else if kind == "index" { math.attach(parts.first(), b: parts.last()) }
  else if kind == "fence" {
    let (left, right) = content.clusters()
    math.lr([#symbol(left)#parts.first()#symbol(right)])
  }
  else { math.cases(gap: 0.35em, ..parts.map(math.display)) }
}

// A piece cannot break, so one that is too wide is made smaller.
#let piece(node, continues, room) = context {
  let drawn = {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    math.equation(math.display(if continues { math.class("normal", []) } + formula(node)))
  }
  let width = measure(drawn).width
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, drawn))) } else { box(drawn) }
}

#let bar(part) = box(width: 20mm, height: 2.2mm, fill: rgb("#e8ebee"), {
  place(rect(width: part.share * 100%, height: 100%, fill: tones.at(part.tone)))
  place(dx: 80%, dy: -0.5mm, line(angle: 90deg, length: 3.2mm, stroke: 0.5pt))
})

#let inline(parts, room) = for part in parts {
  if type(part) == str { part }
  else if part.is == "math" {
    for (index, node) in part.pieces.enumerate() { piece(node, index > 0, room) + sym.zws }
  }
  else if part.is == "link" {
    link(label(part.target), text(ink, part.text))
    if part.target.starts-with("side-") {
      text(grey)[ (#report.page.split("{}").first()#context counter(page).at(label(part.target)).first())]
    }
  }
  else if part.is == "status" { text(tones.at(part.tone), weight: "bold", size: 0.9em, part.text) }
  else if part.is == "bar" { bar(part) + h(1.5mm) + part.text }
  else if part.is == "strong" { strong(part.text) }
  else if part.is == "quiet" { text(grey, part.text) + h(0.15em) }
  else if part.is == "code" { raw(part.text) }
  else { part.text }
}

#let grid-of(block, room) = {
  let shares = block.widths.sum()
  let cell(parts, column) = {
    let width = block.widths.at(column)
    inline(parts, if width > 0 { room * width / shares - 4mm } else { room })
  }
  let cells(row) = row.enumerate().map(((column, parts)) => cell(parts, column))
  set text(9pt)
  table(
    columns: block.widths.map(width => if width > 0 { width * 1fr } else { auto }),
    inset: (left: 0pt, right: 3mm, y: 1.1mm),
    stroke: (_, y) => (bottom: if y == 0 and block.head != () { 0.6pt + ink } else { 0.3pt + rule }),
    ..if block.head != () { (table.header(..cells(block.head).map(strong)),) },
    ..block.rows.map(cells).flatten().map(table.cell.with(breakable: false)),
  )
}

#let anchored(anchor) = if anchor != none [#metadata(none)#label(anchor)]

#let show-blocks(blocks, room) = for item in blocks {
  if item.is == "heading" { heading(level: item.level, anchored(item.anchor) + item.text) }
  else if item.is == "paragraph" {
    let body = par(inline(item.content, room))
    if item.boxed { block(width: 100%, stroke: 0.6pt + ink, inset: 2mm, text(9pt, body)) } else { body }
  }
  else if item.is == "table" { block(breakable: item.head == () or item.rows.len() > 4, grid-of(item, room)) }
  else if item.is == "figure" {
    block(breakable: false, above: if item.caption == "" { 1em } else { 2em }, {
      image(bytes(item.svg), format: "svg", width: 100%, alt: item.title)
      if item.caption != "" { text(9pt, grey, item.caption) }
    })
  }
  else if item.is == "step" {
    let indent = if item.label == "" { 5mm } else { 13mm }
    block(width: 100%, stroke: (top: 0.3pt + rule), inset: (top: 1.4mm), breakable: item.body.len() > 6, {
      block(sticky: true, grid(
        columns: (if item.label == "" { 0mm } else { auto }, 3fr, 2fr),
        anchored(item.anchor) + box(width: calc.max(indent, item.label.len() * 1.7mm), text(9pt, grey, item.label)),
        inline(item.title, room),
        align(right, text(9pt, grey, item.clause)),
      ))
      pad(left: indent, show-blocks(item.body, room - indent))
    })
  }
  else {
    if item.on_new_page { pagebreak() }
    heading(item.title)
    for entry in item.entries {
      let number = context counter(page).at(label(entry.anchor)).first()
      pad(left: 5mm * (entry.level - 1), link(label(entry.anchor), entry.text + box(width: 1fr, repeat(gap: 1mm)[.]) + number))
    }
  }
}

#text(18pt, ink, weight: "bold", report.title)
#show-blocks(report.blocks, 170mm)
