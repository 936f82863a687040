# rules/contacts/kinds.yaml
"Facing planes that overlap make a planar contact": "Des plans face à face qui se recouvrent forment un contact plan"
"They lie in one plane, with their material on opposite sides.":
  "Ils sont coplanaires, avec la matière de part et d'autre."
"A shaft in a bore of its own size makes a cylindrical contact":
  "Un arbre dans un alésage de même taille forme un contact cylindrique"
"They share an axis and a diameter over some length.": "Ils ont même axe et même diamètre sur une certaine longueur."
"A cone in its seat makes a conical contact": "Un cône dans son siège forme un contact conique"
"They share an apex, an axis and an angle.": "Ils ont même sommet, même axe et même angle."
"A ball in a socket of its own size makes a spherical contact":
  "Une sphère dans un logement de même taille forme un contact sphérique"
"They share a centre and a diameter.": "Ils ont même centre et même diamètre."
"A ball in a bore of its own size touches it on a ring":
  "Une sphère dans un alésage de même taille le touche suivant un cercle"
"Its centre is on the axis, between the ends of the bore.":
  "Son centre est sur l'axe, entre les extrémités de l'alésage."
"A ball in a conical seat touches it on a ring": "Une sphère dans un siège conique le touche suivant un cercle"
"The seat holds its centre as a socket would, while it stays seated.":
  "Tant qu'elle y repose, le siège tient son centre comme le ferait un logement sphérique."
"A torus in a groove of its own shape makes a toroidal contact":
  "Un tore dans une gorge de même forme forme un contact torique"
"They share a centre, an axis and both radii.":
  "Ils ont même centre, même axe et mêmes rayons."
"A ball in a race of its own radius touches it on an arc":
  "Une bille dans un chemin de même rayon le touche suivant un arc"
"Its centre is on the centre line of the groove, as it would be in a tube.":
  "Son centre est sur la ligne moyenne de la gorge, comme dans un tube."
"A ball seated on a rim or a torus touches it on a ring":
  "Une sphère posée sur un bord circulaire ou sur un tore le touche suivant un cercle"
"Every normal passes through its centre, as in a socket.":
  "Toutes les normales passent par son centre, comme dans un logement sphérique."
"A torus or a rim that lies flat on a plane touches it on a ring":
  "Un tore ou un bord circulaire posé à plat sur un plan le touche suivant un cercle"
"The ring bears on the plane as a flat face would.":
  "Le cercle s'appuie sur le plan comme le ferait une face plane."
"A torus, a rim or a rod that meets a round face on a circle makes a ring contact":
  "Un tore, un bord ou une tige qui touche une face de révolution suivant un cercle forme un contact annulaire"
"There is no gap along a circle, or an arc, that lies on both.":
  "Il n'y a aucun écart le long d'un cercle, ou d'un arc, qui leur est commun."
"An edge that lies on a face along any other curve makes a curve contact":
  "Une arête posée sur une face suivant toute autre courbe forme un contact curviligne"
"There is no gap along the edge, which is neither straight nor circular.":
  "Il n'y a aucun écart le long de l'arête, qui n'est ni droite ni circulaire."
"Faces that touch along a straight line make a line contact":
  "Des faces qui se touchent suivant une droite forment un contact linéaire rectiligne"
"There is no gap along a generator or an edge that lies on both.":
  "Il n'y a aucun écart le long d'une génératrice ou d'une arête qui leur est commune."
"Faces that touch at one place make a point contact":
  "Des faces qui se touchent en un seul endroit forment un contact ponctuel"
"There is no gap at one point, which lies on both.": "Il n'y a aucun écart en un point qui leur est commun."
"A shaft slightly larger than its bore is pressed in": "Un arbre un peu plus gros que son alésage est emmanché"
"Interference fits stay under a hundredth of the diameter. With no friction, it moves as any shaft does.":
  "Le serrage d'un ajustement reste inférieur au centième du diamètre. Sans frottement, l'arbre se déplace comme tout autre."
"A shaft larger than its bore by a thread's depth is likely a thread":
  "Un arbre qui dépasse son alésage d'une profondeur de filet est sans doute un filetage"
"A bolt is drawn at its major diameter and its hole near the minor one, which is about a pitch less.":
  "Une vis est dessinée à son diamètre nominal, et son trou près du diamètre intérieur, plus petit d'environ un pas."
"Any other shaft that is larger than its bore clashes with it":
  "Tout autre arbre plus gros que son alésage est en interférence avec lui"
"The overlap suits neither a fit nor a thread.": "Le recouvrement ne convient ni à un ajustement ni à un filetage."
"A round contact of half a turn or less is partial": "Un contact rond sur un demi-tour ou moins est partiel"
"The part can leave by the open side.": "La pièce peut sortir par le côté ouvert."
"Any other contact is whole": "Tout autre contact est complet"
"Past half a turn, a round contact holds as a full one does.":
  "Au-delà d'un demi-tour, un contact rond tient comme un contact entier."

# rules/contacts/pairs.yaml
"No motion left makes a fixed joint": "Sans aucun degré de liberté, la liaison est un encastrement"
"Together the contacts stop every motion.": "Ensemble, les contacts bloquent tous les déplacements."
"One rotation makes a revolute joint": "Une rotation donne une liaison pivot"
"It turns about one axis, and is held both ways along it.":
  "Elle tourne autour d'un axe, et est tenue dans les deux sens le long de celui-ci."
"One rotation and a way out make a one-way cylindrical joint":
  "Une rotation et un dégagement donnent un pivot glissant unilatéral"
"It turns about one axis, and is stopped on one side only, as by a shoulder or a cone.":
  "Elle tourne autour d'un axe, et n'est arrêtée que d'un côté, comme par un épaulement ou un cône."
"One translation makes a prismatic joint": "Une translation donne une liaison glissière"
"Every face of the contact is parallel to one direction, and nothing can turn.":
  "Toutes les faces du contact sont parallèles à une direction, et rien ne peut tourner."
"Only one-way motions make a seated joint": "Des déplacements tous unilatéraux donnent une liaison en appui"
"It is fully located, and can only move away from its contacts.":
  "Elle est entièrement positionnée, et ne peut que s'éloigner de ses contacts."
"A prismatic joint with a way out is open": "Une glissière avec un dégagement est ouverte"
"It slides as along a corner, and can be lifted.": "Elle glisse comme le long d'un dièdre, et peut être soulevée."
"One translation and one rotation make a cylindrical joint":
  "Une translation et une rotation donnent un pivot glissant"
"It slides along an axis, and turns.": "Elle glisse le long d'un axe, et tourne."
"A cylindrical joint with a way out is partial": "Un pivot glissant avec un dégagement est partiel"
"It slides and turns as in a cradle or a V, and can be lifted.":
  "Il glisse et tourne comme dans un berceau ou un vé, et peut être soulevé."
"One screw motion makes a helical joint": "Un vissage donne une liaison hélicoïdale"
"Turning and sliding are tied by the lead.": "La rotation et la translation sont liées par le pas."
"Three rotations make a ball joint": "Trois rotations donnent une rotule"
"One point is held, and nothing else.": "Un point est tenu, et rien d'autre."
"A ball joint with a way out is partial": "Une rotule avec un dégagement est partielle"
"It turns every way in a seat that is open.": "Elle tourne en tous sens dans un siège ouvert."
"Two rotations make a pinned ball joint": "Deux rotations donnent une rotule à doigt"
"A point is held, and one rotation about it is stopped.":
  "Un point est tenu, et une rotation autour de lui est bloquée."
"One translation and three rotations make a ball in a tube":
  "Une translation et trois rotations donnent une liaison linéaire annulaire"
"One point is kept on a line.": "Un point est maintenu sur une droite."
"Two translations and one rotation make a planar joint": "Deux translations et une rotation donnent un appui plan"
"It slides on a plane, and turns about the normal.": "Elle glisse sur un plan, et tourne autour de la normale."
"Two translations and two rotations make a line joint":
  "Deux translations et deux rotations donnent une liaison linéaire rectiligne"
"It slides on a plane, and also rolls about the line.":
  "Elle glisse sur un plan, et roule aussi autour de la droite de contact."
"Five freedoms make a point joint": "Cinq degrés de liberté donnent une liaison ponctuelle"
"Only the motion along one normal is resisted.": "Seul le déplacement suivant une normale est bloqué."
"Other freedoms make a joint with no name": "D'autres degrés de liberté donnent une liaison sans nom"
"Its motions are those of no standard joint.": "Ses déplacements ne sont ceux d'aucune liaison normalisée."
