// Lays out the classes of document.py. Strings are only ever shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let grey = rgb("#555")

#set document(title: report.title, date: none)
#set text(font: report.fonts, size: 9pt, lang: report.language, hyphenate: false)
#set par(leading: 0.5em, spacing: 2mm)
#set block(spacing: 2mm)
#show heading: set text(size: 11pt)
#show heading: set block(above: 5mm, below: 2.5mm)

#let words(item) = {
  let style = (
    plain: (:),
    strong: (weight: "bold"),
    small: (size: 7.5pt),
    quiet: (fill: grey, size: 7.5pt),
    good: (weight: "bold", fill: rgb("#1b6e3c")),
    bad: (weight: "bold", fill: rgb("#b3261e")),
  )
  text(..style.at(item.tone), item.text)
}
#let drawing(item) = image(bytes(item.svg), format: "svg", width: item.width * 1mm)
#let piece(item) = if item.kind == "Figure" { drawing(item) } else { words(item) }

#let shown(item) = {
  if item.kind == "Heading" {
    heading(level: 2, item.text)
  } else if item.kind == "Figure" {
    align(center, drawing(item))
  } else if item.kind == "Group" {
    block(breakable: false, width: 100%, below: 4mm, item.items.map(shown).join())
  } else if item.kind == "Table" {
    block(breakable: item.rows.len() > 3 and not item.unbroken, table(
      columns: item.widths.map(width => width * 1fr),
      align: horizon,
      inset: (x: 1.4mm, y: 1.3mm),
      stroke: 0.15mm + rgb("#777"),
      fill: (x, y) => if y == 0 { rgb("#f1f2f4") },
      table.header(..item.headings.map(name => text(size: 7.5pt, weight: "bold", name))),
      ..item.rows.map(row => row.cells.map(cell => {
        // A drawing has its own margin, and text has none above its capitals.
        let inset = if cell.len() == 1 and cell.first().kind == "Figure" { (x: 1.4mm, y: 0.5mm) } else { auto }
        table.cell(breakable: cell.len() > 8, inset: inset, stack(spacing: 1.4mm, ..cell.map(piece)))
      })).flatten(),
    ))
  } else {
    block(words(item))
  }
}

#let title-block(sheet) = block(stroke: 0.4mm, table(
  columns: (1fr,) * 12,
  inset: 1.3mm,
  align: top,
  stroke: 0.15mm,
  ..sheet.fields.map(field => table.cell(colspan: field.span, stack(
    spacing: 1.3mm,
    text(size: 6.5pt, fill: grey, field.label),
    text(size: if field.value.tone == "strong" and field.value.text.len() < 26 { 12pt } else { 9pt }, words(field.value)),
  ))),
))

#let paper = if report.paper == "letter" { "us-letter" } else { "a4" }
#set page(paper: paper, footer: context align(right, text(size: 7.5pt, fill: grey, counter(page).display("1 / 1", both: true))))

#for sheet in report.sheets {
  context {
    let head = measure(title-block(sheet), width: 186mm).height
    let side = (page.width - 186mm) / 2
    page(margin: (x: side, top: head + 13mm, bottom: 13mm), header: title-block(sheet), header-ascent: 3mm, {
      place(hide(heading(level: 1, sheet.name)))
      sheet.blocks.map(shown).join()
    })
  }
}
