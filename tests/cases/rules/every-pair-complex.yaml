# Right: datums change or guarantees are lost, since the cases decide which datums a system needs.
disable: [complex-with-complex, complex-with-prismatic, complex-with-revolution, complex-with-helical, complex-with-cylindrical,
  complex-with-planar, complex-with-spherical, coaxial-cylinders, parallel-cylinders, crossed-cylinders, cylinder-with-square-plane,
  cylinder-along-plane, cylinder-with-oblique-plane, cylinder-with-sphere-on-axis, cylinder-with-sphere-off-axis, matching-helices,
  differing-helices, helix-with-coaxial-cylinder, helix-with-other-cylinder, helix-with-plane, helix-with-sphere, parallel-planes,
  meeting-planes, plane-with-sphere, parallel-prisms, crossed-prisms, prism-with-revolution, prism-with-helix, prism-with-parallel-cylinder,
  prism-with-crossed-cylinder, prism-along-plane, prism-through-plane, prism-with-sphere, coaxial-revolutions, separate-revolutions,
  revolution-with-helix, revolution-with-coaxial-cylinder, revolution-with-other-cylinder, revolution-with-square-plane, revolution-with-other-plane,
  revolution-with-sphere-on-axis, revolution-with-sphere-off-axis, concentric-spheres, separate-spheres]
rules:
- id: any-pair
  title: Any pair is complex
  when:
  - pair: {id: $p}
  then:
  - association: {pair: $p, class: complex, elements: point-line-and-plane, construction: as-the-first}
  because: A stand-in for all 44 cases.
