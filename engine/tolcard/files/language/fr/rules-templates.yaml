# rules/templates/from-complex.yaml
"A complex surface from a full frame": "Une surface complexe par rapport à un repère complet"
"Every length and angle is fixed by the frame.": "Le repère fixe toutes les longueurs et tous les angles."
"Jaballi (2009), annex 4": "Jaballi (2009), annexe 4"
"A prism from a full frame": "Un prisme par rapport à un repère complet"
"The frame fixes two lengths across the prism, and its angles.":
  "Le repère fixe deux longueurs transversales au prisme, et ses angles."
"A surface of revolution from a full frame": "Une surface de révolution par rapport à un repère complet"
"The frame fixes a point of the axis, and its angles.": "Le repère fixe un point de l'axe, et ses angles."
"An axis from a full frame": "Un axe par rapport à un repère complet"
"The frame fixes two lengths across the axis, and its angles.":
  "Le repère fixe deux longueurs transversales à l'axe, et ses angles."
"A plane from a full frame": "Un plan par rapport à un repère complet"
"The frame fixes one length along the normal, and the angles.":
  "Le repère fixe une longueur suivant la normale, et les angles."
"A centre from a full frame": "Un centre par rapport à un repère complet"
"The frame fixes all three coordinates of the centre.": "Le repère fixe les trois coordonnées du centre."

# rules/templates/from-cylindrical.yaml
"A complex surface from an axis": "Une surface complexe par rapport à un axe"
"Everything is fixed but the turning about and the sliding along the datum axis.":
  "Tout est fixé, sauf la rotation autour de l'axe de référence et la translation le long de celui-ci."
"tolcard; a case that the thesis leaves out": "tolcard ; un cas que la thèse ne traite pas"
"A prism from an axis": "Un prisme par rapport à un axe"
"The prism is placed by its distance from the axis and its angle to it.":
  "Le prisme est placé par sa distance à l'axe et son angle avec lui."
"A surface of revolution from an axis (coaxial)": "Une surface de révolution par rapport à un axe (coaxiaux)"
"They share the axis, along which the zone slides.": "L'axe est commun, et la zone glisse le long de celui-ci."
"A surface of revolution from an axis (parallel or perpendicular or oblique)":
  "Une surface de révolution par rapport à un axe (parallèles ou perpendiculaires ou obliques)"
"The second axis is placed by its distance from the first and its angle to it.":
  "Le second axe est placé par sa distance au premier et son angle avec lui."
"An axis from an axis (coaxial)": "Un axe par rapport à un axe (coaxiaux)"
"They share the axis, so there is nothing to dimension.": "L'axe est commun ; il n'y a rien à coter."
"An axis from an axis (parallel)": "Un axe par rapport à un axe (parallèles)"
"The distance between the axes is all that is fixed.": "Seul l'entraxe est fixé."
"An axis from an axis (perpendicular or oblique)": "Un axe par rapport à un axe (perpendiculaires ou obliques)"
"The shortest distance between the axes, and their angle, are all that is fixed.":
  "Seuls sont fixés la plus courte distance entre les axes et leur angle."
"A plane from an axis (perpendicular)": "Un plan par rapport à un axe (perpendiculaires)"
"Sliding along the axis takes up any distance, and leaves the right angle.":
  "La translation le long de l'axe absorbe toute distance, et laisse l'angle droit."
"A plane from an axis (parallel)": "Un plan par rapport à un axe (parallèles)"
"A flat is placed by its distance from the axis.": "Un méplat est placé par sa distance à l'axe."
"A plane from an axis (oblique)": "Un plan par rapport à un axe (obliques)"
"Sliding along the axis takes up any distance, and leaves the angle.":
  "La translation le long de l'axe absorbe toute distance, et laisse l'angle."
"A centre from an axis (on-axis)": "Un centre par rapport à un axe (sur l'axe)"
"The centre lies on the axis, along which the zone slides.": "Le centre est sur l'axe, le long duquel la zone glisse."
"A centre from an axis (off-axis)": "Un centre par rapport à un axe (hors de l'axe)"
"The distance from the axis is all that is fixed.": "Seule la distance à l'axe est fixée."

# rules/templates/from-planar.yaml
"A complex surface from a plane": "Une surface complexe par rapport à un plan"
"A plane fixes one height and two angles.": "Un plan fixe une hauteur et deux angles."
"A prism from a plane (parallel)": "Un prisme par rapport à un plan (parallèles)"
"A prism along the plane has a height above it.": "Un prisme qui longe le plan a une hauteur au-dessus de lui."
"A prism from a plane (perpendicular)": "Un prisme par rapport à un plan (perpendiculaires)"
"Sliding on the plane takes up any distance, and leaves the right angle.":
  "Le glissement sur le plan absorbe toute distance, et laisse l'angle droit."
"A prism from a plane (oblique)": "Un prisme par rapport à un plan (obliques)"
"Sliding on the plane takes up any distance, and leaves the angles.":
  "Le glissement sur le plan absorbe toute distance, et laisse les angles."
"A surface of revolution from a plane": "Une surface de révolution par rapport à un plan"
"A point of the axis has a height above the plane, and the axis an angle to it.":
  "Un point de l'axe a une hauteur au-dessus du plan, et l'axe un angle avec lui."
"An axis from a plane (perpendicular)": "Un axe par rapport à un plan (perpendiculaires)"
"An axis from a plane (parallel)": "Un axe par rapport à un plan (parallèles)"
"An axis along the plane has a height above it.": "Un axe qui longe le plan a une hauteur au-dessus de lui."
"An axis from a plane (oblique)": "Un axe par rapport à un plan (obliques)"
"Sliding on the plane takes up any distance, and leaves the angle.":
  "Le glissement sur le plan absorbe toute distance, et laisse l'angle."
"A plane from a plane (parallel)": "Un plan par rapport à un plan (parallèles)"
"One length separates two parallel planes.": "Une seule longueur sépare deux plans parallèles."
"A plane from a plane (perpendicular)": "Un plan par rapport à un plan (perpendiculaires)"
"Planes that meet have no distance, only their right angle.":
  "Des plans sécants n'ont pas de distance, seulement leur angle droit."
"A plane from a plane (oblique)": "Un plan par rapport à un plan (obliques)"
"Planes that meet have no distance, only their angle.":
  "Des plans sécants n'ont pas de distance, seulement leur angle."
"A centre from a plane": "Un centre par rapport à un plan"
"The centre has a height above the plane.": "Le centre a une hauteur au-dessus du plan."

# rules/templates/from-prismatic.yaml
"A complex surface from a prismatic system": "Une surface complexe par rapport à un système prismatique"
"Everything is fixed but the sliding along the datum direction.":
  "Tout est fixé, sauf la translation suivant la direction de référence."
"A prism from a prismatic system (parallel)": "Un prisme par rapport à un système prismatique (parallèles)"
"Both slide the same way, so two lengths and the angle about that direction remain.":
  "Tous deux glissent dans la même direction ; il reste deux longueurs et l'angle autour de cette direction."
"A prism from a prismatic system (perpendicular or oblique)":
  "Un prisme par rapport à un système prismatique (perpendiculaires ou obliques)"
"Each slides its own way, so one length and the angles remain.":
  "Chacun glisse dans sa direction ; il reste une longueur et les angles."
"A surface of revolution from a prismatic system": "Une surface de révolution par rapport à un système prismatique"
"Two lengths across the datum direction place a point of the axis.":
  "Deux longueurs transversales à la direction de référence placent un point de l'axe."
"An axis from a prismatic system (parallel)": "Un axe par rapport à un système prismatique (parallèles)"
"Two lengths across the datum direction place the axis.":
  "Deux longueurs transversales à la direction de référence placent l'axe."
"An axis from a prismatic system (perpendicular)": "Un axe par rapport à un système prismatique (perpendiculaires)"
"The zone slides along the datum direction, so one length remains.":
  "La zone glisse suivant la direction de référence ; il reste une longueur."
"An axis from a prismatic system (oblique)": "Un axe par rapport à un système prismatique (obliques)"
"The zone slides along the datum direction, so one length and the angles remain.":
  "La zone glisse suivant la direction de référence ; il reste une longueur et les angles."
"A plane from a prismatic system (parallel)": "Un plan par rapport à un système prismatique (parallèles)"
"Sliding along the datum direction does not move the plane, so its distance counts.":
  "La translation suivant la direction de référence ne déplace pas le plan ; sa distance compte."
"A plane from a prismatic system (perpendicular)": "Un plan par rapport à un système prismatique (perpendiculaires)"
"Sliding along the datum direction takes up any distance, and leaves the angles.":
  "La translation suivant la direction de référence absorbe toute distance, et laisse les angles."
"A plane from a prismatic system (oblique)": "Un plan par rapport à un système prismatique (obliques)"
"A centre from a prismatic system": "Un centre par rapport à un système prismatique"
"Two lengths across the datum direction place the centre.":
  "Deux longueurs transversales à la direction de référence placent le centre."

# rules/templates/from-revolution.yaml
"A complex surface from an axis with a point on it": "Une surface complexe par rapport à un axe muni d'un point"
"Everything is fixed but the turning about the datum axis.":
  "Tout est fixé, sauf la rotation autour de l'axe de référence."
"A prism from an axis with a point on it": "Un prisme par rapport à un axe muni d'un point"
"A surface of revolution from an axis with a point on it (coaxial)":
  "Une surface de révolution par rapport à un axe muni d'un point (coaxiaux)"
"They share the axis, so one length along it remains.": "L'axe est commun ; il reste une longueur le long de celui-ci."
"A surface of revolution from an axis with a point on it (parallel or perpendicular or oblique)":
  "Une surface de révolution par rapport à un axe muni d'un point (parallèles ou perpendiculaires ou obliques)"
"A point of the second axis is placed by its radius and height.":
  "Un point du second axe est placé par son rayon et sa hauteur."
"An axis from an axis with a point on it (coaxial)": "Un axe par rapport à un axe muni d'un point (coaxiaux)"
"An axis from an axis with a point on it (parallel)": "Un axe par rapport à un axe muni d'un point (parallèles)"
"The zone turns about the datum axis, so the radius remains.":
  "La zone tourne autour de l'axe de référence ; il reste le rayon."
"An axis from an axis with a point on it (perpendicular or oblique)":
  "Un axe par rapport à un axe muni d'un point (perpendiculaires ou obliques)"
"A cross hole is placed along the datum axis, and by how far it passes from it.":
  "Un trou transversal est placé le long de l'axe de référence, et par sa distance à celui-ci."
"A plane from an axis with a point on it (perpendicular)":
  "Un plan par rapport à un axe muni d'un point (perpendiculaires)"
"One length along the axis places the face.": "Une longueur le long de l'axe place la face."
"A plane from an axis with a point on it (parallel)": "Un plan par rapport à un axe muni d'un point (parallèles)"
"A plane from an axis with a point on it (oblique)": "Un plan par rapport à un axe muni d'un point (obliques)"
"A slanted face is placed by its distance from the datum point, and its angle.":
  "Une face inclinée est placée par sa distance au point de référence, et son angle."
"A centre from an axis with a point on it (on-axis, round zone)":
  "Un centre par rapport à un axe muni d'un point (sur l'axe, zone ronde)"
"A round zone about the datum axis needs no dimension.":
  "Une zone ronde autour de l'axe de référence ne demande aucune cote."
"A centre from an axis with a point on it (on-axis)": "Un centre par rapport à un axe muni d'un point (sur l'axe)"
"One length along the axis places the centre.": "Une longueur le long de l'axe place le centre."
"A centre from an axis with a point on it (off-axis)": "Un centre par rapport à un axe muni d'un point (hors de l'axe)"
"The zone turns about the datum axis, so a radius and a height remain.":
  "La zone tourne autour de l'axe de référence ; il reste un rayon et une hauteur."

# rules/templates/from-spherical.yaml
"A complex surface from a point": "Une surface complexe par rapport à un point"
"The zone turns any way about the datum point, so only distances from it remain.":
  "La zone tourne librement autour du point de référence ; il ne reste que les distances à ce point."
"A prism from a point": "Un prisme par rapport à un point"
"A surface of revolution from a point": "Une surface de révolution par rapport à un point"
"An axis from a point": "Un axe par rapport à un point"
"A plane from a point": "Un plan par rapport à un point"
"A centre from a point (concentric)": "Un centre par rapport à un point (concentriques)"
"They share the centre, so there is nothing to dimension.": "Le centre est commun ; il n'y a rien à coter."
"A centre from a point (apart)": "Un centre par rapport à un point (distincts)"
"The distance between the centres is all that is fixed.": "Seule la distance entre les centres est fixée."

# rules/templates/writing.yaml
"A group with no datum is placed within itself": "Un groupe sans référence est positionné par rapport à lui-même"
"The members share one zone, so only their dimensions from each other count.":
  "Ses éléments partagent une zone commune ; seules comptent leurs cotes relatives."
"The orientation of a parallel surface is a parallelism": "L'orientation d'une surface parallèle est un parallélisme"
"The surface is nominally parallel to its datum.": "La surface est nominalement parallèle à sa référence."
"Jaballi (2009), annexes 2 and 4": "Jaballi (2009), annexes 2 et 4"
"The orientation of a square surface is a perpendicularity":
  "L'orientation d'une surface perpendiculaire est une perpendicularité"
"The surface is nominally square to its datum.": "La surface est nominalement perpendiculaire à sa référence."
"The orientation of a slanted surface is an angularity": "L'orientation d'une surface oblique est une inclinaison"
"The surface is nominally neither parallel nor square to a datum.":
  "La surface n'est nominalement ni parallèle ni perpendiculaire à une référence."
"A group that no datum orients is held by a position":
  "Un groupe qu'aucune référence n'oriente est tenu par une localisation"
"With no direction to refer to, only the members' places from each other are left to hold.":
  "Sans direction de référence, il ne reste à tenir que les positions relatives des éléments."
"A position takes its template's characteristic":
  "Une spécification de position prend la caractéristique de son modèle"
"The classes of the datums and of the surface decide what the zone can limit.":
  "Les classes des références et de la surface décident de ce que la zone peut limiter."
"With moments only, a position becomes an orientation": "Avec des moments seuls, une position devient une orientation"
"A shaped surface is held by a profile": "Une surface de forme est tenue par un profil"
"Its zone follows its flanks, and holds their form together with their place.":
  "Sa zone suit ses flancs, et tient à la fois leur forme et leur position."
"Under ASME, a face is located by a profile": "En ASME, une face est localisée par un profil"
"ASME keeps position for features of size.": "L'ASME réserve la localisation aux entités dimensionnelles."
"A profile takes its template's dimensions": "Un profil prend les cotes de sa fiche"
"The zone is placed as a position's would be.": "La zone est placée comme celle d'une localisation."
"A copy keeps its characteristic and datums": "Une copie garde sa caractéristique et ses références"
"The operator then checks just what the inspector will.":
  "L'opérateur vérifie alors exactement ce que vérifiera le contrôleur."
"A form or size spec needs no template": "Une spécification de forme ou de taille n'a pas besoin de modèle"
"It has no datum, and so no exact dimension.": "Elle n'a pas de référence, donc pas de cote encadrée."

# ASME's symbols
"Under ASME, a coaxial surface is held by a position":
  "Selon l'ASME, une surface coaxiale est tenue par une localisation"
"Y14.5-2018 has no concentricity or symmetry, and in earlier editions they hold median points, not an axis.":
  "Y14.5-2018 n'a ni concentricité ni symétrie, et dans les éditions antérieures elles tiennent des points médians, non un axe."
"Under ASME, a concentricity or symmetry is not copied as it stands":
  "Selon l'ASME, une concentricité ou une symétrie n'est pas recopiée telle quelle"
"Y14.5-2018 has neither. A position holds the median points too, once the surface's form is limited.":
  "Y14.5-2018 n'a ni l'une ni l'autre. Une localisation tient aussi les points médians, dès que la forme de la surface est limitée."
"Under ASME, faces that share a zone are held by a profile":
  "Selon l'ASME, des faces qui partagent une zone sont tenues par un profil"
"An ASME orientation or flatness holds each face on its own, and never one from another.":
  "Une orientation ou une planéité ASME tient chaque face séparément, jamais l'une par rapport à l'autre."
"Under ASME, features that share a zone are held by a position":
  "Selon l'ASME, des éléments qui partagent une zone sont tenus par une localisation"
"An ASME orientation holds each feature on its own, and never one from another.":
  "Une orientation ASME tient chaque élément séparément, jamais l'un par rapport à l'autre."
"An ASME characteristic takes its template's dimensions":
  "Une caractéristique ASME prend les dimensions de son modèle"
"The zone is the same, in the words of ASME Y14.5-2018.": "La zone est la même, dans les termes de l'ASME Y14.5-2018."


"Under ASME, a face is never held by a position": "En ASME, une face n'est jamais tenue par une localisation"
"In a frame that cannot turn, a zone that is off centre gets its lengths":
  "Dans un repère qui ne peut tourner, une zone décalée reçoit ses longueurs"
"Each direction is fixed, so a length along it says where the zone lies.":
  "Chaque direction est fixée ; une longueur suivant celle-ci situe donc la zone."
"A zone that is moved along the datum axis gets its height":
  "Une zone décalée le long de l'axe de référence reçoit sa hauteur"
"A length along the axis is the same however the frame is turned.":
  "Une longueur suivant l'axe ne change pas quand le repère tourne."
"A zone that is moved across the datum axis, or from a datum centre, gets its radius":
  "Une zone décalée en travers de l'axe, ou depuis un centre de référence, reçoit son rayon"
"In a frame that can turn, only the distance from the axis or centre is fixed.":
  "Dans un repère qui peut tourner, seule la distance à l'axe ou au centre est fixée."
"A characteristic that was asked for in vain is warned of": "Une caractéristique demandée en vain est signalée"
"The rule's author should know that it does not cover this case.":
  "L'auteur de la règle doit savoir qu'elle ne couvre pas ce cas."
"a rule asks for a $type of $surface, which would hold nothing there, so it was not followed":
  "une règle demande $type de $surface, qui n'y tiendrait rien ; elle n'a pas été suivie"
