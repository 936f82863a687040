"""Drawing in SVG, in millimetres of paper, with y running down."""
