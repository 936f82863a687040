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
