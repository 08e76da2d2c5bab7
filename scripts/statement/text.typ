// Draws a piece of the statement's text: either a plain string, or a list of spans from typst-input.ts.

#let formula(source) = {
  // Typst would use Unicode's mathematical italic letters, which a search for an ordinary "N" does not find.
  // The italic text font has the same shapes under the ordinary code points.
  show regex("[A-Za-z]"): letter => {
    // An italic N leans so far to the right that it needs extra room.
    let room = if letter.text == "N" { 0.14em } else { 0.03em }
    box(inset: (right: room), text(font: "New Computer Modern", style: "italic", letter.text))
  }
  // The box keeps the formula on one line.
  box(eval(source, mode: "math"))
}

#let marked(value) = {
  if type(value) == str { return value }
  for span in value {
    if span.kind == "formula" {
      formula(span.content)
    } else if span.kind == "bold" {
      strong(span.content)
    } else {
      span.content
    }
  }
}
