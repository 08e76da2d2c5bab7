// The page layout of the statement. main.ts passes in the text, which comes from src/export/statement.
#import "figure.typ": draw-figure
#import "text.typ": marked

#let statement = json(bytes(sys.inputs.statement))
#let is-japanese = statement.language == "ja"

// docs/export.md lists these fonts with their licences, which allow embedding.
#let latin-font = "New Computer Modern"
#let body-fonts = if is-japanese { (latin-font, "Noto Serif CJK JP") } else { latin-font }
#let bold-fonts = if is-japanese { "Noto Sans CJK JP" } else { latin-font }
#let sample-font = "DejaVu Sans Mono"

// With no date, the same source gives the same bytes.
#set document(title: statement.title, keywords: sys.inputs.fingerprint, date: none)
#set page(
  paper: "a4",
  margin: (x: 24mm, top: 20mm, bottom: 22mm),
  footer: context {
    set text(size: 8.5pt, fill: luma(70))
    statement.title
    h(1fr)
    counter(page).display("1 / 1", both: true)
  },
)
// Ligatures and hyphenation are off, so that every word can be searched for and copied as it is spelled.
#set text(
  lang: statement.language,
  font: body-fonts,
  size: if is-japanese { 10pt } else { 11pt },
  fallback: false,
  ligatures: false,
  hyphenate: false,
)
#set par(justify: true, leading: 0.62em, spacing: 1em)
// Japanese needs more space between lines. Justifying it would squeeze its punctuation, and PDF readers then copy a
// line break after each squeezed mark.
#set par(justify: false, leading: 0.78em, spacing: 1.25em) if is-japanese
#set list(indent: 1em)
#set enum(indent: 1em)
#show strong: set text(font: bold-fonts)
#show title: set text(font: bold-fonts, size: 21pt)
#show heading: set text(font: bold-fonts, size: 12.5pt)
#show heading: set block(above: 1.4em, below: 0.8em)
#show raw: set text(font: sample-font, size: 9.5pt)

#let framed(body) = block(
  width: 100%,
  inset: (x: 3mm, y: 2.6mm),
  stroke: 0.5pt + luma(120),
  fill: luma(249),
  breakable: false,
  body,
)

#let draw-table(header, rows) = align(center, block(breakable: false, table(
  columns: header.len(),
  align: (center, center, left),
  inset: (x: 3.5mm, y: 1.3mm),
  stroke: none,
  table.hline(stroke: 0.7pt),
  table.header(..header.map(marked)),
  table.hline(stroke: 0.4pt),
  ..rows.map(row => row.map(marked)).join(),
  table.hline(stroke: 0.7pt),
)))

#let draw-block(it) = {
  if it.kind == "paragraph" {
    par(marked(it.text))
  } else if it.kind == "bullets" {
    list(..it.items.map(marked))
  } else if it.kind == "numbered" {
    enum(..it.items.map(marked))
  } else if it.kind == "inputFormat" {
    framed(it.items.map(marked).join(linebreak()))
  } else if it.kind == "table" {
    draw-table(it.header, it.rows)
  } else if it.kind == "figure" {
    draw-figure(it.panels, it.caption)
  } else {
    panic("unknown kind of block: " + it.kind)
  }
}

#let draw-section(section) = {
  heading(section.heading)
  for it in section.blocks { draw-block(it) }
}

// The output goes below the input, not beside it, so that selecting the input's lines does not pick up the output.
#let draw-sample(sample) = block(breakable: false, width: 100%, above: 2em, {
  heading(sample.inputHeading)
  framed(raw(sample.input, block: true))
  heading(sample.outputHeading)
  framed(raw(sample.output, block: true))
  for it in sample.explanation { draw-block(it) }
})

#align(center, {
  title()
  par(marked(statement.source))
  par(marked(statement.limits))
})
#line(length: 100%, stroke: 0.7pt)

#for section in statement.sections { draw-section(section) }
#for sample in statement.samples { draw-sample(sample) }
#draw-section(statement.credits)
