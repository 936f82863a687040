# rules/chains/breaks.yaml
"A motion that several datums stop together has no chain":
  "Un déplacement que plusieurs références bloquent ensemble n'a pas de chaîne"
"A chain ends on one datum, and each of these takes only a part of the motion.":
  "Une chaîne aboutit à une seule référence, et chacune de celles-ci ne prend qu'une part du déplacement."
"the $motion of $of is measured from $datums together": "la $motion de $of se mesure à la fois depuis $datums"
"A motion that several locators stop together breaks the chain":
  "Un déplacement que plusieurs appuis bloquent ensemble rompt la chaîne"
"A link has one datum, and each of these locators takes only a part of the motion.":
  "Un maillon n'a qu'une référence, et chacun de ces appuis ne prend qu'une part du déplacement."
"setup $setup stops the $motion with $locators together": "la phase $setup bloque la $motion à la fois par $locators"
"A motion that no locator stops breaks the chain": "Un déplacement qu'aucun appui ne bloque rompt la chaîne"
"Nothing ties that motion of the setup to the earlier ones.":
  "Rien ne relie ce déplacement de la phase aux phases précédentes."
"no locator of setup $setup stops the $motion": "aucun appui de la phase $setup ne bloque la $motion"
"A common datum cut in several setups breaks the chain":
  "Une référence commune usinée en plusieurs phases rompt la chaîne"
"Each member has its own fixture behind it, so the chain would have to fork.":
  "Chaque élément a son propre posage ; la chaîne devrait se dédoubler."
"$group is cut in more than one setup": "l'usinage de $group s'étend sur plusieurs phases"
"A link that its one datum cannot hold breaks the chain":
  "Un maillon que sa seule référence ne peut pas tenir rompt la chaîne"
"The zone can turn about that datum and follow the surface.":
  "La zone peut tourner autour de cette référence et suivre la surface."
"a spec of $of to $to alone does not limit the $motion":
  "une spécification de $of par rapport à $to seule ne limite pas la $motion"

# rules/chains/following.yaml
"Each motion that the zone limits has a chain of its own": "Chaque déplacement que la zone limite a sa propre chaîne"
"One motion at a time can be followed as in a tolerance chart, up to the datum that stops it.":
  "Pris un à un, les déplacements se suivent comme dans un graphe des cotes, jusqu'à la référence qui les bloque."
"A datum's tilt that reaches the zone through a lever has a chain too":
  "Le basculement d'une référence qui atteint la zone par un bras de levier a aussi sa chaîne"
"A spec taken from that datum alone tilts with it, and the drawing's datum system does not.":
  "Une spécification issue de cette seule référence bascule avec elle, et non le système de références du dessin."
"Two ends cut in one setup close the chain": "Deux extrémités usinées dans une même phase ferment la chaîne"
"The machine relates them directly, and the fixture plays no part.":
  "La machine les relie directement, et le posage n'intervient pas."
"Two ends cut in one setup keep the order of an earlier link":
  "Deux extrémités usinées dans une même phase gardent l'ordre d'un maillon antérieur"
"Either may be the datum, and this way the two links merge into one spec.":
  "L'une ou l'autre peut servir de référence, et les deux maillons fusionnent ainsi en une spécification."
"Follow the end that is made last": "Suivre l'extrémité réalisée en dernier"
"Its setup can only refer it to surfaces that exist by then, so the two ends draw together.":
  "Sa phase ne peut la rapporter qu'à des surfaces déjà existantes ; les deux extrémités se rapprochent."
"A chain closes when the other end is the locator that stops the motion":
  "Une chaîne se ferme quand l'autre extrémité est l'appui qui bloque le déplacement"
"The setup cuts one end while the part rests on the other.":
  "La phase usine une extrémité pendant que la pièce repose sur l'autre."
"An open chain goes on from the locator that stops the motion":
  "Une chaîne ouverte repart de l'appui qui bloque le déplacement"
"Only its locators tie a setup to the earlier ones.": "Seul son posage relie une phase aux précédentes."

# rules/chains/from-line.yaml
"A point on a datum line": "Un point sur une droite de référence"
"The datum fixes both translations across it.": "La référence fixe les deux translations qui lui sont transversales."
"Jaballi (2009), table 3.2": "Jaballi (2009), tableau 3.2"
"A point away from a datum line": "Un point hors d'une droite de référence"
"The datum fixes only the radius.": "La référence ne fixe que le rayon."
"A plane through a datum line": "Un plan passant par une droite de référence"
"The datum fixes how far the plane leaves it, and one tilt.": "La référence fixe l'écart du plan, et une rotation."
"A plane parallel to a datum line": "Un plan parallèle à une droite de référence"
"The datum fixes the distance, and one tilt.": "La référence fixe la distance, et une rotation."
"A plane square to a datum line": "Un plan perpendiculaire à une droite de référence"
"The datum fixes both tilts, and no translation.": "La référence fixe les deux rotations, et aucune translation."
"A plane slanted to a datum line": "Un plan incliné sur une droite de référence"
"The datum fixes only the angle between them.": "La référence ne fixe que l'angle entre eux."
"A line on a datum line": "Une droite confondue avec une droite de référence"
"The datum fixes both translations across it, and both tilts.":
  "La référence fixe les deux translations transversales, et les deux rotations."
"A line parallel to a datum line": "Une droite parallèle à une droite de référence"
"The datum fixes the distance and both tilts.": "La référence fixe la distance et les deux rotations."
"A line square to a datum line": "Une droite perpendiculaire à une droite de référence"
"The datum fixes the right angle, and the distance along their common normal.":
  "La référence fixe l'angle droit, et la distance suivant leur perpendiculaire commune."
"A line slanted to a datum line": "Une droite inclinée sur une droite de référence"
"The datum fixes the angle, and the distance along their common normal.":
  "La référence fixe l'angle, et la distance suivant leur perpendiculaire commune."

# rules/chains/from-plane.yaml
"A point in a datum plane": "Un point dans un plan de référence"
"The datum fixes the translation along its normal.": "La référence fixe la translation suivant sa normale."
"A point away from a datum plane": "Un point hors d'un plan de référence"
"The datum fixes the height above it.": "La référence fixe la hauteur au-dessus d'elle."
"A plane level with a datum plane": "Un plan confondu avec un plan de référence"
"The datum fixes the step between them and both tilts.":
  "La référence fixe le décalage entre eux et les deux rotations."
"A plane parallel to a datum plane": "Un plan parallèle à un plan de référence"
"A plane square to a datum plane": "Un plan perpendiculaire à un plan de référence"
"The datum fixes only the rotation about the edge where they meet.":
  "La référence ne fixe que la rotation autour de leur arête commune."
"A plane slanted to a datum plane": "Un plan incliné sur un plan de référence"
"A line in a datum plane": "Une droite dans un plan de référence"
"The datum fixes how far the line leaves it, and one tilt.": "La référence fixe l'écart de la droite, et une rotation."
"A line parallel to a datum plane": "Une droite parallèle à un plan de référence"
"The datum fixes the height above it, and one tilt.": "La référence fixe la hauteur au-dessus d'elle, et une rotation."
"A line square to a datum plane": "Une droite perpendiculaire à un plan de référence"
"A line slanted to a datum plane": "Une droite inclinée sur un plan de référence"

# rules/chains/from-point.yaml
"A point on a datum point": "Un point confondu avec un point de référence"
"The datum fixes all three translations.": "La référence fixe les trois translations."
"A point away from a datum point": "Un point distinct d'un point de référence"
"The datum fixes only the distance between them.": "La référence ne fixe que la distance entre eux."
"A plane through a datum point": "Un plan passant par un point de référence"
"The datum fixes the translation along the normal, and no tilt.":
  "La référence fixe la translation suivant la normale, et aucune rotation."
"A plane away from a datum point": "Un plan à distance d'un point de référence"
"The datum fixes the distance along the normal, and no tilt.":
  "La référence fixe la distance suivant la normale, et aucune rotation."
"A line through a datum point": "Une droite passant par un point de référence"
"The datum fixes both translations across the line, and no tilt.":
  "La référence fixe les deux translations transversales à la droite, et aucune rotation."
"A line away from a datum point": "Une droite à distance d'un point de référence"
"The datum fixes only the distance to the line.": "La référence ne fixe que la distance à la droite."

# rules/chains/merging.yaml
"A link in the chain of a translation places its surface":
  "Un maillon de la chaîne d'une translation positionne sa surface"
"Where the surface lies matters, and not only how it leans.":
  "La position de la surface compte, et pas seulement son orientation."
"Links that include a translation merge into a position":
  "Des maillons qui comprennent une translation fusionnent en une spécification de position"
"A zone that holds where the surface lies also holds how it leans.":
  "Une zone qui tient la position de la surface tient aussi son orientation."
"Links of rotation alone merge into an orientation":
  "Des maillons de rotation seule fusionnent en une spécification d'orientation"
"Only the tilt matters, so the zone is left free to shift.":
  "Seule l'orientation compte ; la zone reste libre en translation."
