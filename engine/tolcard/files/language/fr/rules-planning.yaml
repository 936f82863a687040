# rules/planning/resting.yaml
"A setup locates on the drawing's datums, in their order":
  "Une phase se pose sur les références du dessin, dans leur ordre"
"The cuts then need no transfer. A datum that faces the tool cannot also rest on the fixture.":
  "Ses usinages ne demandent alors aucun transfert. Une référence tournée vers l'outil ne peut pas aussi reposer sur le montage."
"Failing a datum, it locates on a large face that is already cut":
  "À défaut de référence, elle se pose sur une grande face déjà usinée"
"A cut face seats better than a raw one, and its own place is known.":
  "Une face usinée porte mieux qu'une face brute, et sa position est connue."
"Failing that, it locates on what is left of the blank": "À défaut, elle se pose sur ce qui reste du brut"
"The first setup has nothing else.": "La première phase n'a rien d'autre."
"The blank is seated on the side away from the tool, unless that side is small":
  "Le brut repose sur le côté opposé à l'outil, sauf si ce côté est petit"
"The cut then presses the part onto its seat.": "L'effort de coupe plaque alors la pièce sur son appui."
"A small cut face is the last resort": "Une petite face usinée est le dernier recours"
"It makes a poor seat, but a motion left free would make a worse one.":
  "C'est un appui médiocre, mais un degré de liberté restant serait pire."
"The best locator is taken": "Le meilleur appui est retenu"
"Among equals, the largest gives the longest base.": "À égalité, le plus grand donne la plus longue base."

# rules/planning/setups.yaml
"A part that is mostly turned is cut from a bar": "Une pièce surtout tournée est prise dans une barre"
"A chuck holds a bar, and the few other surfaces can be milled while it does.":
  "Un mandrin tient une barre, et les quelques autres surfaces peuvent être fraisées dans la même prise."
"Any other part is cut from a block": "Toute autre pièce est prise dans un bloc"
"The model does not say how the part is cast or forged, and a block always has faces to rest on.":
  "Le modèle ne dit pas comment la pièce est moulée ou forgée, et un bloc a toujours des faces d'appui."
"The plan is built on the datum system that holds the part best":
  "La gamme est bâtie sur le système de références qui tient le mieux la pièce"
"What is cut while the part rests on its own datums needs no transfer, so among equals the most used wins.":
  "Ce qu'on usine quand la pièce repose sur ses propres références ne demande aucun transfert ; à égalité, le plus utilisé l'emporte donc."
"A face is best cut from in front, and a round surface along its axis":
  "Une face s'usine au mieux de front, et une surface ronde suivant son axe"
"The end of the tool then sweeps it, or the spindle's own turning makes it.":
  "Le bout de l'outil la balaie alors, ou la rotation même de la broche l'engendre."
"A slanting hole gets a setup of its own": "Un trou incliné a sa propre phase"
"A drill or a boring bar can only enter along the axis.":
  "Un foret ou une barre d'alésage ne peut entrer que suivant l'axe."
"A wall can be cut with the side of the tool": "Un flanc peut s'usiner en roulant"
"Cutting it with the floor beside it saves turning the part.":
  "L'usiner avec le fond voisin évite de retourner la pièce."
"A slope or a blend can be cut from any side that sees it":
  "Une pente ou un raccordement peut s'usiner de tout côté d'où on les voit"
"A ball or form cutter is slower than tilting the part, but needs no further setup.":
  "Une fraise hémisphérique ou de forme est plus lente que d'incliner la pièce, mais ne demande pas d'autre phase."
"A hidden surface goes with the busiest side that could face it":
  "Une surface cachée va avec le côté le plus chargé qui pourrait lui faire face"
"A grooving or back-facing tool may still get there, and the draft must cut it somewhere.":
  "Un outil à gorge ou à lamer en tirant peut encore l'atteindre, et l'avant-projet doit l'usiner quelque part."
"Failing that, it goes with the busiest side": "À défaut, elle va avec le côté le plus chargé"
"Left out, it would count as a surface of the blank.": "Omise, elle passerait pour une surface du brut."
"Each surface is cut from its easiest side": "Chaque surface est usinée de son côté le plus facile"
"Among equals, the side that most surfaces face keeps the setups few.":
  "À égalité, le côté vers lequel sont tournées le plus de surfaces limite le nombre de phases."
"A surface that no side sees whole is pointed out": "Une surface qu'aucun côté ne voit en entier est signalée"
"Only the planner knows whether it takes a special tool, a second cut or a core.":
  "Seul le gammiste sait s'il lui faut un outil spécial, une reprise ou un noyau."
"The main datums are cut first, in their order of precedence":
  "Les références principales sont usinées d'abord, dans leur ordre de priorité"
"Every later setup can then rest on them.": "Toutes les phases suivantes peuvent alors s'y poser."
"Datums cut from two sides take two setups": "Des références usinées de deux côtés demandent deux phases"
"The part has to be turned between them.": "Il faut retourner la pièce entre les deux."
"If one setup makes all the main datums, it cuts the rest of that side too":
  "Si une phase réalise toutes les références principales, elle usine aussi le reste de ce côté"
"No fixture then comes between those surfaces and their datums.":
  "Aucune reprise ne sépare alors ces surfaces de leurs références."
"The other surfaces are cut side by side, the busiest first":
  "Les autres surfaces sont usinées côté par côté, le plus chargé d'abord"
"Surfaces cut in one setup keep the fixture's error out of their relation.":
  "Usiner des surfaces dans une même phase tient la dispersion de reprise hors de leur relation."
