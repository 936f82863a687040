# rules/datum-systems/shorten.yaml
"A tertiary datum that adds nothing is dropped": "Une référence tertiaire qui n'apporte rien est écartée"
"The zone limits none of the motions that it removes, so it would only complicate the check.":
  "La zone ne limite aucun des degrés de liberté qu'elle supprime ; elle ne ferait que compliquer le contrôle."
"Gaunet's optimisation, as used in Jaballi (2009), section 4.5 and annex 3":
  "Optimisation de Gaunet, reprise dans Jaballi (2009), section 4.5 et annexe 3"
"A secondary datum that adds nothing is dropped": "Une référence secondaire qui n'apporte rien est écartée"
"Once the tertiary is dropped, a secondary that adds nothing goes too":
  "La tertiaire une fois écartée, une secondaire qui n'apporte rien l'est aussi"
"No later datum rests on it, and the zone limits none of the motions that it removes.":
  "Aucune référence suivante ne s'appuie sur elle, et la zone ne limite aucun des degrés de liberté qu'elle supprime."
"Any other datum stays": "Toute autre référence est conservée"
"The zone, or a later datum, depends on it.": "La zone, ou une référence suivante, en dépend."
"A system that keeps all its datums is complete": "Un système qui garde toutes ses références est complet"
"The zone needs every one of them.": "La zone a besoin de chacune d'elles."
"A system that loses a datum and keeps two is partial":
  "Un système qui perd une référence et en garde deux est partiel"
"The zone needs more than the primary, but not all three.":
  "La zone a besoin de plus que la primaire, mais pas des trois."
"A system of the primary alone is simple": "Un système réduit à sa référence primaire est simple"
"One datum gives the zone all that it needs.": "Une seule référence suffit à la zone."
"Each class is left in place by so many motions":
  "Chaque classe est laissée en place par un certain nombre de mouvements"
"A datum cannot stop the motions that leave it where it is.":
  "Une référence n'arrête pas les mouvements qui la laissent en place."
"A datum, and a zone that follows its surface, have the class of that surface":
  "Une référence, comme une zone qui suit sa surface, a la classe de cette surface"
"The same motions leave them in place.": "Les mêmes mouvements les laissent en place."
"A thread counts as its pitch cylinder": "Un filetage compte pour son cylindre sur flancs"
"A datum or a tolerance on a thread means the axis of its pitch cylinder.":
  "Sur un filetage, une référence ou une tolérance vise l'axe du cylindre sur flancs."
"A zone between two planes is planar": "Une zone entre deux plans est plane"
"The datums must fix which way it faces, even if it holds only an axis or a centre.":
  "Les références doivent fixer sa direction, même si elle ne contient qu'un axe ou un centre."
"A cylindrical zone is cylindrical": "Une zone en cylindre est cylindrique"
"A spherical zone is spherical": "Une zone en sphère est sphérique"
"A datum may join a system only if the class then has fewer motions":
  "Une référence n'entre dans un système que si la classe y perd des mouvements"
"A datum that stops nothing more would only fight the earlier ones.":
  "Une référence qui n'arrête rien de plus ne ferait que contrarier les précédentes."
"Too few targets do not stand for their whole face":
  "Trop peu de références partielles ne valent pas leur face entière"
"Each point stops one motion at most, so a later datum may still be needed for the others.":
  "Chaque point arrête un mouvement au plus ; une autre référence peut rester nécessaire pour les autres."
"A datum adds the motions that it stops, less those that would not have moved the zone":
  "Une référence apporte les mouvements qu'elle arrête, moins ceux qui n'auraient pas déplacé la zone"
"A motion that leaves both the datums and the zone in place is harmless, and the 44 cases count those too.":
  "Un mouvement qui laisse en place les références et la zone est sans effet, et les 44 cas les comptent aussi."
"For an orientation, only the turns count": "Pour une orientation, seules les rotations comptent"
"Its zone is free to slide anyway.": "Sa zone est de toute façon libre de glisser."
