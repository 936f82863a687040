# rules/transfer/basket.yaml
"A surface whose errors reach the requirement is still to be held": "Une surface chargée est dans le panier"
"Its displacement changes the result, so some spec must hold it. It leaves when its loads cancel.":
  "Son déplacement change le résultat ; une spécification doit donc la tenir. Elle en sort quand ses charges s'annulent."
"Jaballi (2009), section 4.5, with the loads that each surface carries":
  "Jaballi (2009), section 4.5, avec les charges que porte chaque surface"
"Work back from the last setup that makes a surface still to be held":
  "Remonter la gamme depuis la dernière phase qui réalise une surface du panier"
"Its specs pass loads only to surfaces that exist by then, so the transfer comes to an end.":
  "Ses spécifications ne reportent de charges que sur des surfaces déjà existantes ; le transfert a donc une fin."
"Any such surface of that setup may be toleranced next":
  "Toute surface du panier issue de cette phase peut être tolérancée ensuite"
"Of two surfaces cut together, the one to tolerance is the one that costs less, and that is measured.":
  "De deux surfaces usinées ensemble, on tolérance celle qui coûte le moins, et ce coût se mesure."
"What depends on a motion that the fixture leaves free cannot be transferred":
  "Une charge sur un degré de liberté que le posage laisse ne peut pas être transférée"
"The part may sit anywhere along that motion, and no spec of the setup can make up for it.":
  "La pièce peut se placer n'importe où suivant ce degré de liberté, et aucune spécification de la phase n'y remédie."
"setup $setup leaves the $motion free": "la phase $setup laisse libre la $motion"
"A surface whose place matters needs a position": "Une force demande une spécification de position"
"A surface whose lean alone matters needs an orientation": "Des moments purs ne demandent qu'une orientation"
"Only how the surface leans matters, and that is easier to hold than where it lies.":
  "Seule l'orientation de la surface compte, et elle est plus facile à tenir que sa position."

# rules/transfer/candidates.yaml
"The setup's locators may be datums": "Les surfaces de posage de la phase peuvent servir de références"
"The machine cuts from where they put the part.":
  "La machine usine à partir de la position qu'elles donnent à la pièce."
"Jaballi (2009), section 4.5, with the choice made by measured cost":
  "Jaballi (2009), section 4.5, le choix se faisant sur le coût mesuré"
"Surfaces of the chain that are cut in the same setup may be datums":
  "Les surfaces du panier usinées dans la même phase peuvent servir de références"
"Relating them to each other keeps the fixture's error out of the chain.":
  "Les relier entre elles tient la dispersion de reprise hors de la chaîne."
"A zone that its datums let swing is rejected": "Une zone que ses références laissent pivoter est rejetée"
"The inspector could turn the zone until any surface fitted in it.":
  "Le contrôleur pourrait tourner la zone jusqu'à y faire entrer n'importe quelle surface."
"its datums do not fix the direction of its zone": "ses références ne fixent pas la direction de sa zone"
"An orientation is added to a position only against a long lever":
  "On n'ajoute une orientation à une localisation que face à un grand bras de levier"
"Every further spec is one more thing to measure.": "Chaque spécification de plus est une mesure de plus."
"a lever of $lever does not call for a second spec":
  "un bras de levier de $lever ne justifie pas une seconde spécification"
"An orientation is added to a position only if the process holds it clearly tighter":
  "On n'ajoute une orientation à une localisation que si le procédé la tient nettement plus serrée"
"An orientation nearly as wide as the position says nothing new.":
  "Une orientation presque aussi large que la localisation n'apprend rien."
"the setup holds the angle hardly better than the position": "la phase tient l'angle à peine mieux que la position"
"An orientation is added to a position only if it saves 3 % or more":
  "On n'ajoute une orientation à une localisation que si elle fait gagner 3 % ou plus"
"a second spec would save next to nothing": "une seconde spécification ne ferait presque rien gagner"
"A candidate with a forbidden datum is rejected": "Un candidat qui a une référence interdite est rejeté"
"The shop knows which surfaces it cannot measure from.":
  "L'atelier sait depuis quelles surfaces il ne peut pas mesurer."
"A candidate with a preferred datum is favoured": "Un candidat qui a une référence préférée est favorisé"
"The shop may have a gauge or a habit that is worth some tolerance.":
  "L'atelier peut avoir un calibre ou une habitude qui vaut un peu de tolérance."
"A candidate that is not rejected is eligible": "Un candidat qui n'est pas rejeté est admissible"
"It carries the loads, and its setup alone decides it.": "Il porte les charges, et sa phase en décide seule."
"A favoured candidate comes first": "Un candidat favorisé passe en premier"
"A preference outranks cost, but not a rejection.": "Une préférence l'emporte sur le coût, mais pas sur un rejet."
"The cheapest eligible candidate is chosen": "Le candidat admissible le moins coûteux est retenu"
"It wastes least of the drawing's tolerance. Among equals, the one that leaves fewest surfaces in the basket wins, and then the toleranced surface on the fixture's own datums.":
  "C'est lui qui gaspille le moins la tolérance du dessin. À égalité l'emporte celui qui laisse le moins de surfaces dans le panier, puis la surface tolérancée sur les références du posage."
"The other candidates lose": "Les autres candidats perdent"
"An auditor will ask what else was considered.": "Un auditeur demandera ce qui a été envisagé d'autre."

# rules/transfer/route.yaml
"Form and size are copied to the setup that finishes the surface":
  "La forme et la taille sont recopiées dans la phase qui finit la surface"
"They belong to one surface, and only its last cut decides them.":
  "Elles sont propres à une surface, et seul son dernier usinage en décide."
"A requirement that one setup decides is copied": "Une exigence dont une seule phase décide est recopiée"
"The setup cuts the surface, and cuts or locates on the datums in their order, so nothing is lost.":
  "La phase usine la surface, et usine les références ou s'y pose dans leur ordre ; rien n'est perdu."
"A requirement that spans setups is transferred": "Une exigence qui s'étend sur plusieurs phases est transférée"
"No one operator could hold it, so it is shared among specs that each setup can hold.":
  "Aucun opérateur ne pourrait la tenir seul ; elle est donc répartie entre des spécifications que chaque phase peut tenir."

# rules/transfer/zones.yaml
"A face lies between two planes": "Une face se tient entre deux plans"
"It can only deviate along its normal, so the zone needs no further description.":
  "Elle ne peut s'écarter que suivant sa normale ; la zone n'a pas à être précisée davantage."
"Jaballi (2009), section 4.4.1 and table A2.2": "Jaballi (2009), section 4.4.1 et tableau A2.2"
"A shaped surface lies between two copies of itself":
  "Une surface de forme se tient entre deux surfaces qui lui sont parallèles"
"Each of its points can only deviate along its own normal.":
  "Chacun de ses points ne peut s'écarter que suivant sa propre normale."
"An axis or centre that matters in one direction lies between two planes":
  "Un axe ou un centre chargé dans une seule direction se tient entre deux plans"
"The other directions do not matter, so they are left free.":
  "Les autres directions ne comptent pas, et restent donc libres."
"An axis or centre that matters in several directions lies in a cylinder":
  "Un axe ou un centre chargé dans plusieurs directions se tient dans un cylindre"
"A cylinder limits every direction across it alike.": "Un cylindre limite de même toutes les directions radiales."
"A centre may lie in a sphere": "Un centre peut se tenir dans une sphère"
"A sphere serves whichever way the centre is loaded, and needs no datum to give it a direction.":
  "Une sphère convient quelle que soit la direction de la charge, et n'a besoin d'aucune référence pour l'orienter."
"A real axis that counts all the way round keeps a cylindrical zone":
  "Un axe réel garde la zone cylindrique que lui donne le dessin"
"Between two planes it could bow sideways, and here every direction counts.":
  "Entre deux plans, il pourrait fléchir latéralement, hors du cylindre du dessin."
"Where two planes could swing, try a cylinder": "Là où deux plans pourraient pivoter, essayer un cylindre"
"A cylinder is the same however it is turned about its axis.":
  "Un cylindre reste le même, de quelque façon qu'il tourne autour de son axe."

# rules/transfer/second-look.yaml
"A transfer that wastes 10 % or more gets a second look at its losers":
  "Un transfert qui perd 10 % ou plus fait réexaminer ses candidats battus"
? "A candidate that lost alone may win beside another, or by taking only a share of the load. A shop's own choice is left as it is, and in a project of more than 60 requirements the search would take too long."
: "Un candidat battu seul peut l'emporter à côté d'un autre, ou en ne prenant qu'une part de la charge. Le choix d'un atelier reste tel quel, et au-delà de 60 exigences la recherche serait trop longue."
"A second look also tries a round zone one direction at a time":
  "Le réexamen essaie aussi une zone ronde direction par direction"
"A setup often holds a hole far better one way than the other, and a round zone must allow for the worse.":
  "Une phase tient souvent un trou bien mieux dans une direction que dans l'autre, et une zone ronde doit admettre la pire."
"A second look also tries the orientation alone of each position":
  "Le réexamen essaie aussi l'orientation seule de chaque localisation"
"The datums that place a surface best need not be those that hold its angle best.":
  "Les références qui situent le mieux une surface ne sont pas toujours celles qui tiennent le mieux son angle."
"A spec that the others cannot do without keeps its share":
  "Une spécification dont les autres ne peuvent se passer garde sa part"
"No other spec carries its loads.": "Aucune autre spécification ne porte ses charges."
"A spec that narrows the stack by 3 % or more keeps its share":
  "Une spécification qui réduit la chaîne de 3 % ou plus garde sa part"
"It takes some of the loads more cheaply than the other specs can, by enough to be worth measuring.":
  "Elle porte une partie des charges à moindre coût que les autres, assez pour mériter d'être mesurée."
"The specs of a second look replace the first if they are proved to save 3 % or more":
  "Les spécifications du réexamen remplacent les premières si un gain de 3 % ou plus est prouvé"
"With the form and orientation specs that their datums need, they still waste less.":
  "Même avec les spécifications de forme et d'orientation qu'exigent leurs références, elles perdent moins."
"Where 20 % or more is wasted, any face or cylinder cut in the same setup is tried as a datum":
  "Quand la perte atteint 20 %, tout plan ou cylindre usiné dans la même phase est essayé comme référence"
"A large surface cut at the same time can pass a tilt on with less leverage than a small one. An earlier state may be cut away before it can be measured from.":
  "Une grande surface usinée en même temps transmet une inclinaison avec moins de bras de levier qu'une petite. Un état antérieur peut disparaître avant qu'on puisse mesurer depuis lui."


"A chain that holds only for small motions is given more datums":
  "Une chaîne qui ne tient que pour de petits mouvements reçoit d'autres références"
"A motion that no spec limits may be large. Two holes that slide past each other keep their distance at first, and then lose it.":
  "Un mouvement qu'aucune spécification ne limite peut être grand. Deux trous qui glissent l'un devant l'autre gardent d'abord leur entraxe, puis le perdent."
"An orientation steadies a chain before a position does": "Une orientation stabilise une chaîne avant une localisation"
"It asks less of a card, since it needs no dimension.":
  "Elle demande moins au contrat de phase, puisqu'elle se passe de cote."
"A radius, a chamfer, a cone's angle and a coat go on a card as they are drawn":
  "Un rayon, un chanfrein, l'angle d'un cône et un revêtement sont reportés tels quels"
"The tool or the bath gives each of them, and each has a simple gauge.":
  "L'outil ou le bain donne chacun d'eux, et chacun a un moyen de contrôle simple."
"A dimension to an axis or a side that is cut straight from its other end goes on that card":
  "Une cote à un axe ou à une génératrice, usinée depuis son autre extrémité, est reportée sur ce contrat"
"The setup cuts or locates on both ends, so its operator can hold the whole tolerance.":
  "La phase usine les deux extrémités ou s'y appuie : son opérateur dispose de toute la tolérance."
"A depth or a countersink is held from its finished face":
  "Une profondeur ou une fraisure se tient depuis sa face finie"
"The face is there when the tool goes in, and a gauge can rest on it.":
  "La face existe quand l'outil entre, et une jauge peut s'y poser."
"A wall or a groove's depth is held as drawn, unless the drawing sizes both its sides":
  "Une paroi ou une profondeur de gorge est tenue telle quelle, sauf si le dessin cote ses deux diamètres"
"A coaxiality would serve only together with a diameter that the drawing does not ask for.":
  "Une coaxialité ne servirait qu'avec un diamètre que le dessin ne demande pas."
"A dimension to a side that is finished later is taken from that side as it then is":
  "Une cote à une génératrice finie plus tard se prend sur cette génératrice dans son état du moment"
"The operator can reach only what is there. The stock that comes off later is then allowed for.":
  "L'opérateur ne peut toucher que ce qui existe. Le copeau enlevé plus tard est alors pris en compte."
"A dimension that is measured directly keeps its limits": "Une cote mesurée directement garde ses limites"
"No other spec has to share its tolerance.": "Aucune autre spécification n'a à partager sa tolérance."
"Any other dimension is held by a zone": "Toute autre cote est tenue par une zone"
"A zone can be copied or transferred like any geometric requirement.":
  "Une zone se reporte ou se transfère comme toute exigence géométrique."
"A coated surface is held where it is cut": "Une surface revêtue est tenue là où elle est usinée"
"A coat follows the surface under it, and cannot correct it.":
  "Un revêtement suit la surface qu'il couvre, et ne peut la corriger."
"The surfaces that a setup is zeroed on may be datums":
  "Les surfaces où une phase prend son origine peuvent servir de références"
"The machine cuts from where the tool or the probe found them.":
  "La machine usine à partir de l'endroit où l'outil ou le palpeur les a trouvées."
"A chain that wastes 20 % or more is tried again in the drawing's order":
  "Une chaîne qui perd 20 % ou plus est reprise dans l'ordre du dessin"
"A planner starts from the toleranced surface, and then takes the datums from the last to the first.":
  "Un préparateur part de la surface tolérancée, puis prend les références de la dernière à la première."
"A chain that still wastes 20 % or more is tried from the locators alone":
  "Une chaîne qui perd encore 20 % ou plus est essayée depuis les seuls appuis"
"A planner measures each cut from what the part sits on.":
  "Un préparateur cote chaque usinage depuis ce sur quoi la pièce repose."
"A plus-or-minus dimension is checked as it is drawn, if every chain is too tight and needs twice what the process does":
  "Une cote tolérancée est contrôlée telle que dessinée, si toute chaîne est trop serrée et demande le double du procédé"
"Sharing it among the setups would cost more than finding a bad part late.":
  "La répartir entre les phases coûterait plus que de trouver tard une pièce mauvaise."
"Plain cards replace a chain if they are proved to save 3 % or more":
  "Des contrats simples remplacent une chaîne s'il est prouvé qu'ils gagnent 3 % ou plus"
"A requirement that is checked as drawn, though it spans setups, is warned of":
  "Une exigence contrôlée telle que dessinée, alors qu'elle couvre plusieurs phases, est signalée"
"The operator who measures it cannot always correct it.": "L'opérateur qui la mesure ne peut pas toujours la corriger."
"the $goal is checked as drawn, so an earlier setup's error in it is found late":
  "$goal : le contrôle se fait comme sur le dessin, donc l'erreur d'une phase antérieure se découvre tard"
"A datum that the setup itself cuts away is a last resort":
  "Une référence que la phase enlève elle-même est un dernier recours"
"It is gone by the time that the part can be measured.": "Elle a disparu quand la pièce peut être mesurée."
"A last resort is eligible after all the others": "Un dernier recours est admissible après tous les autres"
"A spec that only the machine can hold is better than none.":
  "Une spécification que seule la machine peut tenir vaut mieux que rien."
"A length between faces that is cut straight from its other end goes on that card":
  "Une cote entre faces usinée directement depuis son autre extrémité va sur ce contrat"
"A dimension that the whole route holds twice over goes on the last card, if a hand gauge can read it":
  "Une cote que toute la gamme tient deux fois va sur le dernier contrat, si un instrument à main peut la lire"
"No setup comes near its limits, so one check does the work of a whole chain.":
  "Aucune phase n'approche de ses limites ; un contrôle fait le travail de toute une chaîne."
