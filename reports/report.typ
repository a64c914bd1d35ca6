// The look of the PDF. tekihan/_report/document/typst_writer.py calls these functions,
// and defines `anchors`, the places that can be linked to.
#let colours = (
  fail: rgb("#a3120a"), error: rgb("#a3120a"), review: rgb("#7a4e00"), missing: rgb("#1d4f91"),
  not_applicable: luma(100), excluded: luma(100), accepted: black,
)
#let rule = 0.3pt + luma(170)
#let gothic = "Noto Sans CJK JP"

#let report(title, subject, program, lang, body) = {
  set document(title: if subject == "" { title } else { subject + " – " + title }, keywords: program)
  set text(font: gothic, size: 7.6pt, lang: lang, cjk-latin-spacing: none, hyphenate: false)
  set par(leading: 0.5em, spacing: 0.6em, linebreaks: "simple")
  set block(spacing: 0.7em)
  show math.equation: set text(font: ("New Computer Modern Math", gothic), size: 1.08em)
  set table.cell(breakable: false)
  set heading(numbering: none)
  show heading: it => text(11pt, weight: "bold", it.body)
  set page(
    paper: "a4",
    margin: (top: 18mm, bottom: 16mm, left: 18mm, right: 12mm), // wider on the side that is bound
    header: text(7pt, luma(70), subject + h(1fr) + title),
    footer: text(7pt, luma(70), program + h(1fr) + context counter(page).display("1 / 1", both: true)),
  )
  body
}

#let soft(body) = text(0.88em, luma(70), body)
#let tall(body) = box(inset: (y: 0.1em), text(top-edge: "bounds", bottom-edge: "bounds", body))
#let badge(state, body) = text(colours.at(state), weight: if state in ("fail", "error") { "bold" } else { "regular" }, body)
#let anchored(name) = if name != "" [#metadata(none)#label(name)]
#let to(name, body) = if name in anchors { link(label(name), body) } else { body }
#let page-of(name) = if name in anchors { context link(label(name), str(locate(label(name)).page())) }

#let section(title, name, new-page) = {
  if new-page { pagebreak(weak: true) }
  block(width: 100%, above: 2em, below: 0.9em, inset: (bottom: 0.45em), stroke: (bottom: 1pt), sticky: true, {
    anchored(name)
    heading(level: 1, title)
  })
}

#let head(level, body, aside, name) = {
  let line = anchored(name) + body + h(1fr) + aside
  if level == 1 { block(below: 1em, text(15pt, weight: "bold", body) + h(1fr) + aside) }
  else if level == 4 { block(width: 100%, above: 0.9em, below: 0.3em, inset: (bottom: 0.35em), stroke: (bottom: 0.5pt), sticky: true, line) }
  else { block(above: 1.4em, below: 0.7em, sticky: true, anchored(name) + text(1.18em, weight: "bold", body) + h(1fr) + aside) }
}

#let para(style, body) = {
  if style == "note" { block(spacing: 0.6em, text(0.9em, luma(40), body)) }
  else if style == "strong" { par(text(12pt, weight: "bold", body)) }
  else if style == "right" { block(width: 100%, align(right, body)) }
  else { par(body) }
}

#let lead-in(body) = block(spacing: 0.6em, sticky: true, body)
#let bullets(items) = text(0.92em, list(..items, indent: 0.3em))
#let long(body) = table.cell(breakable: true, body)
#let band(count, body) = table.cell(colspan: count, align: left, inset: (y: 2.6pt), breakable: true, body)

#let tabulated(style, widths, aligns, heads, cells) = {
  let dense = style in ("dense", "index", "stations")
  set text(size: if dense { 0.855em } else if style == "working" { 0.92em } else if style == "form" { 1.1em } else { 0.95em })
  block(above: if style == "working" { 0pt } else { 0.6em }, below: if style == "working" { 0pt } else { 0.6em }, table(
    columns: widths,
    align: aligns.map(side => side + if style == "working" { horizon } else { top }),
    inset: if style == "stations" { (x: 2pt, y: 1.85pt) } else if dense { (x: 2pt, y: 2.1pt) } else if style == "form" { 4.5pt } else { (x: 3pt, y: 2.8pt) },
    stroke: if style == "form" { 0.4pt } else if style == "stations" { none } else { (x: none, y: rule) },
    fill: if heads != () { (_, y) => if y == 0 { luma(236) } },
    ..if heads != () { (table.header(..heads),) },
    ..cells,
  ))
}

#let beside(share, one, other) = block(spacing: 0.4em, sticky: true, grid(columns: (share, 1fr), column-gutter: 3mm, one, other))

#let boxed(style, name, body) = {
  let body = anchored(name) + body
  if style == "member" { block(width: 100%, breakable: false, stroke: 0.5pt, inset: 4pt, spacing: 5pt, body) }
  else if style == "letter" { show "N/mm²": box; text(9pt, body) }
  else if style in ("calculation", "together") { block(width: 100%, breakable: false, above: 1em, body) }
  else if style == "statement" { block(width: 100%, breakable: false, stroke: 0.4pt, inset: 5pt, above: 1.2em, body) }
  else if style.starts-with("status") {
    let colour = (status-0: black, status-1: colours.fail, status-3: colours.review).at(style)
    block(width: 100%, stroke: (rest: 1pt + colour, left: 6pt + colour), inset: (x: 11pt, y: 7pt), spacing: 1em, body)
  } else { body }
}

#let drawing(file, caption, half) = box(width: if half { 49.5% } else { 100% }, inset: (y: 2pt), {
  if caption != "" { block(below: 3pt, strong(caption)) }
  context {
    // Three rows of small drawings fill a page, if they need shrinking only a little.
    let height = measure(image(file)).height
    align(center, if half and 78mm < height and height < 100mm { image(file, height: 78mm) } else { image(file) })
  }
})
#let gallery(drawings) = par(drawings.join(h(0pt)))

#let contents() = context {
  let entries = query(heading).map(one => link(one.location(), {
    one.body + box(width: 1fr, inset: (x: 2pt), repeat(gap: 1pt)[.]) + str(one.location().page())
  }))
  let thirds = entries.chunks(calc.ceil(entries.len() / 3)).map(third => third.join(linebreak()))
  block(above: 1.2em, text(7.2pt, grid(columns: (1fr,) * 3, column-gutter: 6mm, ..thirds)))
}
