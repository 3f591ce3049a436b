// Sets the blocks of blocks.ts. Text arrives as JSON strings, which Typst never reads as markup.
// Numbers of chapters, tables and figures arrive in the text: a counter would have every page laid out twice.
#let report = json(bytes(sys.inputs.report))
#let (ink, muted, rule, shade) = ("#1f2733", "#5a6472", "#d3d8df", "#f0f2f5").map(rgb)

#let shorten(words) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > 46 { letters.slice(0, 45).join() + "…" } else { letters.join() }
}

// A word too long for its column breaks at any letter.
#let breaking(body) = {
  show regex("[^\s-]{21,}"): it => it.text.clusters().map(box).join()
  body
}

#let marking = if report.marking != "" {
  align(center, breaking(text(8pt, ink, weight: 600, report.marking)))
}
#let marking-room = calc.ceil(report.marking.clusters().len() / 55) * 11pt

#let head(chapter) = {
  set text(7.5pt, muted)
  marking
  let stamp = if report.draft != none {
    box(stroke: 0.8pt + ink, inset: (x: 5pt), outset: (y: 3pt), text(8.5pt, ink, weight: 600, report.draft))
  }
  let (own, other) = if chapter == none { (none, none) } else { (shorten(report.header), shorten(chapter)) }
  breaking(grid(columns: (1fr, auto, 1fr), gutter: 1em, align: (left, center, right), own, stamp, other))
}

#let foot = {
  set text(7.5pt, muted)
  let place = context {
    let own = report.words.page.replace("{page}", str(here().page()))
    own.replace("{pages}", str(counter(page).final().first()))
  }
  let standing = if report.draft == none { report.standing } else { text(ink, weight: 600, report.standing) }
  grid(columns: (1fr, auto), row-gutter: 4.5pt, report.footer, place, grid.cell(colspan: 2, standing))
  marking
}

#set document(title: report.title)
#set page(
  report.paper,
  margin: (x: 20mm, top: 21mm + marking-room, bottom: 23mm + marking-room),
  header-ascent: 6mm,
  footer-descent: 6mm,
  footer: if not report.bare { foot },
)
#set text(9pt, ink, font: sys.inputs.font, fallback: false, lang: report.language, features: (calt: 0))
// Kerning would hide the dot of 4.51·10⁻⁷ between the ones.
#set text(kerning: false)
#set par(leading: 0.62em, spacing: 1em)
#set math.equation(numbering: "(1)")
#show math.equation: set text(10.5pt, font: "New Computer Modern Math")
#show heading: set text(weight: 600, kerning: true)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(below: 12pt)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 2): set block(above: 18pt, below: 9pt)
#show heading.where(level: 3): set text(9.5pt)
#show heading.where(level: 3): set block(above: 15pt, below: 8pt)

#let cell(it) = if type(it) == str { it } else {
  // A name is never hyphenated.
  set text(hyphenate: false) if "note" in it and "colour" not in it
  let colour = if "colour" in it { rgb(it.colour) } else { ink }
  text(colour, weight: if it.at("strong", default: false) { 600 } else { 400 }, it.text)
  if "note" in it { linebreak() + text(0.88em, muted, it.note) }
}

#let data-table(it) = {
  let dense = it.at("dense", default: false)
  let has(x, flag) = it.columns.at(x).at(flag, default: false)
  if "caption" in it { block(sticky: true, above: 13pt, below: 5pt, text(8pt, muted, it.caption)) }
  set text(if dense or it.at("compact", default: false) { 7.5pt } else { 8pt })
  set text(hyphenate: report.language == "pl" and not it.at("wordsFit", default: false))
  // Only a Polish word that is too long for its column is worth a hyphen.
  set text(costs: (hyphenation: 2000%))
  set text(number-width: "tabular") if dense
  set par(linebreaks: "optimized", leading: 0.55em)
  set table.cell(breakable: false)
  let figures(x, body) = if not dense and has(x, "numeric") { text(number-width: "tabular", body) } else { body }
  // A short table stays in one piece.
  let (rows, letters) = if dense { (25, 3500) } else { (10, 1000) }
  let short = it.rows.len() <= rows and json.encode(it.rows, pretty: false).len() < letters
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

#let facts(rows, name-width) = {
  set par(leading: 0.45em)
  let cells = rows.map(((name, value)) => (text(muted, name), cell(value))).flatten()
  let long = json.encode(rows, pretty: false).len() > 1000
  block(breakable: long, below: 13pt, grid(columns: (name-width, 1fr), column-gutter: 8pt, row-gutter: 6.5pt, ..cells))
}

// As large as the room allows, in its own proportions.
#let fitted(it, width, height) = context {
  let natural = measure(image(it.file))
  image(it.file, width: calc.min(width, height * (natural.width / natural.height)), alt: it.description)
}

#let captioned(body, caption) = block(breakable: false, width: 100%, above: 12pt, below: 14pt, {
  block(width: 100%, below: 6pt, align(center, body))
  text(8pt, muted, caption)
})

#let signing(it, crowded: false, height: 12mm) = table(
  columns: if crowded { (22mm, 1fr, 32mm, 20mm) } else { (29mm, 1fr, 46mm, 28mm) },
  stroke: 0.4pt + muted,
  inset: if crowded { 3pt } else { 6pt },
  align: horizon,
  fill: (x, y) => if y == 0 { shade },
  ..it.titles.map(title => text(weight: 600, title)),
  ..for (duty, person) in it.rows { (text(weight: 600, duty), cell(person), block(height: height), none) },
)

#let render(it) = if it.type == "heading" {
  heading(level: it.level, outlined: it.listed, bookmarked: it.level < 3, it.text)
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
  facts(it.rows, it.at("nameWidth", default: 58mm))
} else if it.type == "list" {
  set grid.cell(breakable: false)
  let rows = it.items.map(((mark, item)) => (mark, cell(item)))
  block(below: 13pt, grid(columns: (auto, 1fr), column-gutter: 8pt, row-gutter: 8pt, ..rows.flatten()))
} else if it.type == "symbols" {
  let rows = it.rows.map(((symbol, meaning)) => (eval(symbol, mode: "math"), meaning))
  block(breakable: false, below: 13pt, grid(columns: (28mm, 1fr), row-gutter: 6pt, ..rows.flatten()))
} else if it.type == "table" {
  data-table(it)
} else if it.type == "pairs" {
  pairs(it)
} else if it.type == "figure" {
  let chart = image(it.file, width: 100%, alt: it.description)
  if "caption" in it { captioned(chart, it.caption) } else { chart }
} else if it.type == "picture" {
  captioned(fitted(it, 170mm, 75mm), it.caption)
} else if it.type == "beside" {
  let sides = (it.left, it.right).map(side => side.map(each => render((..each, nameWidth: 34mm))).join())
  block(breakable: false, grid(columns: (1fr, 98mm), column-gutter: 4mm, ..sides))
} else if it.type == "signing" {
  block(breakable: false, above: 14pt, signing(it, height: 7mm))
} else if it.type == "equation" {
  math.equation(block: true, eval(it.math, mode: "math").body)
} else {
  panic("unknown block: " + it.type)
}

#let cover(it) = page(header: head(none), breaking({
  // A long text takes smaller type, so that the cover stays one page.
  let crowded = json.encode((it.facts, it.signing.rows), pretty: false).len() > 1100
  set text(6pt) if crowded
  let large(size, words) = text(if words.len() > 80 { calc.max(size * if crowded { 0.35 } else { 0.6 }, 7pt) } else { size }, kerning: true, words)
  grid(
    columns: (1fr, auto),
    column-gutter: 8mm,
    align: horizon,
    text(weight: 600, large(13pt, it.organisation)),
    if "logo" in it { fitted(it.logo, 55mm, 24mm) },
  )
  v(6mm)
  v(1fr)
  block(below: 16pt, text(weight: 600, large(26pt, it.title)))
  block(below: 18pt, text(muted, large(16pt, it.aircraft)))
  line(length: 100%, stroke: 0.8pt + ink)
  v(6pt)
  facts(it.facts, 32mm)
  v(4mm)
  v(1.4fr)
  signing(it.signing, crowded: crowded)
}))

#let end = context [#metadata(here().page()) <end>]

#let chapter(it) = page(header: if not report.bare { head(it.title) }, breaking({
  heading(level: 1, it.title)
  // A short ending takes the last chart with it, rather than stand alone on a page.
  for (i, each) in it.blocks.enumerate() {
    let leads = i == it.blocks.len() - 3 and each.type in ("figure", "beside")
    if leads { block(sticky: true, above: 12pt, render(each)) } else { render(each) }
  }
  end
}))

// Empty pages for a chapter that was set apart, with its place in the contents and the bookmarks.
#let frame(it) = {
  let sheet = page.with(header: head(it.title))
  for number in range(1, it.pages + 1) {
    sheet({
      if number == 1 { hide(heading(level: 1, it.title)) }
      if number == it.pages { end }
    })
  }
}

#let contents = page(header: head(report.words.contents), breaking({
  heading(level: 1, outlined: false, bookmarked: true, report.words.contents)
  show outline.entry.where(level: 1): set block(above: 8.5pt)
  set outline.entry(fill: text(muted, repeat(gap: 5pt, ".")))
  outline(title: none, indent: 14pt)
}))

// A bare batch of chapters has nothing in its margins, and no front matter; nor has a paper without a cover.
#let fronted = not report.bare and "cover" in report
#if fronted { cover(report.cover) }
#for (i, each) in report.chapters.enumerate() {
  if "pages" in each { frame(each) } else { chapter(each) }
  if i == 0 and fronted { contents }
}
