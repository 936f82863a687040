# Characteristics
position: localisation
coaxiality: coaxialité
concentricity: concentricité
symmetry: symétrie
parallelism: parallélisme
perpendicularity: perpendicularité
angularity: inclinaison
profile: profil d'une surface
line profile: profil d'une ligne
runout: battement circulaire
total runout: battement total
flatness: planéité
straightness: rectitude
circularity: circularité
cylindricity: cylindricité
size: taille
distance: distance
angle: angle
stock removal: surépaisseur enlevée

# Verdicts, which agree with "exigence"
guaranteed: garantie
too tight: trop serrée
not guaranteed: non garantie
not transferable: non transférable
not analysed: non analysée

# Invariance classes, which agree with "classe"
planar: plane
cylindrical: cylindrique
spherical: sphérique
helical: hélicoïdale
revolution: de révolution
prismatic: prismatique
complex: complexe

# Relations
parallel: parallèles
perpendicular: perpendiculaires
oblique: obliques
coaxial: coaxiaux
concentric: concentriques
apart: distincts
on axis: sur l'axe
off axis: hors de l'axe

# Locators
plane support: appui plan
line support: appui linéaire
point stop: butée
long centring: centrage long
short centring: centrage court
