# rules/classes/surfaces.yaml
"A plane is planar": "Un plan est de classe plane"
"It can slide two ways and turn about its normal, and stay where it is. A slot counts by its median plane.":
  "Deux translations et la rotation autour de sa normale le laissent invariant. Une rainure compte par son plan médian."
"Jaballi (2009), annex 1": "Jaballi (2009), annexe 1"
"A cylinder is cylindrical": "Un cylindre est de classe cylindrique"
"It can turn about its axis and slide along it, and stay where it is.":
  "La rotation autour de son axe et la translation le long de celui-ci le laissent invariant."
"A sphere is spherical": "Une sphère est de classe sphérique"
"It can turn any way about its centre, and stay where it is.":
  "Toute rotation autour de son centre la laisse invariante."
"A thread is helical": "Un filetage est de classe hélicoïdale"
"Only screwing it along its axis leaves it where it is.": "Seul le vissage suivant son axe le laisse invariant."
"A cone, a torus or a turned profile is a surface of revolution":
  "Un cône, un tore ou un profil tourné est une surface de révolution"
"Only turning it about its axis leaves it where it is.":
  "Seule la rotation autour de son axe laisse la surface invariante."
"A prism is prismatic": "Un prisme est de classe prismatique"
"Only sliding it along its direction leaves it where it is.":
  "Seule la translation suivant sa direction le laisse invariant."
"A free-form surface is complex": "Une surface gauche est de classe complexe"
"Every motion moves it.": "Aucun déplacement ne la laisse invariante."
