// Draws the panels of a figure, as src/export/statement/figure.ts describes them.
#import "text.typ": marked

#let panel-width = 54mm
#let column-width = 11.5mm
#let row-height = 15.5mm
#let radius = 2.9mm
// The rays of a lit city end this far from its centre. Arrows and labels stay outside them.
#let ray-end = 4.3mm

#let fills = (plain: white, lit: rgb("#ffe680"), dark: luma(190))
#let ray-stroke = (paint: rgb("#c78500"), thickness: 0.7pt, cap: "round")
#let river-style = (paint: luma(70), thickness: 0.6pt, head: 1.6mm)
#let rafting-style = (paint: rgb("#1259b5"), thickness: 2.2pt, head: 2.5mm)

// The point that lies `distance` from `point` in the direction `angle`.
#let moved(point, angle, distance) = (
  point.at(0) + distance * calc.cos(angle),
  point.at(1) + distance * calc.sin(angle),
)

#let draw-arrow(from, to, style) = {
  let angle = calc.atan2((to.at(0) - from.at(0)).mm(), (to.at(1) - from.at(1)).mm())
  let tip = moved(to, angle, -ray-end)
  let neck = moved(tip, angle, -style.head)
  let corners = (90deg, -90deg).map(turn => moved(neck, angle + turn, 0.45 * style.head))
  place(line(start: moved(from, angle, ray-end), end: neck, stroke: style.thickness + style.paint))
  place(polygon(fill: style.paint, tip, ..corners))
}

#let draw-city(city, centre) = {
  let (x, y) = centre
  if city.look == "lit" {
    for angle in range(0, 360, step: 30).map(degrees => degrees * 1deg) {
      let start = moved(centre, angle, radius + 0.5mm)
      place(line(start: start, end: moved(centre, angle, ray-end - 0.2mm), stroke: ray-stroke))
    }
  }
  let number = align(center + horizon, text(size: 10pt, str(city.number)))
  let disc = circle(radius: radius, fill: fills.at(city.look), stroke: 0.6pt, inset: 0pt, number)
  place(dx: x - radius, dy: y - radius, disc)

  // A label stands level with its city, on the outer side, so that nobody takes it for the label of a river.
  let gap = if city.look == "plain" { radius + 1.2mm } else { ray-end + 0.8mm }
  let (start, width, side) = if x < panel-width / 2 { (0mm, x - gap, right) } else {
    (x + gap, panel-width - x - gap, left)
  }
  place(dx: start, dy: y - radius, box(width: width, height: 2 * radius, align(side + horizon, marked(city.label))))
}

#let draw-panel(panel) = {
  let middle-column = calc.max(..panel.cities.map(city => city.column)) / 2
  let last-row = calc.max(..panel.cities.map(city => city.row))
  let centre(number) = {
    let city = panel.cities.at(number - 1)
    (panel-width / 2 + (city.column - middle-column) * column-width, ray-end + city.row * row-height)
  }
  let tree = block(width: panel-width, height: last-row * row-height + 2 * ray-end, {
    set align(top + left)
    for city in panel.cities {
      if city.parent != none {
        let style = if city.number in panel.route { rafting-style } else { river-style }
        draw-arrow(centre(city.parent), centre(city.number), style)
      }
      draw-city(city, centre(city.number))
    }
  })
  stack(spacing: 2.5mm, strong(marked(panel.title)), tree)
}

#let draw-figure(panels, caption) = block(breakable: false, width: 100%, above: 1.6em, below: 1.6em, {
  set text(size: 8.5pt)
  set par(justify: false)
  set align(center)
  grid(
    columns: panels.len(),
    stroke: (x, y) => if x > 0 { (left: 0.4pt + luma(190)) },
    ..panels.map(draw-panel),
  )
  par(marked(caption))
})
