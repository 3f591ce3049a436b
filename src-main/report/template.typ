// Sets the blocks of blocks.ts. Text arrives as JSON strings, which Typst never reads as markup.
#let report = json(bytes(sys.inputs.report))
#let (ink, muted, rule, shade) = ("#1f2733", "#5a6472", "#d3d8df", "#f0f2f5").map(rgb)

#let shorten(words) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > 56 { letters.slice(0, 55).join() + "…" } else { letters.join() }
}

#let running-head = context if here().page() > 1 {
  let chapters = query(heading.where(level: 1))
  let opened = chapters.filter(it => it.location().page() <= here().page())
  let chapter = if opened.len() > 0 { shorten(opened.last().body.text) }
  set text(7.5pt, muted)
  grid(columns: (1fr, 1fr), gutter: 1em, align: (left, right), shorten(report.header), chapter)
}

#let running-foot = context {
  let place = report.words.page.replace("{page}", str(here().page()))
  set text(7.5pt, muted)
  grid(columns: (1fr, auto), report.footer, place.replace("{pages}", str(counter(page).final().first())))
}

#set document(title: report.title)
#set page("a4", margin: (x: 20mm, top: 24mm, bottom: 22mm), header: running-head, footer: running-foot)
#set text(9pt, ink, font: sys.inputs.font, fallback: false, lang: report.language, features: (calt: 0))
// Kerning would hide the dot of 4.51·10⁻⁷ between the ones.
#set text(kerning: false)
#set par(leading: 0.62em, spacing: 1em)
#set heading(numbering: "1.1")
#set math.equation(numbering: "(1)")
#show math.equation: set text(10.5pt, font: "New Computer Modern Math")
#show heading: set text(weight: 600, kerning: true)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(above: 22pt, below: 11pt)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 2): set block(above: 18pt, below: 9pt)
#show heading.where(level: 3): set text(9.5pt)
#show heading.where(level: 3): set block(above: 17pt, below: 8pt)
#show heading.where(level: 3): set heading(numbering: none)
#show figure.caption: set text(8pt, muted)
#show figure.caption: set align(left)
#show figure.caption: it => block(width: 100%, it)
#set figure(supplement: report.words.figure, gap: 5pt)
// A word too long for its column breaks at any letter.
#show regex("[^\s]{21,}"): it => it.text.clusters().map(box).join()

#let cell(it) = if type(it) == str { it } else {
  let colour = if "colour" in it { rgb(it.colour) } else { ink }
  text(colour, weight: if it.at("strong", default: false) { 600 } else { 400 }, it.text)
  if "note" in it { linebreak() + text(0.88em, muted, it.note) }
}

#let tables = counter("tables")

#let data-table(it) = {
  let dense = it.at("dense", default: false)
  let has(x, flag) = it.columns.at(x).at(flag, default: false)
  if "caption" in it {
    tables.step()
    block(sticky: true, above: 13pt, below: 5pt, text(8pt, muted)[
      #report.words.table #context tables.display(): #it.caption
    ])
  }
  set text(if dense { 7.5pt } else { 8pt })
  set table.cell(breakable: false)
  let figures(x, body) = if has(x, "numeric") { text(number-width: "tabular", body) } else { body }
  // A short table stays in one piece.
  let short = it.rows.len() <= 10 and json.encode(it.rows, pretty: false).len() < 1000
  block(breakable: not short, below: 11pt, table(
    columns: it.columns.map(column => column.at("width", default: 1) * 1fr),
    align: (x, y) => (if has(x, "numeric") { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x, y) => (x: 4pt, y: if dense and y > 0 { 2.4pt } else { 4.5pt }),
    fill: (x, y) => if y == 0 { shade },
    stroke: (x, y) => if not dense { (bottom: 0.4pt + rule) },
    table.header(..it.columns.map(column => text(weight: 600, column.title))),
    ..it.rows.map(row => row.enumerate().map(((x, each)) => figures(x, cell(each)))).flatten(),
    table.hline(stroke: 0.4pt + rule),
  ))
}

#let pairs(it) = {
  let used(x) = it.columns.at(x).lines.len() > 0
  block(sticky: true, below: 5pt, text(8pt, muted, it.caption))
  set text(7.5pt, number-width: "tabular")
  block(breakable: it.columns.first().lines.len() > 12, below: 11pt, table(
    columns: it.columns.map(column => column.width * 1fr),
    align: right,
    inset: 4pt,
    fill: (x, y) => if y == 0 and used(x) { shade },
    stroke: (x, y) => if used(x) { (bottom: 0.4pt + rule, left: if x > 0 and calc.even(x) { 0.4pt + rule }) },
    table.header(..it.columns.map(column => if column.lines.len() > 0 { text(weight: 600, column.title) })),
    ..it.columns.map(column => column.lines.join("\n", default: "")),
  ))
}

#let render(it) = if it.type == "title" {
  block(below: 12pt, text(22pt, weight: 600, kerning: true, it.text))
  block(below: 14pt, text(14pt, muted, it.subtitle))
  line(length: 100%, stroke: 0.8pt + ink)
} else if it.type == "heading" {
  if it.at("newPage", default: false) { pagebreak(weak: true) }
  heading(level: it.level, it.text)
} else if it.type == "paragraph" {
  let look = it.at("look", default: none)
  if look == "note" { par(text(8pt, muted, it.text)) } else { block(sticky: look == "lead-in", par(it.text)) }
} else if it.type == "callout" {
  let colour = rgb(it.colour)
  block(width: 100%, breakable: it.lines.len() > 12, inset: 9pt, fill: shade, stroke: (left: 2.5pt + colour), {
    block(below: 8pt, text(10.5pt, colour, weight: 600, it.title))
    it.lines.map(cell).join(linebreak())
  })
} else if it.type == "facts" {
  let rows = it.rows.map(((name, value)) => (text(muted, name), cell(value)))
  block(below: 13pt, grid(columns: (30mm, 1fr), column-gutter: 8pt, row-gutter: 6.5pt, ..rows.flatten()))
} else if it.type == "table" {
  data-table(it)
} else if it.type == "pairs" {
  pairs(it)
} else if it.type == "figure" {
  let picture = image(bytes(it.svg), format: "svg", width: 100%, alt: it.description)
  if "caption" in it { block(above: 12pt, below: 14pt, figure(picture, caption: it.caption)) } else { picture }
} else if it.type == "beside" {
  let sides = (it.left, it.right).map(side => side.map(render).join())
  block(breakable: false, grid(columns: (1fr, 98mm), column-gutter: 4mm, ..sides))
} else if it.type == "equation" {
  math.equation(block: true, eval(it.math, mode: "math").body)
} else {
  panic("unknown block: " + it.type)
}

#for it in report.blocks { render(it) }
