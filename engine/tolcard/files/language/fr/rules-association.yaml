# rules/association/complex.yaml
"A complex surface with another stays complex": "Une surface complexe associée à une autre reste complexe"
"Every motion already moves the complex surface.": "Tout déplacement fait déjà bouger la surface complexe."
"Jaballi (2009), annex 1; cases derived by intersecting the two motion spaces":
  "Jaballi (2009), annexe 1 ; cas obtenus par intersection des deux groupes de déplacements"
"A complex surface with a prism stays complex": "Une surface complexe associée à un prisme reste complexe"
"A complex surface with a surface of revolution stays complex":
  "Une surface complexe associée à une surface de révolution reste complexe"
"A complex surface with a helix stays complex": "Une surface complexe associée à une hélice reste complexe"
"A complex surface with a cylinder stays complex": "Une surface complexe associée à un cylindre reste complexe"
"A complex surface with a plane stays complex": "Une surface complexe associée à un plan reste complexe"
"A complex surface with a sphere stays complex": "Une surface complexe associée à une sphère reste complexe"

# rules/association/cylindrical.yaml
"Two coaxial cylinders make a cylindrical surface": "Deux cylindres coaxiaux forment une SATT cylindrique"
"They turn about and slide along the same axis.": "Ils tournent autour du même axe et glissent le long de celui-ci."
"Two parallel cylinders make a prismatic surface": "Deux cylindres parallèles forment une SATT prismatique"
"Only sliding along their common direction leaves both in place.":
  "Seule la translation suivant leur direction commune les laisse tous deux invariants."
"Two cylinders that are not parallel make a complex surface": "Deux cylindres non parallèles forment une SATT complexe"
"Sliding along or turning about either axis moves the other.":
  "Une translation ou une rotation sur l'un des axes déplace l'autre."
"A cylinder and a plane square to it make a surface of revolution":
  "Un cylindre et un plan perpendiculaire forment une SATT de révolution"
"The plane stops the sliding and allows the turning.": "Le plan supprime la translation et laisse la rotation."
"A cylinder and a plane parallel to it make a prismatic surface":
  "Un cylindre et un plan parallèle forment une SATT prismatique"
"The plane stops the turning and allows the sliding.": "Le plan supprime la rotation et laisse la translation."
"A cylinder and an oblique plane make a complex surface": "Un cylindre et un plan oblique forment une SATT complexe"
"The plane stops both the sliding and the turning.": "Le plan supprime la translation et la rotation."
"A cylinder and a sphere on its axis make a surface of revolution":
  "Un cylindre et une sphère sur son axe forment une SATT de révolution"
"The sphere stops the sliding and allows the turning.": "La sphère supprime la translation et laisse la rotation."
"A cylinder and a sphere off its axis make a complex surface":
  "Un cylindre et une sphère hors de son axe forment une SATT complexe"
"The sphere stops both the sliding and the turning.": "La sphère supprime la translation et la rotation."

# rules/association/helical.yaml
"Coaxial helices of the same pitch and hand make a helical surface":
  "Des hélices coaxiales de même pas et de même sens forment une SATT hélicoïdale"
"One screw motion leaves both in place.": "Un même vissage les laisse toutes deux invariantes."
"Helices that differ in axis, pitch or hand make a complex surface":
  "Des hélices d'axe, de pas ou de sens différents forment une SATT complexe"
"The screw motion of one moves the other.": "Le vissage de l'une déplace l'autre."
"A helix and a coaxial cylinder make a helical surface":
  "Une hélice et un cylindre coaxial forment une SATT hélicoïdale"
"The cylinder can turn and advance at any pitch.": "Le cylindre peut tourner et avancer à n'importe quel pas."
"A helix and a cylinder on another axis make a complex surface":
  "Une hélice et un cylindre d'un autre axe forment une SATT complexe"
"The screw motion carries the cylinder off its axis.": "Le vissage écarte le cylindre de son axe."
"A helix and a plane make a complex surface": "Une hélice et un plan forment une SATT complexe"
"The screw motion lifts a square plane and swings any other.":
  "Le vissage soulève un plan perpendiculaire et fait pivoter tout autre plan."
"A helix and a sphere make a complex surface": "Une hélice et une sphère forment une SATT complexe"
"The screw motion advances every point, the centre included.":
  "Le vissage fait avancer tous les points, centre compris."

# rules/association/planar.yaml
"Two parallel planes make a planar surface": "Deux plans parallèles forment une SATT plane"
"They slide the same two ways and turn about the same normal.":
  "Ils ont les deux mêmes translations et tournent autour de la même normale."
"Two planes that meet make a prismatic surface": "Deux plans sécants forment une SATT prismatique"
"Only sliding along the line where they meet leaves both in place.":
  "Seule la translation suivant leur intersection les laisse tous deux invariants."
"A plane and a sphere make a surface of revolution": "Un plan et une sphère forment une SATT de révolution"
"Only turning about the normal through the centre leaves both in place.":
  "Seule la rotation autour de la normale passant par le centre les laisse tous deux invariants."

# rules/association/prismatic.yaml
"Two parallel prisms make a prismatic surface": "Deux prismes parallèles forment une SATT prismatique"
"Sliding along their common direction leaves both in place.":
  "La translation suivant leur direction commune les laisse tous deux invariants."
"Two prisms that are not parallel make a complex surface": "Deux prismes non parallèles forment une SATT complexe"
"Each slides only along its own direction, which moves the other.":
  "Chacun ne glisse que suivant sa propre direction, ce qui déplace l'autre."
"A prism and a surface of revolution make a complex surface":
  "Un prisme et une surface de révolution forment une SATT complexe"
"One only slides and the other only turns.": "L'un ne fait que glisser, et l'autre que tourner."
"A prism and a helix make a complex surface": "Un prisme et une hélice forment une SATT complexe"
"The helix cannot advance without turning, and the prism cannot turn.":
  "L'hélice n'avance pas sans tourner, et le prisme ne peut pas tourner."
"A prism and a parallel cylinder make a prismatic surface":
  "Un prisme et un cylindre parallèle forment une SATT prismatique"
"The cylinder can slide along with the prism.": "Le cylindre peut glisser avec le prisme."
"A prism and a cylinder across it make a complex surface":
  "Un prisme et un cylindre transversal forment une SATT complexe"
"Sliding the prism carries the cylinder off its axis.": "La translation du prisme écarte le cylindre de son axe."
"A prism that runs along a plane makes a prismatic surface":
  "Un prisme et un plan qu'il longe forment une SATT prismatique"
"The prism slides in a direction that lies in the plane.": "Le prisme glisse suivant une direction du plan."
"A prism that meets a plane makes a complex surface": "Un prisme et un plan sécant forment une SATT complexe"
"Sliding the prism lifts the plane.": "La translation du prisme soulève le plan."
"A prism and a sphere make a complex surface": "Un prisme et une sphère forment une SATT complexe"
"Any sliding moves the centre of the sphere.": "Toute translation déplace le centre de la sphère."

# rules/association/revolution.yaml
"Two coaxial surfaces of revolution make one": "Deux surfaces de révolution coaxiales forment une SATT de révolution"
"Turning about their common axis leaves both in place.":
  "La rotation autour de leur axe commun les laisse toutes deux invariantes."
"Surfaces of revolution on different axes make a complex surface":
  "Des surfaces de révolution d'axes différents forment une SATT complexe"
"Turning about either axis moves the other.": "La rotation autour de l'un des axes déplace l'autre."
"A surface of revolution and a helix make a complex surface":
  "Une surface de révolution et une hélice forment une SATT complexe"
"The helix cannot turn without advancing, and the other cannot advance.":
  "L'hélice ne tourne pas sans avancer, et l'autre surface ne peut pas avancer."
"A surface of revolution and a coaxial cylinder make a surface of revolution":
  "Une surface de révolution et un cylindre coaxial forment une SATT de révolution"
"The cylinder can turn with it, but no longer slide.": "Le cylindre peut tourner avec elle, mais ne peut plus glisser."
"A surface of revolution and a cylinder on another axis make a complex surface":
  "Une surface de révolution et un cylindre d'un autre axe forment une SATT complexe"
"Turning about the one axis moves the other.": "La rotation autour d'un axe déplace l'autre."
"A surface of revolution and a plane square to its axis make a surface of revolution":
  "Une surface de révolution et un plan perpendiculaire à son axe forment une SATT de révolution"
"The plane can turn about its normal, which is the axis.": "Le plan peut tourner autour de sa normale, qui est l'axe."
"A surface of revolution and a plane not square to its axis make a complex surface":
  "Une surface de révolution et un plan non perpendiculaire à son axe forment une SATT complexe"
"Turning about the axis swings the plane.": "La rotation autour de l'axe fait pivoter le plan."
"A surface of revolution and a sphere on its axis make a surface of revolution":
  "Une surface de révolution et une sphère sur son axe forment une SATT de révolution"
"Turning about the axis leaves the centre where it is.": "La rotation autour de l'axe laisse le centre en place."
"A surface of revolution and a sphere off its axis make a complex surface":
  "Une surface de révolution et une sphère hors de son axe forment une SATT complexe"
"Turning about the axis carries the centre round.": "La rotation autour de l'axe entraîne le centre."

# rules/association/spherical.yaml
"Two concentric spheres make a spherical surface": "Deux sphères concentriques forment une SATT sphérique"
"They turn about the same centre.": "Elles tournent autour du même centre."
"Two spheres apart make a surface of revolution": "Deux sphères distinctes forment une SATT de révolution"
"Only turning about the line through their centres leaves both in place.":
  "Seule la rotation autour de la droite des centres les laisse toutes deux invariantes."
