"Limits take the place of a frame that means just the same":
  "Des limites remplacent un cadre qui dit exactement la même chose"
"An operator reads a length off a gauge, and would otherwise have to work its limits out.":
  "L'opérateur lit une longueur sur un instrument, et devrait sinon en calculer les limites."
"Specs that read the same share a line": "Les spécifications identiques partagent une ligne"
"One gauge setting serves them all.": "Un seul réglage de l'instrument sert à toutes."
"A gauge can make a check that it reads and reaches":
  "Un instrument convient au contrôle qu'il sait lire et qu'il atteint"
"The table of gauges says what each is made for.": "La table des instruments dit à quoi chacun sert."
"A gauge is fine enough if its uncertainty is a quarter of the tolerance or less":
  "Un instrument est assez fin si son incertitude ne dépasse pas le quart de la tolérance"
"A coarser one passes bad parts and fails good ones.":
  "Plus grossier, il accepte de mauvaises pièces et en refuse de bonnes."
"The simplest gauge that is fine enough is used": "On prend le plus simple des instruments assez fins"
"It is the quickest one whose uncertainty is within a quarter of the tolerance.":
  "C'est le plus rapide dont l'incertitude reste sous le quart de la tolérance."
"Where no gauge is fine enough, the finest is used": "Si aucun instrument n'est assez fin, on prend le plus fin"
"None is within a quarter of the tolerance, and this one comes nearest.":
  "Aucun ne reste sous le quart de la tolérance, et celui-ci s'en approche le plus."
"the gauge errs by up to $uncertainty; keep that far inside the limits":
  "l'instrument peut errer de $uncertainty ; restez d'autant à l'intérieur des limites"
"A check that no gauge of the shop can make is warned of":
  "Un contrôle hors de portée des instruments de l'atelier est signalé"
"A line that nobody can measure guarantees nothing.": "Une ligne que nul ne peut mesurer ne garantit rien."
"no gauge in the shop's list can check spec $spec, the $type of $surface":
  "aucun instrument de l'atelier ne peut contrôler la spécification $spec, $type de $surface"
"A spec that serves a key requirement is a key characteristic":
  "Une spécification qui sert une exigence clé est une caractéristique clé"
"The drawing says that the part's function hangs on it.": "Le dessin dit que la fonction de la pièce en dépend."
"A key characteristic is checked on every part": "Une caractéristique clé se contrôle sur chaque pièce"
"One bad part would cost more than all the checks.": "Une seule mauvaise pièce coûterait plus que tous les contrôles."
"every part": "chaque pièce"
"1 in 10": "1 sur 10"
"first part": "1re pièce"
"A spec with a margin under 1.33 is checked on every part": "Sous une marge de 1,33, on contrôle chaque pièce"
"The process has too little margin to be trusted between samples.":
  "Le procédé a trop peu de marge pour qu'on s'y fie entre deux prélèvements."
"A spec with a margin under 4 is checked on one part in ten": "Sous une marge de 4, on contrôle une pièce sur dix"
"The process has margin, but a worn tool could use it up within a batch.":
  "Le procédé a de la marge, mais un outil usé peut l'épuiser dans un lot."
"A spec with a margin of 4 or more is checked on the first part": "Dès une marge de 4, on contrôle la première pièce"
"Only a wrong setting could miss it.": "Seul un mauvais réglage la ferait manquer."
"What the general note covers is confirmed on the first part":
  "Ce que couvre la note générale se confirme sur la première pièce"
"The machine gives it with a margin of 2 or more.": "La machine le donne avec une marge d'au moins 2."
"A spec that another on its card implies is tried without":
  "On essaie de se passer d'une spécification qu'une autre de son contrat implique"
"The other spec holds the same surface from the same datums, so one check can do for both.":
  "L'autre tient la même surface depuis les mêmes références ; un seul contrôle suffit aux deux."
"The simpler card is taken if every spec keeps twice what its process holds":
  "Le contrat plus simple est retenu si chaque spécification garde le double de ce que tient son procédé"
"Tolerance that is not needed is worth less than the time that a check takes on every batch.":
  "Une tolérance inutile vaut moins que le temps d'un contrôle à chaque lot."
"Stock on a face is held by the drawing's own length, taken before the last cut as well as after":
  "Le copeau d'une face est tenu par la cote du dessin, prise avant et après la dernière passe"
"The operator measures that length anyway, so the finished face needs no second dimension.":
  "L'opérateur mesure déjà cette cote ; la face finie n'en demande pas de seconde."
"Stock that cannot be measured from the locators is held by lengths from another face":
  "Un copeau qui ne se mesure pas depuis les appuis est tenu par des cotes depuis une autre face"
"No gauge can touch the middle of a cone, or a surface that has been cut away.":
  "Aucun instrument ne touche le milieu d'un cône, ni une surface enlevée."
"Where the only datum is cut away, what comes off is measured":
  "Si la seule référence est enlevée, on mesure ce qui s'enlève"
"A probe or a dial reads the surface before the cut and after it, with the part still clamped.":
  "Un palpeur ou un comparateur lit la surface avant et après la passe, pièce bridée."
"A requirement whose chain cannot be measured is checked as it is drawn":
  "Une exigence dont la chaîne ne se mesure pas est contrôlée telle que dessinée"
"A spec gets at least 1.33 times what its process holds":
  "Une spécification reçoit au moins 1,33 fois ce que tient son procédé"
"A process that only just holds its spec makes scrap as soon as it drifts.":
  "Un procédé qui tient tout juste sa spécification fait du rebut dès qu'il dérive."
"Stock removal alone puts no tight spec on a finished surface":
  "Le copeau seul n'impose rien de serré à une surface finie"
"A little more stock costs less than a check that can scrap a good part.":
  "Un peu plus de surépaisseur coûte moins qu'un contrôle qui peut rebuter une bonne pièce."
"Stock removal alone holds a finished face no closer than the drawing does":
  "Le copeau seul ne tient pas une face finie plus près que le dessin"
"A millimetre is 0.03937 inches": "Un millimètre vaut 0,03937 pouce"
"A rule with a length in it can then serve both units.": "Une règle qui porte une longueur sert ainsi aux deux unités."
"A size or a dimension from the drawing keeps its limits, if the other specs can be held at all":
  "Une taille ou une cote du dessin garde ses limites, si les autres spécifications restent tenables"
"The gauges are made for those limits, and the operator knows them from the drawing.":
  "Les calibres sont faits pour ces limites, que l'opérateur connaît par le dessin."
"A frame from the drawing keeps its value, if the other specs keep twice what their process holds":
  "Un cadre du dessin garde sa valeur, si les autres spécifications gardent le double de ce que tient leur procédé"
"Form that the process holds twice over goes into the general note":
  "Une forme que le procédé tient deux fois va dans la note générale"
"A machine in good order gives it, so it needs confirming only on the first part.":
  "Une machine en bon état la donne ; il suffit de la confirmer sur la première pièce."
"Squareness that the process holds twice over goes into the general note":
  "Un équerrage que le procédé tient deux fois va dans la note générale"
"Like specs on like surfaces get one value, if none loses more than half of its own":
  "Des spécifications semblables prennent une même valeur, si aucune ne perd plus de la moitié de la sienne"
"They can then stand on one line, and be checked in one go.":
  "Elles tiennent alors sur une ligne, et se contrôlent d'un coup."
"Specs that can be measured replace those that cannot, if their setups can hold them":
  "Des spécifications mesurables remplacent celles qui ne le sont pas, si leurs phases les tiennent"
"The drawing's length replaces a second dimension, if every spec keeps twice what its process holds":
  "La cote du dessin remplace une seconde cote, si chaque spécification garde le double de ce que tient son procédé"
"Plainer specs that need no more tolerance replace the first":
  "Des spécifications plus simples qui ne demandent pas plus de tolérance remplacent les premières"
"Nothing is lost by them.": "Elles ne font rien perdre."
"A surface that its setup cuts again is measured before that cut":
  "Une surface que sa phase réusine est mesurée avant cette coupe"
"measure before $later is cut": "mesurer avant d'usiner $later"
"Afterwards it is gone.": "Ensuite, elle n'existe plus."
"A check between two states of a surface is read before and after the cut":
  "Un contrôle entre deux états d'une surface se lit avant et après la coupe"
"read before and after the cut, still clamped": "à lire avant et après la coupe, sans desserrer"
"The two are never there at once.": "Les deux ne sont jamais là en même temps."
"A thread is checked with its gauge": "Un filetage se contrôle avec son calibre"
"go and no-go thread gauge": "calibre fileté entre / n'entre pas"
"No spec covers its pitch diameter.": "Aucune spécification ne couvre son diamètre sur flancs."
"One total run-out is tried for a coaxiality, and for its cylindricity with it":
  "On essaie un seul battement total pour une coaxialité, et pour sa cylindricité avec elle"
"A dial gauge reads it with the part turning on its datum, and no hand gauge finds an axis.":
  "Un comparateur le lit, la pièce tournant sur sa référence, et aucun instrument à main ne trouve un axe."
"Without a CMM, a run-out is taken if every spec keeps 1.33 times what its process holds":
  "Sans MMT, un battement est retenu si chaque spécification garde 1,33 fois ce que tient son procédé"
"The shop could not measure a coaxiality.": "L'atelier ne pourrait pas mesurer une coaxialité."
