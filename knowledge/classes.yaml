# The seven invariance classes, numbered as in Jaballi (2009). A pair is put to the rules in this order.
classes:
  complex:     {number: 1, mgde: point-line-and-plane, unchanged_by: no motion}
  prismatic:   {number: 2, mgde: line-and-plane, unchanged_by: one translation}
  revolution:  {number: 3, mgde: point-and-line, unchanged_by: one rotation}
  helical:     {number: 4, mgde: helix, unchanged_by: one screw motion}
  cylindrical: {number: 5, mgde: line, unchanged_by: rotation about and translation along an axis}
  planar:      {number: 6, mgde: plane, unchanged_by: two translations and one rotation}
  spherical:   {number: 7, mgde: point, unchanged_by: three rotations}
